#!/bin/sh
# Has two other SMT solvers answer every query that proves one of Ergon's steps, and a sample of the
# bounded ones, so that no proof rests on one solver. Then it tests the prover at length.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

prove() {
  java -XX:TieredStopAtLevel=1 -cp 'cli/target/lib/*' io.ergon.cli.Main prove --timeout 120 \
    --smtlib "$(mktemp -d "$work/XXXXXX")" "$@"
}

for pipeline in win-everywhere,bipartize,complete-bipartite remove-self-loops bipartize \
  win-everywhere complete-bipartite potential round credit-test shift node-weights \
  split-parallel-edges dual examples/gadgets/gate-returns.gadget examples/gadgets/root.gadget; do
  prove --pipeline $pipeline | grep '^proved for all games: '
done
prove --pipeline complete-bipartite --minimise bob --nodes 3

for query in "$work"/*/*.smt2; do
  answer=$(sed -n 's/^(set-info :status \(.*\))$/\1/p' "$query")
  # Only unsat proves anything. A solution is asked for too, unless products may hide it for long.
  if [ "$answer" = unknown ] || { [ "$answer" = sat ] && grep -q 'set-logic QF_N' "$query"; }; then
    continue
  fi
  for solver in 'z3 -in' 'cvc5 --lang smt2'; do
    # Without its answer, which a solver could otherwise just repeat.
    # shellcheck disable=SC2086
    other=$(grep -v :status "$query" | timeout 120 $solver) || true
    if [ "$other" != "$answer" ]; then
      echo "$solver answers '$other', not $answer, to ${query##*/}" >&2
      exit 1
    fi
  done
  echo "$answer" >>"$work/answers"
done
echo "z3 and cvc5 confirm $(grep -cx unsat "$work/answers") unsat and $(grep -cx sat "$work/answers") sat"

# The prover's properties, on more cases than `mvn verify` has time for.
mvn --batch-mode --quiet -pl prove -am test -Dsurefire.failIfNoSpecifiedTests=false \
  -Dthorough -Dtest='LemmaTest,PhrasingTest,SoundnessTest' \
  -Dergon.witnesses=150 -Dergon.phrasings=1 -Dergon.rules=100
