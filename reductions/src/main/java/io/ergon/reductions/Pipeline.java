package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import io.ergon.model.AnyGame;
import io.ergon.model.Game;
import io.ergon.model.Limits;
import io.ergon.model.Solver;
import io.ergon.model.chance.ChanceGame;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.Kind;
import io.ergon.model.io.Format;
import io.ergon.reductions.chance.ChanceStage;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * An immutable chain of steps, whose contract is computed from theirs.
 *
 * <pre>{@code
 * Reduced hard = Pipeline.of(winEverywhere("a"), bipartize(), completeBipartite()).apply(game);
 * Player winner = hard.lift(solver.solve(hard.game())).winner("a");
 * }</pre>
 */
public final class Pipeline implements Reduction {
  private final List<Step> steps;
  private final boolean forced;
  private final Limits limits;
  private final Contract intended;

  private Pipeline(List<Step> steps, boolean forced, Limits limits) {
    this.steps = Kinds.joined(steps);
    this.forced = forced;
    this.limits = limits;
    CustomTrait.checkOneMeaning(this.steps);
    intended = compose(this.steps, forced);
  }

  /**
   * Chains steps and pipelines. If any of them is forced, so is the result, and the last limits
   * that were set hold for all.
   *
   * @throws UnsoundPipelineException if a step needs something that earlier ones may destroy
   */
  public static Pipeline of(Reduction... parts) {
    List<Step> steps = new ArrayList<>();
    boolean forced = false;
    Limits limits = Limits.DEFAULT;
    for (Reduction part : parts) {
      if (part instanceof Pipeline pipeline) {
        steps.addAll(pipeline.steps);
        forced |= pipeline.forced;
        limits = pipeline.limits.equals(Limits.DEFAULT) ? limits : pipeline.limits;
      } else {
        steps.add((Step) part);
      }
    }
    return new Pipeline(steps, forced, limits);
  }

  /** Chains steps without checking what they need. The result promises nothing. */
  public static Pipeline forced(Step... steps) {
    return new Pipeline(List.of(steps), true, Limits.DEFAULT);
  }

  /**
   * Reads a pipeline such as {@code round:multiple=8,my.gadget:up=3*W,bipartize}. An {@code exec}
   * step in the text starts a program when applied, so parse only text that you trust.
   *
   * @throws IllegalArgumentException if a step or an option is unknown, or the order is unsound
   * @throws UncheckedIOException if the file of a gadget or a potential cannot be read
   */
  public static Pipeline parse(String text) {
    return parse(text, Steps.available(Thread.currentThread().getContextClassLoader()), false);
  }

  /** As {@link #parse(String)}, over the given steps, and {@linkplain #forced forced} if asked. */
  public static Pipeline parse(String text, List<Step> available, boolean forced) {
    return parse(text, available, forced, Limits.DEFAULT);
  }

  /**
   * As {@link #parse(String, List, boolean)}, with limits for the gadgets' files and the stages.
   */
  public static Pipeline parse(String text, List<Step> available, boolean forced, Limits limits) {
    return new Pipeline(PipelineText.parse(text, available, limits), forced, limits);
  }

  /**
   * Returns the fewest steps after which a format can hold a game. They preserve winners, and the
   * energies of an energy game. No step makes a parity game, as {@code pg} would need.
   */
  public static Pipeline fitting(Game game, Format format) {
    return Fitting.fewest(game, format);
  }

  /**
   * As {@link #fitting(Game, Format)}, for the result of a reduction. These steps keep each trait
   * that it promises, and what it preserves if any can.
   *
   * @throws IllegalArgumentException if the format cannot hold the game with those traits
   */
  public static Pipeline fittingResult(Reduced reduced, Format format) {
    return Fitting.keepingPromises(reduced, format);
  }

  /** Returns whether the steps run without what they need, so that nothing is promised. */
  public boolean isForced() {
    return forced;
  }

  /** Returns the steps, in order. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns the limits that its stages must keep. */
  public Limits limits() {
    return limits;
  }

  /** Returns this pipeline with another bound on the edges that a stage may spell out. */
  public Pipeline withLimits(Limits others) {
    return new Pipeline(steps, forced, others);
  }

