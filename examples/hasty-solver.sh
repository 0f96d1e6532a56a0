#!/bin/sh
# A wrong solver for falsify to catch: it gives Bob every node that has a negative edge.
exec awk '
  BEGIN { print "node,winner" }
  $1 ~ /^[0-9]/ { print $1 "," (/-/ ? "bob" : "alice") }'
