package io.ergon.reductions.gadget.syntax;

import io.ergon.model.Limits;
import io.ergon.model.io.FormatException;
import io.ergon.model.text.Options;
import io.ergon.reductions.Contract;
import io.ergon.reductions.Gadget;
import io.ergon.reductions.StepOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a gadget's text says.
 *
 * @param file stands for the text in messages
 * @param summary its opening comment, which may be empty
 * @param contract what its lines other than claims promise, so that no answer in it is mapped
 * @param usesStart whether a rule or a claim names the start node
 * @param start the node that the option {@code start} names, if it is set
 */
public record Definition(
    String file,
    String name,
    String summary,
    Contract contract,
    List<Parameter> parameters,
    List<String> tables,
    List<Assumption> assumed,
    List<GadgetClaim> claims,
    List<Rule> rules,
    boolean usesStart,
    Optional<String> start) {
  /**
   * A number that an option can set.
   *
   * @param value its default, which may use earlier parameters, or null if it is unknown
   */
  public record Parameter(String name, @Nullable Expression value, long line) {}

  /** A condition on the parameters, {@code n} and {@code W}, without which the step refuses. */
  public record Assumption(Condition condition, long line) {}

  /** Returns a gadget's definition with its parameters as they are set, unless Java sets one. */
  public static Optional<Definition> of(Gadget gadget) {
    List<AnyTrait> traits = AnyTrait.customIn(gadget.contract());
    // The text has passed the user's limits already.
    Limits none = Limits.DEFAULT.withDigits(Integer.MAX_VALUE).withNesting(Integer.MAX_VALUE);
    Optional<String> text = gadget.rule();
    try {
      if (text.isEmpty()) {
        return Optional.empty();
      }
      Definition read =
          GadgetParser.parse(text.get(), Options.head(gadget.toString()), traits, none);
      return Optional.of(
          read.usesStart ? read.with(read.parameters, gadget.option(StepOption.START)) : read);
    } catch (FormatException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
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
    return with(set, start);
  }

  private Definition with(List<Parameter> set, Optional<String> node) {
    return new Definition(
        file, name, summary, contract, set, tables, assumed, claims, rules, usesStart, node);
  }

  public List<Condition> assumptions() {
    return assumed.stream().map(Assumption::condition).toList();
  }

  public List<Rule> rules(Rule.Kind kind) {
    return rules.stream().filter(rule -> rule.kind() == kind).toList();
  }

  /** Returns whether the output has the graph of the input. */
  public boolean changesOnlyWeights() {
    for (Rule rule : rules) {
      if (rule.kind() != Rule.Kind.EDGE
          || rule.edges().size() > 1
          || !rule.edges().get(0).from().equals(rule.source())
          || !rule.edges().get(0).to().equals(rule.target())) {
        return false;
      }
    }
    return true;
  }
}
