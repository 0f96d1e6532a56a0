package io.ergon.reductions.gadget.syntax;

/**
 * A claim, with the output's answer on the left: {@code output(answer') relation source(answer)}.
 * The relation is {@code ==}, {@code <=} or {@code >=}.
 *
 * <p>A claim on {@link Answer#WINS} says instead that Alice wins the output exactly where {@code
 * energy <= source.summand}, if the relation is {@code <=}, or exactly where {@code source.factor *
 * value >= source.summand}, if it is {@code >=}.
 *
 * @param atStart whether this is about the start alone, and not about every original node
 * @param guard must hold at every original node, or the claim says nothing. An answer in it stands
 *     alone on one side of a comparison
 */
public record GadgetClaim(
    Answer answer,
    Side output,
    Condition.Relation relation,
    Side source,
    boolean atStart,
    Condition guard,
    long line) {
  /** Returns the answer of the source that this speaks of. */
  public Answer sourceAnswer() {
    if (answer != Answer.WINS) {
      return answer;
    }
    return relation == Condition.Relation.AT_MOST ? Answer.ENERGY : Answer.VALUE;
  }

  /** Returns the text that follows the word {@code claim}. */
  @Override
  public String toString() {
    String sign = " " + relation.symbol + " ";
    String threshold =
        new Side(source.factor(), Side.PLAIN.summand()).text(sourceAnswer().toString());
    return (answer == Answer.WINS
            ? "wins' iff " + threshold + sign + source.summand()
            : output.text(answer + "'") + sign + source.text(answer.toString()))
        + (atStart ? " at start" : "")
        + (guard instanceof Condition.Always ? "" : " if " + guard);
  }
}
