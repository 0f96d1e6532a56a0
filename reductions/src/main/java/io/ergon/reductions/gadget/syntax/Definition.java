package io.ergon.reductions.gadget.syntax;

import static java.util.Objects.requireNonNull;

import io.ergon.reductions.Contract;
import io.ergon.reductions.Gadget;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a gadget's text says: the root of its syntax tree.
 *
 * @param file stands for the text in messages
 * @param summary its opening comment, which may be empty
 * @param contract what its lines other than claims promise, so that no answer in it is mapped
 * @param tables the names of the tables on nodes
 * @param edgeTables the names of the tables on edges
 * @param traits those that it defines, which its contract holds as custom traits of their names
 * @param usesStart whether it names the start node
 * @param start the node that the option {@code start} names, if it is set
 */
public record Definition(
    String file,
    String name,
    String summary,
    Contract contract,
    List<Parameter> parameters,
    List<String> tables,
    List<String> edgeTables,
    List<OwnTrait> traits,
    List<Assumption> assumed,
    List<GadgetClaim> claims,
    List<SizeClaim> sizes,
    List<Rule> rules,
    List<Hint> hints,
    boolean usesStart,
    Optional<String> start) {
  private static volatile @Nullable Function<Gadget, Optional<Definition>> reader;

  /**
   * A number that an option can set.
   *
   * @param value its default, which may use earlier parameters, or null if it is unknown
   */
  public record Parameter(String name, @Nullable Expression value, long line) {}

  /**
   * A condition on the parameters, tables, {@code n}, {@code m} and {@code W}, without which the
   * step refuses. It is about the nodes, the edges or neither, but never both.
   */
  public record Assumption(Condition condition, long line) {
    /** Returns whether this reads a table on nodes, and so must hold at each node. */
    public boolean isOnNodes() {
      return condition.readsHere();
    }

    /** Returns whether this reads a table on edges, and so must hold at each edge. */
    public boolean isOnEdges() {
      return condition.numbers().anyMatch(Expression.EdgeLookup.class::isInstance);
    }
  }

  /** What follows the word {@code hint} on a line. Only the prover reads it. */
  public record Hint(String text, long line) {}

  /** Returns the tree that a gadget runs, with its parameters as set, unless Java sets one. */
  public static Optional<Definition> of(Gadget gadget) {
    return requireNonNull(reader).apply(gadget);
  }

  /** Returns a definition that declares nothing, in which a trait can be tested. */
  public static Definition empty(String file) {
    return new Definition(
        file,
        file,
        "",
        Contract.NOTHING,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        false,
        Optional.empty());
  }

  /**
   * Lets {@link Gadget} hand over its tree, which an exported method would make public for good.
   */
  public static void readGadgetsBy(Function<Gadget, Optional<Definition>> access) {
    reader = access;
  }

  /** Returns this definition with other values for some parameters, where null means unknown. */
  public Definition with(Map<String, ? extends @Nullable Expression> values) {
    List<Parameter> set =
        parameters.stream()
            .map(
                p ->
                    new Parameter(
                        p.name(),
                        values.containsKey(p.name()) ? values.get(p.name()) : p.value(),
                        p.line()))
            .toList();
    return with(set, rules);
  }

  /** Returns this definition with other parameters and rules. */
  public Definition with(List<Parameter> otherParameters, List<Rule> otherRules) {
    return copy(file, otherParameters, otherRules, start);
  }

  /** Returns this definition as a pipeline names it, and with the start that it sets. */
  public Definition written(String as, Optional<String> node) {
    return copy(as, parameters, rules, node);
  }

  private Definition copy(
      String as, List<Parameter> otherParameters, List<Rule> otherRules, Optional<String> node) {
    return new Definition(
        as,
        name,
        summary,
        contract,
        otherParameters,
        tables,
        edgeTables,
        traits,
        assumed,
        claims,
        sizes,
        otherRules,
        hints,
        usesStart,
        node);
  }

  /** Returns the names of the tables on nodes, and then of those on edges. */
  public List<String> allTables() {
    return Stream.concat(tables.stream(), edgeTables.stream()).toList();
  }

  public List<Condition> assumptions() {
    return assumed.stream().map(Assumption::condition).toList();
  }

  public List<Rule> rules(Rule.Kind kind) {
    return rules.stream().filter(rule -> rule.kind() == kind).toList();
  }

  /** Returns whether a rule asks for {@code wins(x)} or {@code energy(x)}. */
  public boolean readsAnswers() {
    return rules.stream().anyMatch(Rule::readsAnswers);
  }

  /** Returns whether the output differs from the input in its weights and owners at most. */
  public boolean keepsGraph() {
    for (Rule rule : rules) {
      boolean keeps =
          rule.kind() == Rule.Kind.NODE
              ? rule.nodes().isEmpty() && rule.edges().isEmpty()
              : rule.kind() == Rule.Kind.EDGE
                  && rule.edges().size() == 1
                  && rule.edges().get(0).from().equals(rule.source())
                  && rule.edges().get(0).to().equals(rule.target());
      if (!keeps) {
        return false;
      }
    }
    return true;
  }
}
