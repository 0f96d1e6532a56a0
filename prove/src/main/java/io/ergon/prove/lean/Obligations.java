package io.ergon.prove.lean;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Sets;
import io.ergon.model.text.Words;
import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Writes the proofs of the library's obligations, which come one for each kind of rule. Each states
 * the signs of products that it needs, and leaves the rest to one tactic.
 *
 * @param variables those that the whole proof has
 * @param tactic closes an obligation
 */
record Obligations(Definition gadget, Signs signs, Set<String> variables, String tactic) {
  private static final List<Rule.Kind> KINDS =
      List.of(Rule.Kind.ONCE, Rule.Kind.NODE, Rule.Kind.EDGE, Rule.Kind.MISSING);

  /** Takes the signs from all of a lemma's scenes. */
  static final Function<Rule.Kind, String[]> ALL_SCENES = kind -> new String[0];

  static String tactic(boolean fractions, List<String> definitions) {
    return (fractions ? "over_fractions " : "over_integers ") + definitions;
  }

  /** Proves something of every site. */
  String atEverySite() {
    return fields(kind -> proof(siteOf(kind), ALL_SCENES.apply(kind)));
  }

  /** Proves something of the edges that the rules make at every site. */
  String ofEveryEdge(Function<Rule.Kind, String[]> scenes) {
    return fields(
        kind ->
            kind != Rule.Kind.EDGE && gadget.rules(kind).isEmpty()
                ? vacuous(siteOf(kind))
                : proof(siteOf(kind), scenes.apply(kind)));
  }

  /** Proves something of every node of the output, with the edges near it. */
  String ofEveryNode(Function<Rule.Kind, String[]> scenes) {
    return fields(
        kind -> {
          List<String> site =
              switch (kind) {
                case ONCE -> List.of("y", "w", "i");
                case NODE -> siteOf(Rule.Kind.EDGE);
                default -> siteOf(kind);
              };
          return mayMakeNodes(kind) || kind == Rule.Kind.NODE
              ? proof(site, scenes.apply(kind))
              : vacuous(site);
        });
  }

  /** Proves the library's {@code Obligations}. */
  String ofEdgesAndNodes(Function<Rule.Kind, String[]> edges, Function<Rule.Kind, String[]> nodes) {
    String both = "edges := " + ofEveryEdge(edges) + "\nnodes := " + ofEveryNode(nodes);
    return "{\n" + both.indent(2).stripTrailing() + " }";
  }

  /** Proves one statement about these further variables. */
  String proof(List<String> site, String... scenes) {
    String head = site.isEmpty() ? "by" : "fun " + String.join(" ", site) + " => by";
    return head + "\n" + String.join("\n", lines(site, scenes)).indent(2).stripTrailing();
  }

  List<String> lines(List<String> site, String... scenes) {
    List<String> lines =
        new ArrayList<>(signs.lines(Sets.union(variables, Set.copyOf(site)), scenes));
    lines.add(tactic);
    return lines;
  }

  static List<String> siteOf(Rule.Kind kind) {
    return switch (kind) {
      case ONCE -> List.of();
      case NODE -> List.of("x");
      case EDGE -> List.of("x", "y", "w", "i");
      case MISSING -> List.of("x", "y");
    };
  }

  /** Lean sees at a glance that no node is made only if no condition is in the way. */
  private boolean mayMakeNodes(Rule.Kind kind) {
    return gadget.rules(kind).stream()
        .anyMatch(
            rule -> !rule.nodes().isEmpty() || !(rule.condition() instanceof Condition.Always));
  }

  private static String vacuous(List<String> site) {
    return "fun " + "_ ".repeat(site.size() + 1) + "=> vacuous rfl";
  }

  private static String fields(Function<Rule.Kind, String> proof) {
    Stream<String> each = KINDS.stream().map(kind -> Words.of(kind) + " := " + proof.apply(kind));
    return "{\n" + each.collect(joining("\n")).indent(2).stripTrailing() + " }";
  }
}
