package io.ergon.prove.explain;

import static io.ergon.model.Player.BOB;
import static io.ergon.prove.explain.Line.Level.EQUATION;
import static io.ergon.prove.explain.Line.Level.SENTENCE;

import com.google.common.collect.Lists;
import io.ergon.prove.bounded.Implication;
import io.ergon.prove.bounded.RuleShapes;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.math.BigInteger;
import java.util.List;

/**
 * Writes each new node's potential as a formula in those of its successors, and the inequality for
 * each new edge of an old node.
 *
 * @param threshold the mean payoff that the output is held to
 */
record Equations(
    Definition gadget, Implication goal, Letters letters, String threshold, List<Line> lines) {
  private static final Expression ZERO = Expression.of(BigInteger.ZERO);

  void write() {
    for (Rule rule : gadget.rules()) {
      String extreme = goal.player() == BOB ? "greatest" : "least";
      String cycles = RuleShapes.isAcyclic(rule) ? "" : ", with the " + extreme + " solution";
      lines.add(new Line(SENTENCE, site(rule) + cycles + ":"));
      Lists.reverse(rule.nodes())
          .forEach(node -> lines.add(new Line(EQUATION, equation(rule, node))));
      rule.edges().stream()
          .filter(edge -> edge.from().isOld() || edge.from().kind() == Place.Kind.OF_SOURCE)
          .forEach(edge -> lines.add(new Line(EQUATION, goodness(edge))));
    }
    if (isStrict() && gadget.rules().stream().anyMatch(rule -> !rule.nodes().isEmpty())) {
      lines.add(
          new Line(
              SENTENCE, "Here $" + letters.share() + "$ is a small share of Bob's spare $1/n$."));
    }
  }

  private String goodness(Rule.Edge edge) {
    String relation = isStrict() ? " < " : goal.player() == BOB ? " <= " : " >= ";
    String bar = threshold.equals("0") ? "" : " + " + threshold;
    return "$%s -> %s$ is good if $%s'(%1$s)%s%s%3$s'(%2$s)%s$"
        .formatted(
            edge.from(),
            edge.to(),
            p(),
            summand(edge.weight(), false),
            relation,
            bar.replace("+ -", "- "));
  }

  /** Returns a weight as something to add or, if it is subtracted, to take off. */
  private static String summand(Expression weight, boolean subtracted) {
    if (weight instanceof Expression.Negation negation) {
      return summand(negation.operand(), !subtracted);
    }
    return weight.equals(ZERO) ? "" : (subtracted ? " - " : " + ") + enclosed(weight);
  }

  private static String site(Rule rule) {
    String pair = "$" + rule.source() + " -> " + rule.target() + "$";
    String condition =
        rule.condition() instanceof Condition.Always ? "" : " with $" + rule.condition() + "$";
    return switch (rule.kind()) {
      case EDGE -> "For an edge " + pair + condition;
      case MISSING -> "For a missing edge " + pair + condition;
      case NODE -> "For a node $" + rule.source() + "$" + condition;
      case ONCE -> "For the shared nodes";
    };
  }

  private String equation(Rule rule, Rule.Node node) {
    String left = "$" + p() + "'(" + node.place() + ") = ";
    if (rule.kind() == Rule.Kind.NODE
        && RuleShapes.openMembers(gadget).contains(node.place().name())) {
      return left + p() + "'(" + rule.source() + ")$, plus what the path to it gains";
    }
    List<String> options =
        rule.edges().stream()
            .filter(edge -> edge.from().equals(node.place()))
            .map(this::option)
            .toList();
    String all = String.join(", ", options);
    Owner owner = node.owner();
    if (options.size() > 1 && owner.of() != null) {
      String whose = "$" + owner.of() + "$ is " + (owner.opposite() ? "Bob's" : "Alice's");
      return left
          + floored("min(" + all + ")")
          + "$ if "
          + whose
          + ", and else the same with $max$";
    }
    return left
        + floored(options.size() == 1 ? all : (owner.opposite() ? "max(" : "min(") + all + ")")
        + "$";
  }

  private String option(Rule.Edge edge) {
    String text = p() + "'(" + edge.to() + ")" + summand(edge.weight(), true);
    text += threshold.equals("0") ? "" : (" + " + threshold).replace("+ -", "- ");
    return text + (isStrict() ? " - " + letters.share() : "");
  }

  private static String enclosed(Expression weight) {
    String text = weight.toString();
    return weight.precedence() == 1 || text.startsWith("-") ? "(" + text + ")" : text;
  }

  private String floored(String potential) {
    return goal.after() == Answer.ENERGY ? "max(0, " + potential + ")" : potential;
  }

  private boolean isStrict() {
    return goal.player() == BOB && goal.after() == Answer.WINS;
  }

  private String p() {
    return letters.potential();
  }
}
