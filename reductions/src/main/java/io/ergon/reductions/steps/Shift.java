package io.ergon.reductions.steps;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Game;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Options;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.Step;
import io.ergon.reductions.StepOption;
import io.ergon.reductions.WayBack;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Correct because the mean of every cycle is mapped as each weight is. A rule has only integers, so
 * the option {@code by} sets two parameters.
 */
public final class Shift extends Gadget {
  private static final StepOption<BigInteger> P = StepOption.integer("p", "P");
  private static final StepOption<BigInteger> Q = StepOption.integer("q", "Q");
  private static final Shift STEP = new Shift();

  private Shift() {
    super(
        """
        # Each weight w becomes q*w - p, for p/q in lowest terms.
        step shift
        parameter p
        parameter q
        assume q >= 1
        claim value' == q*value - p
        claim wins' iff q*value >= p
        claim n' == n and m' == m
        claim W' <= q*W + abs(p)
        keeps no-self-loops, no-parallel-edges, node-weighted, bipartite, complete-bipartite

        edge x -> y weight w:
          x -> y: q*w - p
        """,
        List.of(P, Q));
  }

  public static Step by(BigFraction amount) {
    Rational lowest = Rational.of(amount);
    return STEP.with(P, lowest.numerator).with(Q, lowest.denominator);
  }

  @Override
  protected Step withOptions(Map<String, String> texts) {
    Options options = new Options(name(), texts).allow("by", "p", "q");
    if (!texts.containsKey("by")) {
      return super.withOptions(texts);
    }
    checkArgument(texts.size() == 1, "shift: the option by sets both p and q");
    return texts.get("by").strip().equals("any")
        ? STEP
        : options.parsed("by", text -> withFraction("p", "q", text)).orElseThrow();
  }

  @Override
  protected WayBack wayBackTo(Game input) {
    return WayBack.VALUES_AND_MOVES;
  }

  @Override
  public String usage() {
    return "shift:by=P/Q";
  }

  @Override
  public String toString() {
    boolean lowest =
        super.toString().matches("shift:p=-?[0-9]+:q=[0-9]+")
            && option(Q).signum() > 0
            && option(P).gcd(option(Q)).equals(BigInteger.ONE);
    return lowest ? "shift:by=" + Rational.of(option(P), option(Q)) : super.toString();
  }
}
