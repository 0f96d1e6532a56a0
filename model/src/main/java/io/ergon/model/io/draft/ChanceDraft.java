package io.ergon.model.io.draft;

import com.google.common.collect.ImmutableSet;
import io.ergon.model.chance.Owner;
import io.ergon.model.file.Input;
import io.ergon.model.flat.ChanceRules;
import io.ergon.model.flat.FlatChanceGame;
import io.ergon.model.flat.Names;
import io.ergon.model.io.FormatException;
import io.ergon.model.number.Rational;
import io.ergon.model.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The part of a draft that makes it a discounted game or a simple stochastic game. */
final class ChanceDraft {
  static final ImmutableSet<String> KEYS =
      ImmutableSet.of("discount", "probability", "target", "is_target");

  private static final ImmutableSet<String> PLAYERS =
      ImmutableSet.of(
          "-1", "-1.0", "chance", "random", "nature", "stochastic", "probabilistic", "average");

  /** An edge's numbers as they are written, each perhaps empty. */
  private record Texts(String weight, String discount, String probability) {
    static final Texts NONE = new Texts("", "", "");
  }

  private final Input input;
  private final Map<Integer, Texts> byEdge = new HashMap<>();
  private final DecimalMarks marks;
  private final boolean welcome;
  private boolean certain;

  ChanceDraft(Input input, boolean welcome, Weights weights) {
    marks = weights.marks;
    this.welcome = welcome;
    this.input = input;
  }

  /** Returns whether a discount, a probability or a chance node has been seen. */
  boolean isCertain() {
    return certain;
  }

  /** Returns whether the edges have probabilities, and none has a discount. */
  boolean isMarkovChain() {
    return !byEdge.isEmpty()
        && byEdge.values().stream().allMatch(texts -> texts.discount.isEmpty());
  }

  /** Returns whether this owner is chance. */
  boolean takesOwner(String value, long line) throws FormatException {
    boolean chance = PLAYERS.contains(value.strip().toLowerCase(Locale.ROOT));
    if (chance) {
      notice("the chance player " + Words.quoted(value), "stochastic", line);
    }
    return chance;
  }

  /** Keeps an edge's numbers for later, if the game has shown that it is no energy game. */
  boolean takesEdge(int edge, Map<String, String> attributes, long line) throws FormatException {
    if (!attributes.getOrDefault("discount", "").isBlank()) {
      notice("'discount'", "discounted", line);
    } else if (!attributes.getOrDefault("probability", "").isBlank()) {
      notice("'probability'", "stochastic", line);
    }
    if (certain) {
      Texts old = byEdge.getOrDefault(edge, Texts.NONE);
      byEdge.put(
          edge,
          new Texts(
              attributes
                  .getOrDefault("weight", attributes.getOrDefault("effect", old.weight))
                  .strip(),
              attributes.getOrDefault("discount", old.discount).strip(),
              attributes.getOrDefault("probability", old.probability).strip()));
    }
    return certain;
  }

  FlatChanceGame game(Draft draft, List<DraftNode> nodes, Names names, int start)
      throws FormatException {
    DraftEdges edges = draft.edges;
    boolean discounted =
        byEdge.entrySet().stream()
            .anyMatch(
                edge ->
                    !edge.getValue().discount.isEmpty()
                        && !edges.source(edge.getKey(), draft.nodes.all()).chance);
    FlatChanceGame.Builder game = new FlatChanceGame.Builder(discounted);
    for (DraftNode node : nodes) {
      if (node.weight != null || node.priority != null || (discounted && node.target)) {
        String what =
            node.weight != null
                ? "has a weight"
                : node.priority != null ? "has a priority" : "is a target";
        throw input.error(
            node.line,
            node
                + " "
                + what
                + ", unlike any node of a game with "
                + (discounted ? "discounts" : "chance"));
      }
      game.addNode(node.chance ? Owner.CHANCE : node.bob ? Owner.BOB : Owner.ALICE);
      if (node.target) {
        game.markTarget(node.number);
      }
    }
    for (int edge = 0; edge < edges.size(); edge++) {
      // An edge that came before the first sign of chance has at most a weight.
      Texts texts = byEdge.getOrDefault(edge, new Texts(edges.isWeighted(edge) ? "1" : "", "", ""));
      DraftNode source = edges.source(edge, draft.nodes.all());
      int target = edges.target(edge, draft.nodes.all()).number;
      if (source.chance) {
        game.addChance(source.number, target, probability(texts, source, edges.lineOf(edge)));
      } else {
        addMove(game, discounted, source, target, texts, edges.lineOf(edge));
      }
    }
    marks.check();
    FlatChanceGame built = game.build(names, start);
    RoundedProbabilities.mend(built, node -> nodes.get(node).line, input);
    ChanceRules.check(built, (node, cause) -> input.error(nodes.get(node).line, cause));
    return built;
  }

  private void notice(String sign, String kind, long line) throws FormatException {
    if (!welcome) {
      throw input.error(
          line,
          sign + " makes this a " + kind + " game, and only an energy or parity game will do here");
    }
    certain = true;
  }

  private Rational probability(Texts texts, DraftNode source, long line) throws FormatException {
    refuse(texts.weight, "a weight", "an edge of the chance " + source, line);
    refuse(texts.discount, "a discount", "an edge of the chance " + source, line);
    return RoundedProbabilities.read(
        required(texts.probability, "probability", source, line), line, input);
  }

  private void addMove(
      FlatChanceGame.Builder game,
      boolean discounted,
      DraftNode source,
      int target,
      Texts texts,
      long line)
      throws FormatException {
    refuse(texts.probability, "a probability", "an edge of the player's " + source, line);
    if (discounted || !texts.weight.isEmpty()) {
      Rational discount =
          input.exactly(required(texts.discount, "discount", source, line), "a discount", line);
      input.atLine(line, () -> ChanceRules.discount(discount));
      marks.sawFraction(texts.discount);
      Rational weight =
          input.exactly(
              marks.withPoint(required(texts.weight, "weight", source, line), line),
              "a weight",
              line);
      game.addEdge(source.number, target, weight, discount);
    } else {
      game.addEdge(source.number, target);
    }
  }

  private String required(String text, String what, DraftNode source, long line)
      throws FormatException {
    if (text.isEmpty()) {
      throw input.error(line, "an edge of " + source + " has no " + what);
    }
    return text;
  }

  /** Game Graph Gym writes a 0 where a number does not apply. */
  private void refuse(String text, String what, String edge, long line) throws FormatException {
    if (!text.isEmpty() && input.exactly(text, what, line).signum() != 0) {
      throw input.error(line, edge + " cannot have " + what);
    }
  }
}
