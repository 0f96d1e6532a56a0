package io.ergon.reductions.gadget.meaning;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Limits;
import io.ergon.reductions.Contract;
import io.ergon.reductions.StepOption;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.ExpressionParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The options by which a gadget's parameters and tables are set. */
public final class GadgetOptions {
  /** Sets a gadget's only table, as the table's own name does. */
  private static final String FILE = "file";

  /**
   * A parameter's value.
   *
   * @param text is empty if only Java can give the value
   * @param expression is null for {@code any}
   */
  public record Value(String text, @Nullable Expression expression) {}

  /** By the names of the parameters. */
  public final Map<String, StepOption<Value>> parameters = new LinkedHashMap<>();

  /** By the names of the tables. */
  public final Map<String, StepOption<Table>> tables = new LinkedHashMap<>();

  /** For each other name of an option, the one that is shown. */
  private final Map<String, String> synonyms = new LinkedHashMap<>();

  public GadgetOptions(Definition gadget, Limits limits) {
    List<String> earlier = new ArrayList<>();
    for (Definition.Parameter parameter : gadget.parameters()) {
      parameters.put(
          parameter.name(), option(parameter, reader(gadget, List.copyOf(earlier), limits)));
      earlier.add(parameter.name());
    }
    for (String table : gadget.allTables()) {
      boolean alone = gadget.allTables().size() == 1 && !earlier.contains(FILE);
      // A pipeline's text can hold a key with digits only if it is the one that is declared.
      String key = alone && table.matches("[A-Za-z]+") ? FILE : table;
      if (alone) {
        synonyms.put(key.equals(FILE) ? table : FILE, key);
      }
      // The step potential has always ignored a column p.
      String column = gadget.name().equals("potential") ? "potential" : table;
      Function<String, Table> reader =
          gadget.edgeTables().contains(table)
              ? file -> EdgeTable.read(file, table)
              : file -> NodeTable.read(file, column);
      tables.put(table, StepOption.of(key, "CSV", reader, Table::file));
    }
  }

  /** Returns the key under which an option is declared. */
  public String key(String written) {
    return synonyms.getOrDefault(written, written);
  }

  private static Function<String, Value> reader(
      Definition gadget, List<String> earlier, Limits limits) {
    boolean taken =
        gadget.allTables().contains("m")
            || gadget.parameters().stream().anyMatch(p -> p.name().equals("m"));
    return text -> {
      Expression value = ExpressionParser.parameter(text, earlier, limits);
      checkArgument(
          !taken || value == null || value.count(Expression.EdgeCount.class::isInstance) == 0,
          "this gadget gives 'm' a meaning of its own, which this parameter cannot use");
      return new Value(text.strip().replaceAll("\\s+", " "), value);
    };
  }

  private static StepOption<Value> option(
      Definition.Parameter parameter, Function<String, Value> reader) {
    Expression usual = parameter.value();
    StepOption<Value> option =
        StepOption.of(
            parameter.name(), usual == null ? "EXPRESSION" : usual.toString(), reader, Value::text);
    return usual == null
        ? option
        : option
            .orElse(new Value(usual.toString(), usual))
            .amending((contract, value) -> conjectured(contract, parameter, value));
  }

  private static Contract conjectured(Contract contract, Definition.Parameter usual, Value value) {
    return value.text().isEmpty() || Objects.equals(value.expression(), usual.value())
        ? contract
        : contract.remarking(
            "with " + usual.name() + "=" + value.text() + " the contract is a conjecture");
  }
}
