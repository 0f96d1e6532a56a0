#!/bin/sh
# A step for exec: each edge leads to a new node of Bob's for nothing, and on from there at its weight.
# Weights are only copied as text, so they stay exact.
exec awk '
  $1 == "energy" { nodes = $2 + 0; next }
  $1 == "start" { next }
  {
    sub(/( ".*")?;$/, "")
    row = $1 " " $2
    count = split(substr($0, length(row) + 2), edges, ",")
    for (i = 1; i <= count; i++) {
      row = row (i == 1 ? " " : ",") nodes " 0"
      rows[++made] = nodes++ " 1 " edges[i] ";"
    }
    rows[++made] = row ";"
  }
  END {
    print "energy " nodes ";"
    for (i = 1; i <= made; i++) print rows[i]
  }'
