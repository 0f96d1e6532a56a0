#!/bin/sh
# What was compiled against the release runs on today's jars, and every flag is still taken.
# shellcheck source=.ci/release/common.sh
. "$(dirname "$0")/common.sh"
consumer=$release/examples/consumer

javac -cp "$then/*" -d classes "$consumer"/src/main/java/example/*.java "$guards/Flags.java"
jar cf plugin.jar -C classes example -C "$consumer/src/main/resources" .

grep -l 'void main' "$consumer"/src/main/java/example/*.java >programs
while read -r source; do
  program=example.$(basename "$source" .java)
  on "$then" "$program" >then.out
  on "$new" "$program" >now.out
  case $(verdict then.out) in
    'proved up to'* | 'not proved') covers then.out now.out ;;
    *) diff then.out now.out || fail "$program prints something else" ;;
  esac
done <programs

on "$then" io.ergon.cli.Flags | sort >then.out
test -s then.out
javac -cp "$new/*" -d classes "$guards/Flags.java"
if on "$new" io.ergon.cli.Flags | sort | comm -23 then.out - | grep .; then
  fail "these flags are no longer taken"
fi

rm -r classes
same reduce "$release/examples/figure1.eg" --plugin plugin.jar --pipeline pay-later --check
echo "the release's programs, plugin and flags work"
