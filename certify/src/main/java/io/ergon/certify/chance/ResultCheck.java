package io.ergon.certify.chance;

import io.ergon.certify.ChanceVerifier;
import io.ergon.certify.Rejection;
import io.ergon.certify.checker.ChanceChecker;
import io.ergon.model.chance.ChanceSolution;
import io.ergon.model.chance.ChanceSolver;
import io.ergon.model.flat.FlatChanceGame;
import io.ergon.model.flat.FlatChanceSolution;
import io.ergon.model.number.Rational;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Judges a result from a file. Fractions claim to be exact. Decimals that are no fixed point are
 * taken as rounded: their moves are checked exactly, and their distance from the truth is measured.
 */
public final class ResultCheck {
  private final FlatChanceSolution claim;
  private final FlatChanceGame game;
  private final boolean rounded;
  private final Optional<Rejection> rejection;
  private Rational error = Rational.ZERO;
  private int worstNode;
  private Optional<Rejection> farOff = Optional.empty();

  /**
   * Runs the check.
   *
   * @param partial whether the result may lack nodes
   * @param adviser is asked only about a partial or rounded result, and its answer is verified
   */
  public ResultCheck(ChanceSolution result, boolean partial, ChanceSolver adviser) {
    claim = FlatChanceSolution.of(result);
    game = claim.game();
    rounded = values() == 0 || (claim.places != null && !ChanceChecker.meetsEquations(claim));
    if (!rounded && (!partial || values() == game.nodeCount())) {
      rejection = ChanceVerifier.verify(claim);
      return;
    }
    FlatChanceSolution truth = FlatChanceSolution.of(ChanceVerifier.checked(adviser).solve(game));
    nodes().filter(claim::covers).forEach(u -> measure(u, truth));
    farOff = claim.places == null ? Optional.empty() : new WrittenDigits(claim, truth).firstWrong();
    rejection =
        (partial ? wrongValue() : omitted()).or(() -> ChanceVerifier.verifyMoves(claim, truth));
  }

  public Optional<Rejection> rejection() {
    return rejection;
  }

  /** Returns the largest distance of a value from the true one. */
  public Rational error() {
    return error;
  }

  /** Returns a value that is not right to its digits, by the rule of {@link WrittenDigits}. */
  public Optional<Rejection> beyondRounding() {
    return farOff;
  }

  public String worstNode() {
    return game.name(worstNode);
  }

  /** Returns how many values the result gives. */
  public long values() {
    return nodes().filter(claim::covers).count();
  }

  /** Returns how many moves the result gives. */
  public long moves() {
    return nodes().filter(u -> claim.moves[u] >= 0).count();
  }

  /** Returns how many moves a whole result gives. */
  public long choices() {
    return nodes().filter(game::isChoice).count();
  }

  /** Returns a node that has a value and a real choice, but no move that could vouch for it. */
  public Optional<String> undecided() {
    return nodes()
        .filter(u -> game.isChoice(u) && game.degree(u) > 1)
        .filter(u -> claim.covers(u) && claim.moves[u] < 0)
        .mapToObj(game::name)
        .findFirst();
  }

  private void measure(int u, FlatChanceSolution truth) {
    Rational distance = claim.exact(u).minus(truth.exact(u)).abs();
    if (distance.compareTo(error) > 0) {
      error = distance;
      worstNode = u;
    }
  }

  private Optional<Rejection> wrongValue() {
    return rounded || error.signum() == 0
        ? Optional.empty()
        : Optional.of(
            new Rejection(worstNode(), "its value is off by " + error.roughly(), List.of()));
  }

  /**
   * Tools often say nothing of chance nodes, but a player's node that is left out may be cut off.
   */
  private Optional<Rejection> omitted() {
    return nodes()
        .filter(u -> game.isChoice(u) && !claim.covers(u) && claim.moves[u] < 0)
        .mapToObj(u -> new Rejection(game.name(u), "it has no value and no move", List.of()))
        .findFirst();
  }

  private IntStream nodes() {
    return IntStream.range(0, game.nodeCount());
  }
}
