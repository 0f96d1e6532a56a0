#!/bin/sh
# Tries the archives, the launchers, the benchmarks' build and the consumer project.
set -eu
root=$(pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

main_job() {
  "$1" reduce "$2/examples/figure1.eg" --pipeline win-everywhere,bipartize,complete-bipartite \
    --check 2>"$work/summary" >/dev/null
  grep 'complete-bipartite  27     354' "$work/summary"
}

# The package, through a link, in a path with spaces, on each JDK from 17 on.
mkdir "$work/with spaces"
tar -xzf cli/target/ergon-*.tar.gz -C "$work/with spaces"
home=$(echo "$work/with spaces"/ergon-*)
ln -s "$home/bin/ergon" "$work/ergon"
main_job "$work/ergon" "$home"
for jdk in /usr/lib/jvm/*; do
  if grep -qsE '^JAVA_VERSION="(1[7-9]|[2-9][0-9])' "$jdk/release"; then
    (export JAVA_HOME="$jdk" && main_job "$work/ergon" "$home")
    JAVA_HOME="$jdk" "$work/ergon" prove --pipeline bipartize >/dev/null 2>"$work/said"
    test ! -s "$work/said"
  fi
done

# Another Java at the same path gets a class archive of its own.
mkdir -p "$work/jdk/bin"
for version in 1 2; do
  printf '#!/bin/sh\n# %s\nexec java "$@"\n' "$version" >"$work/jdk/bin/java"
  chmod +x "$work/jdk/bin/java"
  rm "$home/lib/classes.jsa"
  JAVA_HOME="$work/jdk" "$work/ergon" --version
  test -f "$home/lib/classes.jsa"
done
ls "$home/bin/ergon.bat" "$home/share/man/man1/ergon-solve.1" \
  "$home/share/bash-completion/completions/ergon" "$home"/share/java/ergon-model-*-javadoc.jar
JAVA_HOME="$work" "$work/ergon" list 2>&1 | grep 'Java is missing'

# A Java that cannot start is no failed claim; a given heap share and a missing locale do no harm.
status=0
ERGON_OPTS=-Xmx2gb "$work/ergon" list >"$work/out" 2>/dev/null || status=$?
test "$status" = 2
test ! -s "$work/out"
JAVA_TOOL_OPTIONS=-XX:MaxRAMPercentage=10 ERGON_OPTS=-XX:+PrintFlagsFinal "$work/ergon" --version 2>&1 |
  grep 'MaxRAMPercentage  *= 10'
cp "$home/examples/figure1.eg" "$work/spél.eg"
LC_ALL='' LC_CTYPE='' LANG=xx_YY.UTF-8 "$work/ergon" solve "$work/spél.eg"

# Ctrl-C stops a query that Z3 would never finish.
cat >"$work/cubes.gadget" <<'END'
step cubes
parameter a
parameter b
parameter c
assume a >= 1 and b >= 1 and c >= 1
preserves winner
edge x -> y weight w if a^3 + b^3 == c^3:
  x -> y: w - 1
END
status=0
timeout --preserve-status --signal=INT --kill-after=5 6 \
  "$work/ergon" prove --pipeline "$work/cubes.gadget" --timeout 60 || status=$?
test "$status" = 130

# The checkout's launcher, which builds on its own.
ln -s "$root/ergon" "$work/checkout"
(cd "$work" && main_job ./checkout "$root")

# A build removes the jars of another version.
touch cli/target/quick/lib/ergon-model-0.jar
mvn --batch-mode --quiet -Dquick package
test ! -e cli/target/quick/lib/ergon-model-0.jar

# A second build must give the same bytes.
cksum cli/target/ergon-*.tar.gz cli/target/ergon-*.zip >"$work/first"
mvn --batch-mode --quiet -Pbench -Dthorough -DskipTests clean install
cksum cli/target/ergon-*.tar.gz cli/target/ergon-*.zip | diff "$work/first" -

# The formatter and the linter reach into the compiler, so newer JDKs can break them.
for jdk in /usr/lib/jvm/*; do
  if grep -qsE '^JAVA_VERSION="2[1-5]' "$jdk/release" && [ -x "$jdk/bin/javac" ]; then
    JAVA_HOME="$jdk" mvn --batch-mode --quiet -DskipTests clean verify
  fi
done

cd examples/consumer
mvn --batch-mode --quiet package
grep 'Tests run: 1, Failures: 0, Errors: 0' target/surefire-reports/example.PayLaterTest.txt
for program in BuildAndReduce LiftAndVerify SolveGraph CheapestCycle SevenTransformers \
  ReduceWithChance FalsifyGadget ProveGadget; do
  MAVEN_OPTS="${MAVEN_OPTS:-} -Djansi.noreset=true" \
    mvn --batch-mode --quiet exec:java -Dexec.mainClass="example.$program"
done | diff expected.txt -
"$work/ergon" solve ../figure1.eg --plugin target/consumer.jar --via pay-later,toll:fee=3 --verify
"$work/ergon" solve ../discounted.dot --plugin target/consumer.jar --via bonus --verify
