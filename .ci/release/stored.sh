#!/bin/sh
# What the release writes opens on today's jars, with the same result.
# shellcheck source=.ci/release/common.sh
. "$(dirname "$0")/common.sh"
cp "$release"/examples/*.eg .

# Awkward names, sparse ids, a start, a loop, parallel edges and a number past 64 bits.
cat >awkward.eg <<'GAME'
energy 9;
start 4;
2 0 4 -5,4 -7,2 -1 "=a b";
4 1 9 -30000000000000000000,2 6 "é,;<&>";
9 0 2 40000000000000000000 "back\slash";
GAME
printf 'parity 3;\nstart 1;\n0 1 0 1,2 "a";\n1 2 1 0,1 "b";\n2 3 1 2 "c";\n' >parity.pg

for file in game.eg game.nw game.dot game.json game.csv game.graphml game.eg.gz game.csv.bz2 \
  game.dot.xz; do
  old convert awkward.eg -o $file
  same convert $file
done
for file in game.pg game.dot game.json game.graphml; do
  old convert parity.pg -o $file
  same convert $file --to pg
done
old convert figure1.eg --to dot-gym -o gym.dot
same convert gym.dot

for question in 'awkward.eg energy' 'awkward.eg mean-payoff' 'parity.pg winner'; do
  game=${question% *}
  for result in result.csv result.json; do
    old solve "$game" --objective "${question#* }" --certificate proof.json -o $result
    same verify "$game" $result
  done
  same verify "$game" proof.json
done
old solve parity.pg --to paritysol -o result.sol
same verify parity.pg result.sol

printf 'node,potential\nb,2\n' >p.csv
reduces awkward.eg remove-self-loops,split-parallel-edges,node-weights,bipartize hard.eg
reduces figure1.eg potential:file=p.csv,win-everywhere:start=b,bipartize,complete-bipartite \
  hard.eg --objective winner
reduces figure1.eg shift:by=1/2,dual hard.eg --objective mean-payoff
reduces parity.pg parity-to-energy hard.eg
for pipeline in round:multiple=4 credit-test:credit=3:start=b; do
  old reduce figure1.eg --pipeline $pipeline --trace trace.json -o hard.eg
  same reduce figure1.eg --pipeline $pipeline --trace again.json
  cmp trace.json again.json
done

# A new row may name another solver, in column 8, since the default may change.
resumes 1-5,7,9,10 solve figure1.eg escape.eg overflow.eg awkward.eg
echo "the release's files open"
