#!/bin/sh
# Has Lean check what `prove --lean` writes for the main pipeline, for each built-in gadget and for
# the gallery, and holds the gadgets in Lean against those that run. Arguments replace those gadgets.
set -eu
version=4.33.0
ergon=${ERGON:-"java -XX:TieredStopAtLevel=1 -cp cli/target/lib/* io.ergon.cli.Main"}

fail() {
  echo "$1" >&2
  exit 1
}

# Writes the project of a pipeline, and builds it. Each theorem may rest on Lean's own axioms only.
check() {
  set -f
  $ergon prove --timeout 120 --pipeline "$2" --lean "$1" >"$1.log" 2>&1 || fail "$(cat "$1.log")"
  grep -q '^Nothing: each promise' "$1/README.md" || fail "$(cat "$1.log")"
  lake --dir "$1" build --wfail >"$1.log" 2>&1 || fail "$2: $(cat "$1.log")"
  asked=$(find "$1/Theorem.lean" "$1/Steps" -type f -exec cat {} + | grep -c '^#print axioms')
  clean=$(tr -d '\n' <"$1.log" | tr -s ' ' |
    grep -oE 'depends on axioms: \[((propext|Classical\.choice|Quot\.sound)(, )?)+\]' | wc -l)
  if [ "$clean" -ne "$asked" ] || ! grep -q "'main' depends" "$1.log"; then
    fail "$2: only $clean of $asked theorems rest on Lean's own axioms: $(cat "$1.log")"
  fi
}

# One gadget, with the library that the main pipeline has built.
if [ "${1:-}" = --one ]; then
  project=$2/$(basename "$3")
  mkdir "$project"
  cp -R "$2/main/.lake" "$2/main/Ergon.lean" "$project"
  began=$(date +%s)
  check "$project" "$3"
  took=$(($(date +%s) - began))
  # shellcheck disable=SC2086
  python3 .ci/lean/compare.py "$project" "$3" $ergon
  rm -r "$project"
  echo "Lean accepts $3 ($took s), and evaluates it as reduce does"
  exit
fi

if ! lean --version 2>/dev/null | grep -qF "version $version,"; then
  prefix=${XDG_CACHE_HOME:-$HOME/.cache}/ergon/lean-$version
  if [ ! -x "$prefix/bin/lake" ]; then
    command -v micromamba >/dev/null || fail "put Lean $version or micromamba on the PATH"
    micromamba create -y -q -p "$prefix" --override-channels -c conda-forge "lean4=$version"
  fi
  PATH=$prefix/bin:$PATH
fi

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
if [ $# -eq 0 ]; then
  set -- win-everywhere bipartize complete-bipartite remove-self-loops potential round credit-test \
    shift dual node-weights split-parallel-edges examples/gadgets/*.gadget
fi

began=$(date +%s)
check "$work/main" win-everywhere,bipartize,complete-bipartite
lake --dir "$work/main" build --wfail Ergon >/dev/null
echo "Lean accepts the library and the main pipeline ($(($(date +%s) - began)) s)"

printf '%s\n' "$@" | xargs -P 2 -n 1 sh .ci/lean.sh --one "$work"

# With a return of W for Bob, win-everywhere is false, so its proof must fail. The rules still build.
rules=$work/main/Steps/WinEverywhere/Rules.lean
sed 's/^\(def «up» .* := \)G\.n \* G\.W$/\1G.W/' "$rules" >"$work/changed"
cmp -s "$rules" "$work/changed" && fail "found no weight to change in $rules"
mv "$work/changed" "$rules"
lake --dir "$work/main" build Steps.WinEverywhere.Rules >/dev/null
if lake --dir "$work/main" build >"$work/main.log" 2>&1; then
  fail "Lean accepts win-everywhere with a wrong weight"
fi
grep -q 'Steps/WinEverywhere/Proof.lean.*grind. failed' "$work/main.log" || fail "$(cat "$work/main.log")"
echo "Lean rejects win-everywhere with a wrong weight"
