package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.TRUE;
import static org.assertj.core.api.Assertions.assertThat;

import io.ergon.certify.Verifier;
import io.ergon.model.Game;
import io.ergon.prove.RandomRules;
import io.ergon.prove.smt.Term;
import io.ergon.prove.witness.KnownGame;
import io.ergon.solvers.Solvers;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the core takes as given of every game is true of the certificates of real ones. */
class CertificatesTest {
  @Test
  void realGamesHaveBothCertificates() {
    for (int seed = 0; seed < 400; seed++) {
      Game game = new RandomRules(seed).game(1 + seed % 6, seed % 5, true);
      KnownGame known =
          new KnownGame(game, (table, at) -> BigInteger.ZERO, Verifier.checked(Solvers.fastest()));
      int focus = seed % game.nodeCount();
      known.focusOn(focus);
      Term threshold = known.read(Arena.Datum.VALUE, focus);
      Certificates facts = new Certificates(known);
      assertThat(hold(List.of(facts.onThreshold(threshold)))).as("%s", game).isTrue();
      for (int u = 0; u < game.nodeCount(); u++) {
        int node = u;
        assertThat(hold(facts.onEnergies(u, true)) && hold(facts.onValues(u)))
            .as("%s", game)
            .isTrue();
        assertThat(known.edges.stream().filter(edge -> edge.from() == node))
            .as("node %s of %s", u, game)
            .allMatch(edge -> hold(facts.onEnergies(edge, FALSE, true)))
            .anyMatch(edge -> hold(facts.onEnergies(edge, TRUE, true)))
            .allMatch(edge -> hold(facts.onValues(edge, FALSE, threshold)))
            .anyMatch(edge -> hold(facts.onValues(edge, TRUE, threshold)));
      }
    }
  }

  private static boolean hold(List<Fact> facts) {
    return facts.stream().allMatch(fact -> fact.formula().isTrue());
  }
}
