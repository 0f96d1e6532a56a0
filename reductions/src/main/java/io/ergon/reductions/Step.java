package io.ergon.reductions;

import io.ergon.model.Game;
import io.ergon.model.LimitException;
import io.ergon.model.Limits;
import io.ergon.model.Solver;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.number.Guards;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;

/**
 * One game transformer. The original nodes keep their names and their order in its output, and new
 * nodes follow them.
 *
 * <p>To write your own, give a {@link Gadget} its text, or extend {@link EdgeGadget}, {@link
 * NodeGadget}, or this class for anything else. {@link ServiceLoader} finds it for {@link
 * Pipeline#parse}. Its contract is taken on trust, so test it with {@code
 * io.ergon.certify.Falsifier}. It must be safe to use from several threads. Setting an option makes
 * a shallow copy.
 */
public abstract non-sealed class Step implements Reduction, Cloneable {
  /** Replaced only in a copy that nobody has seen yet. */
  private volatile Settings settings;

  /** Makes a step whose name, of lower-case letters, digits and hyphens, stands in pipelines. */
  protected Step(String name, Contract contract) {
    this(StepSpec.of(name, contract));
  }

  /** Makes a step with options, or a summary. */
  protected Step(StepSpec spec) {
    settings = new Settings(spec);
  }

  /** Returns the name in a pipeline. */
  public final String name() {
    return settings.spec().name();
  }

  @Override
  public final Contract contract() {
    return settings.contract();
  }

  @Override
  public final Reduced apply(Game game) {
    return Pipeline.of(this).apply(game);
  }

  /**
   * Returns the value of one of this step's options.
   *
   * @throws IllegalArgumentException if it has neither been given nor has a default
   */
  public final <T> T option(StepOption<T> option) {
    return settings.get(option);
  }

  /** Returns this step with a value for one of its options. */
  public final <T> Step with(StepOption<T> option, T value) {
    return copy(settings.with(option, value));
  }

  /**
   * Returns this step with a value for each option that was given as an expression, such as {@code
   * fee=2*W}. A pipeline calls this with the game that the step receives.
   */
  public Step computedFor(Game game) {
    return settings.expressions().isEmpty() ? this : copy(settings.on(game));
  }

  /** Returns the name with its options, as {@code ergon list} shows it. */
  public String usage() {
    return settings.usage();
  }

  /** Returns a sentence on the construction and the size of its output. */
  public String summary() {
    String declared = settings.spec().summary;
    return declared.isEmpty() ? "Provided by " + getClass().getName() + "." : declared;
  }

  /** Returns the exact size of the output without building it, if the step can tell. */
  public Optional<Size> size(Game game) {
    return Optional.empty();
  }

  /**
   * Tests what this step promises beyond its contract's claims and traits, such as a bound.
   *
   * @return how the promise fails on this input and its output, if it does
   */
  public Optional<Violation> checkRelation(Game input, Game output, Solver solver) {
    return Optional.empty();
  }

  /**
   * Builds the output, which keeps the input's start unless it declares one. The pipeline has
   * checked that the game has what the contract needs.
   */
  protected abstract Game transform(Game game);

  /**
   * Builds the output within the user's limits. By default it refuses a {@link #size} above them,
   * calls {@link #transform(Game)}, and refuses an output above them.
   *
   * @throws LimitException if a limit would be exceeded
   */
  protected Game transformWithin(Game game, Limits limits) {
    Guards.checkEdges(
        size(game).map(Size::edges).orElse(game.edgeCount()), limits, "the output of " + name());
    Game output = transform(game);
    Guards.checkEdges(FlatGame.of(output).stored.edgeCount(), limits, "the output of " + name());
    return output;
  }

  /**
   * Says how the output's answers and moves map to this input. By default the answers are equal.
   */
  protected WayBack wayBackTo(Game input) {
    return WayBack.VALUES;
  }

  /**
   * Returns this step with the options that a pipeline's text gives it. By default they are those
   * of its {@link StepSpec}.
   *
   * @throws IllegalArgumentException if an option is unknown, missing or wrong
   */
  protected Step withOptions(Map<String, String> options) {
    Settings parsed = settings.parse(options);
    return options.isEmpty() ? this : copy(parsed);
  }

  /**
   * Returns this step for generated games, whose nodes are named 0, 1 and so on, however few they
   * are. Override it if an option other than {@link StepOption#START} names nodes.
   */
  protected Step forGeneratedGames() {
    return this;
  }

  /**
   * Returns the step that a pipeline runs in place of this one on a parity game, if there is one.
   * It must be declared as {@link StepSpec#keepingParityGames}.
   */
  protected Optional<Step> formForParityGames() {
    return Optional.empty();
  }

  /** Tests a claim across this step alone, as {@link #checkRelation} may want to. */
  protected Optional<Violation> checkClaim(Claim claim, Game input, Game output, Solver solver) {
    Stage stage = new Stage(this, contract(), input, output, Gadget.wayBack(this, input));
    return new Reduced(input, List.of(stage), contract())
        .mismatch(
            claim, solver.solve(input, claim.objective()), solver.solve(output, claim.objective()));
  }

  /** Returns the step as it is written in a pipeline. */
  @Override
  public String toString() {
    return settings.text();
  }

  // What follows takes the step as an argument, so that it cannot clash with a subclass's methods.

  static Settings settingsOf(Step step) {
    return step.settings;
  }

  static Step withSettings(Step step, Settings others) {
    return step.copy(others);
  }

  /** Returns the game as the step is to receive it. */
  static Game started(Step step, Game game) {
    return hasStart(step)
        ? game.withStart(step.option(StepOption.START).map(game::node).orElse(game.start()))
        : game;
  }

  /** Returns the step without a start node of its own. */
  static Step atStartOfGame(Step step) {
    return hasStart(step) ? step.with(StepOption.START, Optional.empty()) : step;
  }

  private static boolean hasStart(Step step) {
    return step.settings.spec().options.contains(StepOption.START);
  }

  private Step copy(Settings others) {
    try {
      Step copy = (Step) super.clone();
      copy.settings = others;
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
