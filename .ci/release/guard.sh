#!/bin/sh
# Builds each release from git history, and holds the jars of `mvn verify` to it.
set -eu
lib=$(pwd)/cli/target/lib
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# hold COMMIT GUARD...: the guards share no file, so they run side by side.
hold() {
  release=$work/$1
  mkdir "$release"
  git archive "$1" | tar -x -C "$release"
  "$release/ergon" --version
  shift
  printf '%s\n' "$@" | xargs -P 2 -I GUARD sh .ci/release/GUARD.sh "$release" "$lib"
}

hold e654dea stored api programs
hold c306798 stored stored-1.1 api programs programs-1.1
hold a46c536 gallery stored stored-1.1 api programs programs-1.1
