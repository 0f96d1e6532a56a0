package io.ergon.prove.explain;

import static java.util.stream.Collectors.joining;

import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.List;

/** Says in words what a step does. */
final class Construction {
  final Symbols symbols;
  private final Definition gadget;

  Construction(Definition gadget, Symbols symbols) {
    this.gadget = gadget;
    this.symbols = symbols;
  }

  /**
   * Returns the words after a node or an edge that tell its rule, by its place among the core's.
   */
  String reference(int rule) {
    return rule < gadget.rules().size() ? " of rule~" + (rule + 1) : " that no rule replaces";
  }

  /** Returns the parameters, the tables and the rules. */
  String text() {
    List<String> rules = new ArrayList<>();
    gadget
        .rules()
        .forEach(rule -> rules.add("\\textbf{Rule " + (rules.size() + 1) + ".} " + rule(rule)));
    return numbers() + "\n" + Tex.points(rules) + remarks();
  }

  /** Returns what the step assumes of its parameters and tables. */
  List<String> assumptions() {
    return gadget.assumed().stream()
        .map(
            each ->
                "$"
                    + Notation.inRule(symbols, Rule.Kind.NODE).of(each.condition()).tex()
                    + "$"
                    + (each.isOnEdges()
                        ? " at each edge"
                        : each.isOnNodes() ? " at each node $x$" : ""))
        .toList();
  }

  private String numbers() {
    Notation notation = Notation.inRule(symbols, Rule.Kind.ONCE);
    List<String> parts = new ArrayList<>();
    for (Definition.Parameter parameter : gadget.parameters()) {
      String name = "$" + symbols.parameter(parameter.name());
      parts.add(
          parameter.value() == null
              ? name + "$ be any integer"
              : name + "=" + notation.of(parameter.value()).tex() + "$");
    }
    gadget
        .tables()
        .forEach(
            table ->
                parts.add("$" + symbols.table(table) + "(x)$ be any integer for each node $x$"));
    gadget
        .edgeTables()
        .forEach(table -> parts.add("$" + symbols.table(table) + "$ be any integer for each edge"));
    return parts.stream().map(part -> "Let " + part + ".").collect(joining(" "));
  }

  private String rule(Rule rule) {
    Notation notation = Notation.inRule(symbols, rule.kind());
    String condition =
        rule.condition() instanceof Condition.Always
            ? ""
            : " with $" + notation.of(rule.condition()).tex() + "$";
    boolean later = gadget.rules(rule.kind()).indexOf(rule) > 0;
    String where =
        switch (rule.kind()) {
          case EDGE -> "For each edge $x\\to y$";
          case MISSING -> "For each pair $x,y$ without an edge $x\\to y$";
          case NODE -> "For each node $x$";
          case ONCE -> "Once";
        };
    List<String> deeds =
        new ArrayList<>(rule.kind() == Rule.Kind.EDGE ? List.of("remove the edge") : List.of());
    if (rule.owner() != null) {
      deeds.add("give $x$ to " + owner(rule.owner(), notation));
    }
    for (Rule.Node node : rule.nodes()) {
      deeds.add(
          "add a node $"
              + notation.node(node.place()).tex()
              + "$ that belongs to "
              + owner(node.owner(), notation));
    }
    List<String> edges =
        rule.edges().stream()
            .map(
                e ->
                    "$"
                        + notation.node(e.from()).tex()
                        + "\\to "
                        + notation.node(e.to()).tex()
                        + "$ of weight $"
                        + notation.of(e.weight()).tex()
                        + "$")
            .toList();
    if (!edges.isEmpty()) {
      deeds.add((edges.size() == 1 ? "add the edge " : "add the edges ") + Tex.listed(edges));
    }
    return where
        + condition
        + (later ? ", unless an earlier rule is used there" : "")
        + ": "
        + (deeds.isEmpty() ? "do nothing" : String.join("; ", deeds))
        + ".";
  }

  private static String owner(Owner owner, Notation notation) {
    if (owner.of() == null) {
      return owner.opposite() ? "Bob" : "Alice";
    }
    String node = "$" + notation.node(owner.of()).tex() + "$";
    return (owner.opposite() ? "the player who does not own " : "the owner of ") + node;
  }

  private String remarks() {
    StringBuilder out = new StringBuilder();
    if (gadget.rules(Rule.Kind.EDGE).stream()
        .noneMatch(rule -> rule.condition() instanceof Condition.Always)) {
      out.append(
          gadget.rules(Rule.Kind.EDGE).isEmpty()
              ? "All edges of the input stay.\n"
              : "The other edges of the input stay.\n");
    }
    if (gadget.rules().stream().anyMatch(rule -> rule.owner() != null)) {
      out.append(
          "In conditions and in the owners of new nodes, an old node counts with its owner in the"
              + " input.\n");
    }
    List<Rule> nodeRules = gadget.rules(Rule.Kind.NODE);
    if (nodeRules.stream().anyMatch(rule -> !rule.nodes().isEmpty())) {
      out.append("An index names the old node for which a node was added.\n");
      if (!(nodeRules.get(0).condition() instanceof Condition.Always)) {
        out.append("Where no node of that name was added, the symbol means the old node itself.\n");
      }
    }
    if (gadget.rules().stream().anyMatch(Rule::drops)) {
      out.append(
          """
          A node that is left without an edge is a \\emph{dead end}. It gets a loop of weight $L$ if it is
          Bob's, and of weight $-\\max(L,1)$ if it is Alice's, where $L$ is the largest absolute weight of
          the other edges of the output, or $0$ if there is none.
          """);
    }
    gadget
        .start()
        .ifPresent(
            start ->
                out.append(
                    "This step takes the node " + Tex.code(start) + " for the start $s$.\n"));
    return out.toString();
  }
}
