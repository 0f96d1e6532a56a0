#!/bin/sh
# As stored.sh, for what release 1.1.0 added: gadgets, games with chance, version 2 and `compare`.
# shellcheck source=.ci/release/common.sh
. "$(dirname "$0")/common.sh"
cp "$release"/examples/*.eg "$release"/examples/*.dot .

has_version_2() {
  grep -q '"version": 2' "$1" || fail "$1 was meant to have version 2"
}

# Every kind of line, function and condition that the language had.
cat >all.gadget <<'GADGET'
# A comment.
step all
parameter k
parameter up = max(k, 2)*W + n^2 - min(1e3, abs(-k)) % 7 / 2
needs no-self-loops
keeps binary
establishes no-self-loops
note only a sample

edge x -> y weight w if repeated or (mixed(x) and not -1 <= w < 3):
  owner(x) u
  opponent(x) v
  x -> u: w
  u -> v: degree(x)
  v -> y: 0
  v -> start: up
edge x -> y if owner(x) != owner(y):
  alice u
  bob v, t
  x -> u: 1
  u -> v: 0
  v -> t: 0
  t -> y: -k
missing x -> y if x != y:
  x -> y: -up
GADGET
printf 'energy 3;\n0 0 1 -5,1 2,2 0;\n1 1 2 1,0 1;\n2 1 1 4;\n' >parallel.eg
old reduce parallel.eg --pipeline all.gadget:k=3:start=1 --trace trace.json -o hard.eg
now reduce parallel.eg --pipeline all.gadget:k=3:start=1 --trace again.json -o again.eg
cmp trace.json again.json
cmp hard.eg again.eg

old list win-everywhere >mine.gadget
reduces figure1.eg 'mine.gadget:up=9*W,bipartize' hard.eg --objective winner
has_version_2 trace.json
printf 'source,target,weight\na,b,-0.5\nb,a,1.25\nb,b,-1\n' >decimals.csv
old convert decimals.csv --owner alice -o decimals.json
reduces decimals.json binary-choices,unary hard.eg
has_version_2 trace.json
reduces figure1.eg to-discounted,to-stochastic,fair-coins hard.tra
reduces discounted.dot to-stochastic hard.json
has_version_2 trace.json

# Since 1.2.0 a plugin can make a game with chance, whose way back takes a trace of version 3.
bonus=$release/examples/consumer/src/main/java/example/Bonus.java
if [ -f "$bonus" ]; then
  javac -cp "$then/*" -d lab "$bonus"
  mkdir -p lab/META-INF/services
  echo example.Bonus >lab/META-INF/services/io.ergon.reductions.Step
  old reduce discounted.dot --plugin lab --pipeline bonus --trace trace.json -o hard.json
  now reduce discounted.dot --plugin lab --pipeline bonus --trace again.json -o again-hard.json
  cmp trace.json again.json
  grep -q '"version": 3' trace.json || fail "the trace was meant to have version 3"
  old solve hard.json -o hard.csv
  same lift trace.json hard.csv
fi

for file in game.dot game.json game.csv; do
  old convert discounted.dot -o $file
  same convert $file --to dot
done
for file in game.json game.csv game.tra; do
  old convert stochastic.dot -o $file
  same convert $file --to dot
done
old reduce figure1.eg --pipeline to-discounted:discount=0.5 --to dot-gym -o gym.dot
same convert gym.dot --to dot

for question in 'discounted.dot result.json' 'stochastic.dot result.csv' 'decimals.json result.csv'; do
  game=${question% *}
  old solve "$game" --certificate proof.json -o "${question#* }"
  test "$game" = decimals.json || has_version_2 proof.json
  same verify "$game" proof.json
  same verify "$game" "${question#* }"
done

resumes 1-5,7-16 compare --family sparse --nodes 20,30 --solver potential --solver gkk
now compare --runs whole.csv --plot growth.svg
echo "the release's gadgets, games with chance, proofs of version 2 and comparisons open"
