#!/bin/sh
# Each gadget of the release's gallery builds the same games, writes the same traces, lifts the same
# answers from the release's traces, and has the verdict of its first line or a stronger one.
# shellcheck source=.ci/release/common.sh
. "$(dirname "$0")/common.sh"
set -- "$release"/examples/gadgets/*.gadget

javac -cp "$then/*" -d classes "$guards/Gallery.java"
mkdir traces again
on "$then" Gallery reduce "$@" >then.out
mv ./*.json traces
on "$new" Gallery reduce "$@" >now.out
mv ./*.json again
diff then.out now.out
diff -r traces again
grep -q '"version": 3' traces/*.json || fail "no trace has version 3"

on "$then" Gallery lift traces/*.json >then.out
on "$new" Gallery lift traces/*.json >now.out
diff then.out now.out

on "$new" Gallery prove "$@" >verdicts
for gadget in "$@"; do
  read -r verdict
  sed -n '1s/^# Verdict: //p' "$gadget" >then.out
  echo "$verdict" >now.out
  (covers then.out now.out) || fail "in $gadget"
done <verdicts
echo "the release's $# gadgets keep their games, traces and verdicts"