  /**
   * Returns this pipeline for generated games, whose nodes are named 0, 1 and so on. Steps use the
   * game's start, and a table of potentials applies by number or, if it has other names, by row.
   */
  public Pipeline forAnyGame() {
    return new Pipeline(
        Lists.transform(steps, step -> Step.atStartOfGame(step.forGeneratedGames())),
        forced,
        limits);
  }

  /** Returns whether this takes parity games and not energy games. */
  public boolean takesParityGame() {
    return !steps.isEmpty() && Kinds.takenBy(steps.get(0)) == Kind.PARITY;
  }

  /**
   * Returns this pipeline as it runs on parity games, if it does. The structural steps then keep a
   * parity game one, and preserve its winners. {@link #apply} picks this form by itself.
   */
  public Optional<Pipeline> forParityGames() {
    return takesParityGame()
        ? Optional.of(this)
        : Kinds.onParityGames(steps).map(forms -> new Pipeline(forms, forced, limits));
  }

  /** Returns whether this ends in a game with chance, which {@link #apply} cannot return. */
  public boolean makesChanceGame() {
    return !steps.isEmpty() && steps.get(steps.size() - 1) instanceof ChanceStep;
  }

  /** Returns the steps before the first that makes a game with chance. */
  public Pipeline energyPart() {
    return new Pipeline(
        steps.stream().takeWhile(step -> !(step instanceof ChanceStep)).toList(), forced, limits);
  }

  @Override
  public Contract contract() {
    return forced ? Contract.NOTHING : intended;
  }

  /** Returns what would be preserved if every step had what it needs: the claims worth testing. */
  public Set<Claim> intendedClaims() {
    return intended.preserves();
  }

  /**
   * {@inheritDoc}
   *
   * <p>It solves nothing, so {@link Trait#ONE_WINNER} must be established by a step, unless the
   * game is complete bipartite.
   *
   * @throws IllegalArgumentException if this {@link #makesChanceGame}
   */
  @Override
  public Reduced apply(Game game) {
    return forKindOf(game).run(game, trait -> trait.isEvident(game), "does not show it");
  }

  /**
   * As {@link #apply(Game)}, but solves the game if a step needs it to have one winner. A gadget
   * whose rules read answers uses this solver too, and not the default one.
   */
  public Reduced apply(Game game, Solver solver) {
    Pipeline form = forKindOf(game);
    return Gadget.solvingWith(
        solver, () -> form.run(game, trait -> trait.holds(game, solver), "does not have it"));
  }

  /**
   * Reduces a game of any kind, whatever kind the steps make of it. {@link #apply(Game)} does the
   * same with narrower types, where no game has chance.
   *
   * @throws IllegalArgumentException if the first step takes another kind of game
   */
  public AnyReduced reduce(AnyGame game) {
    return forKindOf(game).through(game, Pipeline::apply);
  }

  /** As {@link #reduce(AnyGame)}, but solves the game if a step needs it to have one winner. */
  public AnyReduced reduce(AnyGame game, Solver solver) {
    return forKindOf(game).through(game, (part, plain) -> part.apply(plain, solver));
  }

  private AnyReduced through(AnyGame game, BiFunction<Pipeline, Game, Reduced> apply) {
    if (game instanceof Game plain && !makesChanceGame()) {
      return apply.apply(this, plain);
    }
    Reduced before = game instanceof Game plain ? apply.apply(energyPart(), plain) : null;
    AnyGame entry = before == null ? game : before.game();
    List<ChanceStage> stages = new ArrayList<>();
    for (ChanceStep step : Iterables.filter(steps, ChanceStep.class)) {
      AnyGame input = stages.isEmpty() ? entry : stages.get(stages.size() - 1).game();
      Step computed = input instanceof Game plain ? step.computedFor(plain) : step;
      stages.add(((ChanceStep) computed).stageFrom(input, forced, limits));
    }
    return new ChanceReduced(before, entry, stages);
  }

  /**
   * As {@link #reduce(AnyGame)}, where the result has chance.
   *
   * @deprecated {@link #reduce(AnyGame)} takes every pipeline.
   */
  @Deprecated(since = "1.2.0")
  public ChanceReduced applyChance(AnyGame game) {
    checkArgument(
        makesChanceGame() || game instanceof ChanceGame,
        "the pipeline makes no game with chance; call reduce");
    return (ChanceReduced) reduce(game);
  }

