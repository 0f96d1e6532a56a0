#!/bin/sh
# Writes the appendix of each proved gadget of the gallery and of each built-in one, and has pdflatex
# set it. Nothing may stand past the margin, and each obligation must have its derivation.
set -eu
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# shellcheck disable=SC2046
java -XX:TieredStopAtLevel=1 -cp 'cli/target/lib/*' .ci/appendices/WriteAppendices.java "$work" \
  $(grep -lx '# Verdict: proved for all games.' examples/gadgets/*.gadget) .ci/appendices/*.gadget \
  win-everywhere,bipartize,complete-bipartite remove-self-loops potential round credit-test shift dual \
  node-weights split-parallel-edges

cd "$work"
status=0
for tex in *.tex; do
  pdflatex -interaction=batchmode -halt-on-error "$tex" >/dev/null || status=1
  if grep -H '^!\|^Overfull\|^Missing character\|no written derivation' "${tex%.tex}.log" "$tex"; then
    status=1
  fi
done
echo "pdflatex has set $(find . -name '*.pdf' | wc -l) appendices"
exit $status
