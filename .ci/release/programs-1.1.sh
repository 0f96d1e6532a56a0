#!/bin/sh
# As programs.sh, for what release 1.1.0 added: the prover, games with chance, and more plugins.
# shellcheck source=.ci/release/common.sh
. "$(dirname "$0")/common.sh"
examples=$release/examples

javac -cp "$then/*" -d classes "$guards/ChanceAndProofs.java"
on "$then" ChanceAndProofs >then.out
on "$new" ChanceAndProofs >now.out
diff then.out now.out

# proves STATUS ARGUMENT...: scripts rely on the exit code, and on the first words.
proves() {
  expected=$1
  shift
  status=0
  on "$new" io.ergon.cli.Main prove "$@" >now.out 2>errors || status=$?
  test "$status" = "$expected" || fail "exit code $status, not $expected: ergon prove $*"
}

proves 0 --pipeline bipartize
echo 'proved for all games' >then.out
covers then.out now.out
proves 0 --pipeline 'win-everywhere:down=3*W' --nodes 2
echo 'proved up to 2 nodes' >then.out
covers then.out now.out
proves 3 --pipeline exec:command=cat:claim=energy
echo 'not proved' >then.out
covers then.out now.out
# A refutation prints a game, which the release reads.
proves 1 --pipeline "$examples/halves.gadget"
old convert now.out --to eg >/dev/null

javac -cp "$then/*" -d lab "$examples"/plugin/example/*.java \
  "$examples/consumer/src/main/java/example/Toll.java"
cp -r "$examples/plugin/META-INF" lab
echo example.Toll >lab/META-INF/services/io.ergon.reductions.Step
same generate ring --size 5 --plugin lab
same solve "$examples/figure1.eg" --plugin lab --solver sweeps --via toll:fee=3
resumes 1-5,7-16 compare --plugin lab --family ring --size 5,9 --solver sweeps --solver gkk
echo "the release's proofs, and its plugins with solvers and families, work"
