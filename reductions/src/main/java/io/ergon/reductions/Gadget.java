package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Solver;
import io.ergon.model.file.Input;
import io.ergon.model.file.StandardInput;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.io.FormatException;
import io.ergon.model.text.Options;
import io.ergon.model.text.Words;
import io.ergon.reductions.gadget.construction.Outputs;
import io.ergon.reductions.gadget.meaning.ClaimCheck;
import io.ergon.reductions.gadget.meaning.EdgeTable;
import io.ergon.reductions.gadget.meaning.Equalities;
import io.ergon.reductions.gadget.meaning.GadgetOptions;
import io.ergon.reductions.gadget.meaning.GadgetOptions.Value;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.meaning.NodeTable;
import io.ergon.reductions.gadget.meaning.OptionExpression;
import io.ergon.reductions.gadget.meaning.RuleSolver;
import io.ergon.reductions.gadget.meaning.Table;
import io.ergon.reductions.gadget.meaning.Traits;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.ExpressionParser;
import io.ergon.reductions.gadget.syntax.GadgetParser;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A step that is written as text, and so can be proved. Its parameters and tables are its options.
 *
 * <pre>{@code
 * step bipartize
 * preserves energy
 * establishes bipartite
 *
 * edge x -> y weight w if owner(x) == owner(y):
 *   opponent(x) m
 *   x -> m: w
 *   m -> y: 0
 * }</pre>
 */
public class Gadget extends Step {
  /** The extension by which a pipeline's text tells a file from the name of a step. */
  static final String EXTENSION = ".gadget";

  static {
    Definition.readGadgetsBy(Gadget::runningDefinition);
    Instance.readGadgetsBy((gadget, game) -> gadget.on(started(gadget, game), gadget.limits));
  }

  private final String text;
  private final Definition definition;
  private final Equalities equalities;
  private final GadgetOptions options;
  private final List<StepOption<BigInteger>> integers;
  private final Limits limits;

  /** What the options came to when last asked. A copy with other options inherits a stale one. */
  private volatile @Nullable Resolved resolved;

  private record Resolved(
      Settings settings, Definition definition, Map<String, Table> tables, List<String> unknowns) {}

  /**
   * Makes a gadget for a subclass that adds what text cannot say, such as a way back for moves.
   *
   * @param integers take the place of the parameters of their names, so that Java can read their
   *     values
   * @throws IllegalArgumentException if the text has a mistake
   */
  protected Gadget(String text, List<StepOption<BigInteger>> integers) {
    this(text, define(text), integers, Limits.DEFAULT);
  }

  /** Makes a gadget for a subclass, which a plugin can list. */
  protected Gadget(String text) {
    this(text, List.of());
  }

  private Gadget(
      String text, Definition definition, List<StepOption<BigInteger>> integers, Limits limits) {
    this(text, definition, integers, new GadgetOptions(definition, limits), limits);
  }

  private Gadget(
      String text,
      Definition definition,
      List<StepOption<BigInteger>> integers,
      GadgetOptions options,
      Limits limits) {
    super(spec(text, definition, integers, options));
    this.text = text;
    this.definition = definition;
    this.integers = integers;
    this.options = options;
    this.limits = limits;
    equalities = new Equalities(definition);
  }

  /**
   * Reads a gadget from its text.
   *
   * @throws IllegalArgumentException with the line and the cause of a mistake
   */
  public static Gadget parse(String text) {
    return new Gadget(text);
  }

  /**
   * Reads a {@code .gadget} file.
   *
   * @throws FormatException with the line and the cause of a mistake
   */
  public static Gadget read(Path file) throws IOException {
    return read(file, List.of(), Limits.DEFAULT);
  }

  /** As {@link #read(Path)}, with the traits of these steps known by their names. */
  static Gadget read(Path file, List<Step> available, Limits limits) throws IOException {
    try (InputStream in = Input.stream(file)) {
      byte[] bytes = Input.open(in, file.toString(), limits, warning -> {}).readAllBytes();
      String text = new String(bytes, UTF_8);
      Definition definition = define(text, file.toString(), available, limits);
      Step gadget = new Gadget(text, definition, List.of(), limits);
      return (Gadget) withSettings(gadget, settingsOf(gadget).written(file.toString(), ""));
    }
  }

