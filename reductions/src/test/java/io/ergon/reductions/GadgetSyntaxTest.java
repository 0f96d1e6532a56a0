package io.ergon.reductions;

import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** The syntax tree of a gadget, and its text. */
class GadgetSyntaxTest {
  private static final String DECLARED = "step own\nparameter c\ntable p\ntable d on edges\n";
  private static final String ONCE = "once:\nbob root\nroot -> root: 0\n";

  private final Random random = new Random(1);

  private static Definition tree(String text) {
    return Definition.of(Gadget.parse(text)).orElseThrow();
  }

  private String pick(String choices) {
    String[] all = choices.split(";", -1);
    return all[random.nextInt(all.length)];
  }

  private String number(int depth, String leaves) {
    return depth == 0 || random.nextInt(4) == 0
        ? pick("0;1;2;n;m;W;c;" + leaves)
        : pick("(%s)+(%s);(%s)-(%s);(%s)*(%s);(%s)/(%s);(%s)%%(%s);(%s)^(%s);min(%s,%s);-(%s);abs(%s)")
            .formatted(number(depth - 1, leaves), number(depth - 1, leaves));
  }

  private String joined(int depth, Supplier<String> atom, String more) {
    return depth == 0 || random.nextInt(4) == 0
        ? atom.get()
        : pick("(%s) and (%s);(%s) or (%s);(%s) iff (%s);not (%s)" + more)
            .formatted(joined(depth - 1, atom, more), joined(depth - 1, atom, more));
  }

  @Test
  void thePrintedRuleParsesBackToTheSameTree() {
    String leaves = "w;d;p(x);degree(y);energy(start)";
    Supplier<String> atom =
        () ->
            pick("wins(x);repeated;mixed(y);x != y;owner(x) == bob;%s < %s;0 <= %s <= %s")
                .formatted(number(2, leaves), number(2, leaves));
    for (int i = 0; i < 300; i++) {
      String rule =
          "edge x -> y if %s:\nx -> y: %s".formatted(joined(3, atom, ""), number(4, leaves));
      List<Rule> read = tree(DECLARED + rule).rules();
      assertThat(tree(DECLARED + read.get(0)).rules()).isEqualTo(read);
    }
  }

  @Test
  void thePrintedClaimParsesBackToTheSameTree() {
    Supplier<String> atom =
        () ->
            pick("wins;wins';owner == alice;(wins' at root);%s < %s;%s - value >= c*(value' -"
                    + " (%s));2*energy' + %s <= energy - (%s);%s > -(value + %s);value' + value -"
                    + " (%s) == %s")
                .formatted(number(2, "p"), number(2, "p(start)"));
    for (int i = 0; i < 300; i++) {
      String formula = joined(3, atom, ";(%s at start);(%s everywhere);(%s somewhere)");
      String ending = pick("; if 0 <= p <= energy; where (wins somewhere) if not wins");
      for (GadgetClaim claim :
          tree(DECLARED + "claim " + formula + ending + "\n" + ONCE).claims()) {
        assertThat(tree(DECLARED + "claim " + claim + "\n" + ONCE).claims()).containsExactly(claim);
      }
    }
  }

  @Test
  void theOtherLinesAreHeldAsTheyAreWritten() {
    Definition read =
        tree(
            DECLARED
                + """
                trait no-gain: every edge a -> b: w <= 0
                assume abs(d) <= c
                assume p >= 0
                claim n <= n' <= n + m
                claim energy' == 0 at start where wins
                hint x -> y: anything # but this
                node x:
                  opponent(x) x
                edge x -> y:
                  drop
                """);
    assertThat(read.traits()).hasToString("[no-gain: every edge a -> b weight w: w <= 0]");
    assertThat(read.assumed()).map(Definition.Assumption::isOnEdges).containsExactly(true, false);
    assertThat(read.assumed()).map(Definition.Assumption::isOnNodes).containsExactly(false, true);
    assertThat(read.sizes()).hasToString("[n' >= n, n' <= n+m]");
    assertThat(read.claims()).hasToString("[energy' == 0 at start where (wins at start)]");
    assertThat(read.hints()).containsExactly(new Definition.Hint("x -> y: anything", 10));
    assertThat(read.rules())
        .hasToString("[node x:\n  opponent(x) x\n, edge x -> y weight w:\n  drop\n]");
  }
}
