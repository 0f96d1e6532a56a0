# shellcheck shell=sh
# What the guards share. Each is run as GUARD.sh RELEASE LIB, where RELEASE is the built checkout of
# a release and LIB holds today's jars, and works in a folder of its own.
set -eu
release=$1
new=$2
then=$release/cli/target/quick/lib
guards=$(cd "$(dirname "$0")" && pwd)
export guards
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() {
  echo "$*" >&2
  exit 1
}

# on LIB CLASS ARGUMENT...: runs a class of those jars, or of the folder "classes".
on() {
  jars=$1
  shift
  java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp "classes:$jars/*" "$@"
}

old() {
  on "$then" io.ergon.cli.Main "$@" 2>errors || fail "the release fails: ergon $*: $(cat errors)"
}

now() {
  on "$new" io.ergon.cli.Main "$@" 2>errors || fail "fails: ergon $*: $(cat errors)"
}

same() {
  old "$@" >then.out
  now "$@" >now.out
  diff then.out now.out || fail "differs: ergon $*"
}

# reduces GAME PIPELINE OUTPUT OPTION...: the release's trace lifts as it did, and the steps still
# write that trace and that game, so that older copies can read them. The options are for solving.
reduces() {
  game=$1
  pipeline=$2
  hard=$3
  shift 3
  old reduce "$game" --pipeline "$pipeline" --trace trace.json -o "$hard"
  old solve "$hard" "$@" -o hard.csv
  same lift trace.json hard.csv
  now reduce "$game" --pipeline "$pipeline" --trace again.json -o "again-$hard"
  cmp trace.json again.json
  cmp "$hard" "again-$hard"
}

# resumes COLUMNS ARGUMENT...: a campaign that stopped in its third row goes on, and ends with the
# release's entries in those columns. No run takes 77 s, so the rows that say so were kept.
resumes() {
  columns=$1
  shift
  rm -f whole.csv
  old "$@" -o whole.csv
  {
    awk -F, -v OFS=, 'NR > 1 { $6 = "77.000" } NR <= 3' whole.csv
    sed -n 4p whole.csv | cut -d, -f1,2 | tr -d '\n'
  } >half.csv
  now "$@" -o half.csv
  cut -d, -f"$columns" whole.csv >then.out
  cut -d, -f"$columns" half.csv | diff then.out - || fail "resumes with other rows: ergon $*"
  test "$(grep -c ,77.000, half.csv)" = 2 || fail "does not keep the finished rows: ergon $*"
}

# verdict FILE: the verdict with which it begins, as a command, Java or the gallery spells it.
verdict() {
  head -n 1 "$1" | tr 'A-Z_' 'a-z ' |
    grep -oE '^(proved for all games|proved up to( [0-9]+ nodes?)?|not proved|refuted)'
}

# A proof may come to cover all games, but no verdict changes in any other way.
# covers THEN NOW: the file NOW begins with the verdict of the file THEN, or with that stronger one.
covers() {
  before=$(verdict "$1") || fail "no verdict: $(cat "$1")"
  after=$(verdict "$2") || fail "no verdict: $(cat "$2")"
  case $before/$after in
    "$before/$before" | 'proved up to'*'/proved for all games' | 'not proved/proved for all games') ;;
    *) fail "the verdict '$before' has become '$after'" ;;
  esac
}