  /**
   * Returns this gadget with another value for a parameter, such as {@code (n-1)*W}, or {@code any}
   * for a proof about all values. The contract stays, as a conjecture.
   */
  public final Gadget withParameter(String name, String expression) {
    Options given = new Options(name(), Map.of(name, expression));
    given.allow(
        Lists.transform(definition.parameters(), Definition.Parameter::name)
            .toArray(String[]::new));
    StepOption<?> option =
        settingsOf(this).spec().options.stream()
            .filter(o -> o.key.equals(name))
            .findFirst()
            .orElseThrow();
    Settings settings = settingsOf(this);
    return (Gadget)
        withSettings(
            this,
            unsets(name, expression) ? settings.without(option) : settings.parse(option, given));
  }

  /** As {@link #withParameter(String, String)}, with a function that no prover can look into. */
  public final Gadget withParameter(String name, Function<Game, BigInteger> value) {
    return set(
        "parameter", name, options.parameters, new Value("", new Expression.Computed(value)));
  }

  // What a release adds from here on is not final, since a subclass may have such a method.

  /** Returns this gadget with the numbers of a table, by the names of nodes. Others get 0. */
  public Gadget withTable(String name, Map<String, BigInteger> byName) {
    checkArgument(
        !definition.edgeTables().contains(name),
        "%s is a table on edges, so a function or a file gives its numbers",
        name);
    return set("table", name, options.tables, NodeTable.named(byName, name()));
  }

  /**
   * As {@link #withTable(String, Map)}, with a pure function that gives a number for each node. For
   * a table on edges it gives one for each edge: by source, and there by position.
   */
  public Gadget withTable(String name, Function<Game, List<BigInteger>> byNode) {
    return set(
        "table",
        name,
        options.tables,
        definition.edgeTables().contains(name)
            ? EdgeTable.computed(byNode)
            : NodeTable.computed(byNode));
  }

  /** Returns the numbers of a table by the names of nodes, if a file or a map has set it. */
  public Optional<Map<String, BigInteger>> tableEntries(String name) {
    return givenTables().get(name) instanceof NodeTable table ? table.entries() : Optional.empty();
  }

  /** Returns the files that this gadget's tables were read from. */
  public List<Path> tableFiles() {
    return givenTables().values().stream()
        .map(Table::file)
        .filter(file -> !file.isEmpty() && !file.equals(StandardInput.NAME))
        .map(Path::of)
        .toList();
  }

  /**
   * Returns the parameters and tables that have no value. A gadget with any can be proved and
   * falsified, but not applied.
   */
  public List<String> unknowns() {
    return resolved().unknowns;
  }

  /** Returns the text, with the parameters as they are set; or none if one is set by a function. */
  public final Optional<String> rule() {
    List<String> lines = new ArrayList<>(text.lines().toList());
    Map<String, Value> values = givenValues();
    for (Definition.Parameter parameter : definition.parameters()) {
      Value value = values.get(parameter.name());
      if (value != null) {
        lines.set(
            (int) parameter.line() - 1, "parameter " + parameter.name() + " = " + value.text());
      }
    }
    return hasFunction() ? Optional.empty() : Optional.of(String.join("\n", lines) + "\n");
  }

  @Override
  public final Optional<Size> size(Game game) {
    return Optional.of(Outputs.size(on(started(this, game), limits)));
  }

  @Override
  protected final Game transform(Game game) {
    return transformWithin(game, Limits.DEFAULT);
  }

  @Override
  protected final Game transformWithin(Game game, Limits within) {
    return Outputs.game(on(game, within));
  }

  /**
   * Returns this gadget with two parameters set to the numerator and the denominator of a fraction,
   * such as {@code 0.75} or {@code W/n}, since a rule has only integers.
   */
  protected Gadget withFraction(String numerator, String denominator, String text) {
    OptionExpression fraction = OptionExpression.inLowestTermsIfConstant(text);
    return withParameter(numerator, fraction.numerator().toString())
        .withParameter(denominator, fraction.denominator().toString());
  }

