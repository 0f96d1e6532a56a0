package io.ergon.reductions;

import com.google.common.collect.Maps;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Numbers;
import io.ergon.model.text.Options;
import io.ergon.reductions.bound.StageBounds;
import io.ergon.reductions.gadget.meaning.Instance;
import io.ergon.reductions.gadget.meaning.NodeTable;
import io.ergon.reductions.gadget.meaning.Table;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.lift.Mapping;
import io.ergon.reductions.lift.StageData;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One step's part in a {@link Reduced}: the game that it made, and what it promises of it. */
public final class Stage implements AnyStage {
  /** The step, or its text if this stage was read from a trace. */
  private final Object step;

  private final Contract contract;
  private final Game game;
  final Mapping mapping;

  private final Game input;

  /** Set if this stage was read from a trace. */
  private final @Nullable StageData stored;

  Stage(Step step, Contract contract, Game input, Game game, WayBack wayBack) {
    this(step, contract, input, game, wayBack.mapping, null);
  }

  Stage(Game input, StageData stored) {
    this(
        stored.step(),
        stored.contract().claiming(stored.claims()),
        input,
        stored.game(),
        stored.mapping(),
        stored);
  }

  private Stage(
      Object step,
      Contract contract,
      Game input,
      Game game,
      Mapping mapping,
      @Nullable StageData stored) {
    this.step = step;
    this.contract = contract;
    this.input = input;
    this.game = game;
    this.mapping = mapping;
    this.stored = stored;
  }

  /** Returns the step as it is written in a pipeline. */
  @Override
  public String step() {
    return step.toString();
  }

  /** Returns the step's contract, or none at all if the pipeline was forced. */
  @Override
  public Contract contract() {
    return contract;
  }

  /** Returns the game that the step made. */
  @Override
  public Game game() {
    return game;
  }

  /** Returns the text of the step, if it is a {@link Gadget} other than Ergon's own. */
  public Optional<String> rule() {
    return step instanceof Gadget gadget && !Steps.isBuiltIn(gadget)
        ? gadget.rule()
        : Optional.ofNullable(stored).map(StageData::rule);
  }

  StageData data() {
    return stored != null
        ? stored
        : new StageData(
            step(),
            contract,
            contract.claims(),
            game,
            mapping,
            rule().orElse(null),
            tablesOfBounds());
  }

  /** Returns the step on its input, if it is a gadget whose claims are promised. No rule is run. */
  Optional<Instance> claimant() {
    if (contract.claims().isEmpty()) {
      return Optional.empty();
    }
    if (stored == null) {
      return step instanceof Gadget gadget
          ? Optional.of(Instance.of(gadget, input))
          : Optional.empty();
    }
    Map<String, Table> tables = new HashMap<>();
    stored
        .tables()
        .forEach(
            (name, entries) ->
                tables.put(
                    name,
                    NodeTable.computed(
                        unused ->
                            IntStream.range(0, entries.size()).mapToObj(entries::get).toList())));
    Game started = game.start() < input.nodeCount() ? input.withStart(game.start()) : input;
    return storedGadget()
        .flatMap(Definition::of)
        .map(
            gadget ->
                new Instance(gadget, tables, FlatGame.of(started).integral(), Limits.DEFAULT));
  }

  /** A trace holds the text of a user's gadget, and only the name and options of a built-in one. */
  private Optional<Gadget> storedGadget() {
    if (rule().isPresent()) {
      // These lines may name the traits of a plugin, and bounds do not need them.
      return Optional.of(
          Gadget.parse(rule().get().replaceAll("(?m)^(needs|establishes|keeps)\\b.*", "")));
    }
    return Steps.builtIn(Options.head(step()))
        .filter(
            own ->
                own instanceof Gadget gadget
                    && Definition.of(gadget).filter(Stage::claimsWithoutTables).isPresent())
        .map(own -> (Gadget) Pipeline.parse(step(), List.of(own), true).steps().get(0));
  }

  private static boolean claimsWithoutTables(Definition gadget) {
    return !gadget.claims().isEmpty() && gadget.tables().isEmpty();
  }

  private Map<String, Numbers> tablesOfBounds() {
    Set<String> needed =
        step instanceof Gadget gadget && !contract.claims().isEmpty()
            ? Definition.of(gadget).map(StageBounds::tablesNeededBy).orElse(Set.of())
            : Set.of();
    return needed.isEmpty()
        ? Map.of()
        : new TreeMap<>(Maps.asMap(needed, claimant().orElseThrow()::table));
  }
}