  private Reduced run(Game game, Predicate<Trait> holds, String lack) {
    if (makesChanceGame()) {
      throw new IllegalArgumentException(
          this
              + " makes "
              + Kinds.madeBy(steps.get(steps.size() - 1))
              + ", which is no Game; call Pipeline.reduce");
    }
    Contract contract = contract();
    if (!contract.needs().stream().allMatch(holds)) {
      throw refusal(contract.needs().stream().filter(holds.negate()).toList(), lack);
    }
    List<Stage> stages = new ArrayList<>(steps.size());
    Game current = game;
    for (Step step : steps) {
      // A step works on integers; only the source keeps the units of its file.
      Stage stage = run(step, FlatGame.of(current).integral(), FlatGame.of(game).scale());
      stages.add(stage);
      current = stage.game();
    }
    return new Reduced(game, stages, contract);
  }

  private Stage run(Step step, Game input, BigInteger scale) {
    for (CustomTrait trait : step.contract().customNeeds()) {
      if (!forced && !trait.holds(input)) {
        throw new UnsoundPipelineException(step, trait);
      }
    }
    Game started = Step.started(step, input);
    Step computed = step.computedFor(FlatGame.of(started).withScale(scale));
    Game output = computed.transformWithin(started, limits);
    // A lone step that takes a parity game may return one without saying so.
    checkArgument(
        Kind.of(output) == Kinds.madeBy(step)
            || (output.isParity() && takesParityGame() && steps.size() == 1),
        "%s must return %s",
        step.name(),
        Kinds.madeBy(step));
    checkArgument(
        FlatGame.of(input).names.isPrefixOf(FlatGame.of(output).names),
        "%s must keep the original nodes first, with their names",
        step.name());
    if (FlatGame.of(output).declaredStart < 0 && started.start() > 0) {
      output = output.withStart(started.start());
    }
    WayBack back = Gadget.wayBack(computed, started);
    checkArgument(
        back.mapping.fits(input, output),
        "the way back of %s does not fit: each old node needs its potential, and its old number of"
            + " edges if moves are to lift",
        step.name());
    return new Stage(step, forced ? Contract.NOTHING : step.contract(), input, output, back);
  }

  Pipeline atStartOfGame() {
    return new Pipeline(Lists.transform(steps, Step::atStartOfGame), forced, limits);
  }

  /**
   * Returns the text that {@link #parse} reads, unless a step has settings that only Java can give.
   */
  @Override
  public String toString() {
    return Joiner.on(',').join(steps);
  }

  private static Contract compose(List<Step> steps, boolean forced) {
    boolean takesChance =
        !steps.isEmpty() && Kinds.takenBy(steps.get(0)).compareTo(Kind.ENERGY) > 0;
    Contract sum = takesChance ? Contract.VALUES : Contract.EVERYTHING;
    // For each trait that was established and then lost, the step that did not keep it.
    Map<Trait, Step> losers = new EnumMap<>(Trait.class);
    for (Step step : steps) {
      Set<Trait> lacking = sum.lacking(step.contract());
      if (!forced && !lacking.isEmpty()) {
        throw new UnsoundPipelineException(
            step, lacking, "the steps before it do not ensure that", losers);
      }
      Set<Trait> established = sum.establishes();
      sum = sum.then(step.contract(), step.toString());
      Sets.difference(established, sum.establishes()).forEach(lost -> losers.put(lost, step));
    }
    return sum;
  }

  private UnsoundPipelineException refusal(List<Trait> missing, String lack) {
    Step needy =
        steps.stream()
            .filter(step -> step.contract().needs().contains(missing.get(0)))
            .findFirst()
            .orElseThrow();
    return new UnsoundPipelineException(
        needy,
        missing.stream().filter(needy.contract().needs()::contains).toList(),
        "no step ensures that, and the game " + lack,
        Map.of());
  }

  /** Returns the form of this pipeline that takes the game, and refuses a game that none takes. */
  Pipeline forKindOf(AnyGame game) {
    Pipeline form = Kind.of(game) == Kind.PARITY ? forParityGames().orElse(this) : this;
    Kinds.check(form.steps, Kind.of(game));
    return form;
  }
}