  /** Tests the gadget's claims. A subclass that overrides this must call it. */
  @Override
  public Optional<Violation> checkRelation(Game input, Game output, Solver solver) {
    return definition.claims().isEmpty() && definition.sizes().isEmpty()
        ? Optional.empty()
        : new ClaimCheck(on(started(this, input), limits), input, output, solver).firstViolation();
  }

  /** Accepts that a parameter or a table has no value, which only applying the gadget refuses. */
  @Override
  protected Step withOptions(Map<String, String> texts) {
    Map<String, String> given = new LinkedHashMap<>();
    texts.forEach(
        (key, value) ->
            checkArgument(
                unsets(key, value) || given.put(options.key(key), value) == null,
                "%s: the option %s is given twice",
                name(),
                options.key(key)));
    return checked(withSettings(this, settingsOf(this).parseGiven(given)));
  }

  @Override
  protected Step forGeneratedGames() {
    return withEachNodeTable(NodeTable::byNumber);
  }

  /** Also multiplies a table of energies as the game's weights were, if its file has fractions. */
  @Override
  public Step computedFor(Game game) {
    Gadget computed = (Gadget) super.computedFor(game);
    BigInteger scale = FlatGame.of(game).scale();
    return scale.equals(BigInteger.ONE)
        ? computed
        : computed.withEachNodeTable(table -> table.forScale(scale));
  }

  private Gadget withEachNodeTable(UnaryOperator<NodeTable> change) {
    Gadget changed = this;
    for (Map.Entry<String, Table> table : givenTables().entrySet()) {
      if (table.getValue() instanceof NodeTable ofNodes) {
        changed = changed.set("table", table.getKey(), options.tables, change.apply(ofNodes));
      }
    }
    return changed;
  }

  /** Marks values that have no text, so that the step is not taken for the usual one. */
  @Override
  public String toString() {
    return super.toString() + (hasFunction() ? ":weights=custom" : "");
  }

  /** Refuses a gadget whose parameters break an assumption on any game. */
  static Step checked(Step step) {
    Gadget gadget = (Gadget) step;
    if (!gadget.definition.assumed().isEmpty()) {
      Instance.checkParameters(gadget.resolved().definition, gadget.limits);
    }
    return gadget;
  }

  /** Does work in which the rules that read a game's answers use this solver. */
  static <T> T solvingWith(Solver solver, Supplier<T> work) {
    return RuleSolver.under(solver, work);
  }

  /** Returns whether a step is a gadget whose text defines this trait. */
  static boolean defines(Step step, CustomTrait trait) {
    return step instanceof Gadget gadget
        && gadget.definition.traits().stream().anyMatch(own -> own.name().equals(trait.toString()));
  }

  /** Returns a step's way back. That of a gadget maps answers only as its claims say. */
  static WayBack wayBack(Step step, Game input) {
    WayBack own = step.wayBackTo(input);
    if (!(step instanceof Gadget gadget)) {
      return own;
    }
    checkArgument(
        own.mapping.keepsValues(),
        "%s is a gadget, whose proof compares answers as its text says, so its way back may not map"
            + " them",
        step.name());
    return new WayBack(
        gadget.equalities.mapping(own.mapping.moves(), () -> gadget.on(input, gadget.limits)));
  }

  private <T> Gadget set(String what, String name, Map<String, StepOption<T>> declared, T value) {
    StepOption<T> option = declared.get(name);
    if (option == null) {
      throw Words.unknown(what + " of " + name(), name, declared.keySet());
    }
    return (Gadget) with(option, value);
  }

  /** Returns whether this is {@code any} for an option whose values are integers or tables. */
  private boolean unsets(String key, String value) {
    return value.strip().equals(ExpressionParser.ANY)
        && Stream.concat(integers.stream(), options.tables.values().stream())
            .anyMatch(option -> option.key.equals(options.key(key)));
  }

  private Instance on(Game game, Limits within) {
    Resolved set = resolved();
    List<String> unknowns = set.unknowns;
    if (unknowns.isEmpty()) {
      return new Instance(set.definition, set.tables, game, within);
    }
    checkArgument(
        !givenValues().containsKey(unknowns.get(0)),
        "%s needs a value for %s; only prove and falsify take any",
        name(),
        unknowns.get(0));
    String required = usage().replaceAll("\\[:.*?]", "").replaceFirst("^[^:]*:", "");
    throw new Options(settingsOf(this).head(), Map.of()).missing(required).get();
  }

  @SuppressWarnings("ReferenceEquality")
  private Resolved resolved() {
    Resolved known = resolved;
    if (known == null || known.settings != settingsOf(this)) {
      Map<String, @Nullable Expression> values = new HashMap<>();
      givenValues().forEach((name, value) -> values.put(name, value.expression()));
      Definition set = definition.with(values);
      Map<String, Table> tables = givenTables();
      Stream<String> unknowns =
          Stream.concat(
              set.parameters().stream()
                  .filter(p -> p.value() == null)
                  .map(Definition.Parameter::name),
              set.allTables().stream().filter(table -> !tables.containsKey(table)));
      known = new Resolved(settingsOf(this), set, tables, unknowns.toList());
      resolved = known;
    }
    return known;
  }

  private Optional<Definition> runningDefinition() {
    Optional<String> start = definition.usesStart() ? option(StepOption.START) : Optional.empty();
    return hasFunction()
        ? Optional.empty()
        : Optional.of(resolved().definition.written(Options.head(toString()), start));
  }

  private Map<String, Table> givenTables() {
    Map<String, Table> tables = new LinkedHashMap<>();
    options.tables.forEach(
        (name, option) -> {
          if (settingsOf(this).given().containsKey(option.key)) {
            tables.put(name, option(option));
          }
        });
    return tables;
  }

  private boolean hasFunction() {
    return givenValues().values().stream().anyMatch(value -> value.text().isEmpty());
  }

  private Map<String, Value> givenValues() {
    Map<String, Value> values = new HashMap<>();
    settingsOf(this)
        .expressions()
        .forEach(
            (key, open) -> values.put(key, new Value(open.text(), open.expression().numerator())));
    for (Settings.Given<?> given : settingsOf(this).given().values()) {
      if (given.value() instanceof Value value) {
        values.put(given.option().key, value);
      } else if (given.value() instanceof BigInteger value) {
        values.put(given.option().key, new Value(value.toString(), Expression.of(value)));
      }
    }
    return values;
  }

  private static Definition define(String text) {
    try {
      return define(text, "gadget", List.of(), Limits.DEFAULT);
    } catch (FormatException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static Definition define(String text, String file, List<Step> available, Limits limits)
      throws FormatException {
    return GadgetParser.parse(
        text, file, customTraits(available), trait -> Traits.of(trait, file, limits), limits);
  }

  /** Returns the traits that these steps mention, and Ergon's own. */
  private static List<AnyTrait> customTraits(List<Step> steps) {
    List<AnyTrait> traits = new ArrayList<>();
    steps.forEach(step -> traits.addAll(AnyTrait.customIn(step.contract())));
    traits.addAll(List.of(AnyTrait.of(Steps.BINARY), AnyTrait.of(Steps.UNIT_WEIGHTS)));
    return traits;
  }

  private static StepSpec spec(
      String text,
      Definition definition,
      List<StepOption<BigInteger>> integers,
      GadgetOptions options) {
    for (StepOption<BigInteger> integer : integers) {
      checkArgument(
          options.parameters.remove(integer.key) != null && integer.usual == null,
          "the option %s must be a parameter of the gadget, and have no default",
          integer.key);
    }
    Contract ofAnswers = new Equalities(definition).contract();
    // A reduction shows its real sizes, so claims on them are listed only if nothing else is.
    boolean withSizes = ofAnswers.preserves().isEmpty() && definition.claims().isEmpty();
    Contract contract = ofAnswers.claiming(GadgetParser.claimsIn(text, definition, withSizes));
    StepSpec spec = StepSpec.of(definition.name(), contract).withSummary(definition.summary());
    for (StepOption<?> option :
        Iterables.concat(integers, options.parameters.values(), options.tables.values())) {
      spec = spec.withOptions(option);
    }
    return definition.usesStart() ? spec.withOptions(StepOption.START) : spec;
  }
}
