package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.Solution;
import io.ergon.reductions.chance.FairCoins;
import io.ergon.reductions.chance.ToDiscounted;
import io.ergon.reductions.chance.ToStochastic;
import io.ergon.reductions.steps.BinaryChoices;
import io.ergon.reductions.steps.Bipartize;
import io.ergon.reductions.steps.CompleteBipartite;
import io.ergon.reductions.steps.CreditTest;
import io.ergon.reductions.steps.Dual;
import io.ergon.reductions.steps.Exec;
import io.ergon.reductions.steps.MergeParallelEdges;
import io.ergon.reductions.steps.NodeWeights;
import io.ergon.reductions.steps.ParityToEnergy;
import io.ergon.reductions.steps.Potential;
import io.ergon.reductions.steps.RemoveSelfLoops;
import io.ergon.reductions.steps.Round;
import io.ergon.reductions.steps.Shift;
import io.ergon.reductions.steps.SplitParallelEdges;
import io.ergon.reductions.steps.Unary;
import io.ergon.reductions.steps.WinEverywhere;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Ergon's steps. {@code n}, {@code m} and {@code W} are the nodes, edges and largest absolute
 * weight of the game that a step receives. Each step takes time linear in its output, unless it
 * says otherwise.
 *
 * <p>The structural steps also take a parity game, and return one: {@link #removeSelfLoops}, {@link
 * #bipartize}, {@link #binaryChoices}, {@link #splitParallelEdges}, {@link #mergeParallelEdges} and
 * {@link #dual}. A new node gets the priority 0, and winners lift.
 */
public final class Steps {
  /** No node has more than two edges. */
  public static final CustomTrait BINARY = BinaryChoices.BINARY;

  /** Every weight is -1, 0 or 1. */
  public static final CustomTrait UNIT_WEIGHTS = Unary.UNIT_WEIGHTS;

  private Steps() {}

  /**
   * Turns each loop of weight {@code w} into two edges of weight {@code w}, through a new node of
   * the other player. Preserves energies and mean payoffs: the cycle doubles in weight and length.
   */
  public static Step removeSelfLoops() {
    return RemoveSelfLoops.STEP;
  }

  /**
   * Gives each edge within one player's nodes a middle node of the other player. Preserves
   * energies, since no sum changes, but not mean payoffs, since lengths do.
   */
  public static Step bipartize() {
    return Bipartize.STEP;
  }

  /**
   * Lets Alice return to the game's start for {@code -nW}, and Bob for {@code nW}, after each edge.
   * The winner at the start then wins everywhere: a return costs the loser more than any path
   * gains. Gives {@code n + 2m} nodes and {@code 5m} edges.
   */
  public static Step winEverywhere() {
    return WinEverywhere.STEP;
  }

  /** As {@link #winEverywhere()}, for the named start node. */
  public static Step winEverywhere(String start) {
    return winEverywhere().with(StepOption.START, Optional.of(start));
  }

  /** As {@link #winEverywhere()}, with other weights, for which its contract is a conjecture. */
  public static Step winEverywhere(GadgetWeights weights) {
    return WinEverywhere.STEP
        .withParameter("down", weights.alice().andThen(BigInteger::negate))
        .withParameter("up", weights.bob());
  }

  /**
   * Adds Alice's missing edges at {@code -nW} and Bob's at {@code n^2 W}. Needs a bipartite game
   * that one player wins everywhere, and preserves that winner: a cycle through an added edge of
   * the loser's is outweighed by it. Takes time and memory linear in its <em>input</em>.
   */
  public static Step completeBipartite() {
    return CompleteBipartite.STEP;
  }

  /**
   * As {@link #completeBipartite()}, with other weights, for which its contract is a conjecture. If
   * an added edge is better for its owner than a real one, all of them are spelled out.
   */
  public static Step completeBipartite(GadgetWeights weights) {
    return CompleteBipartite.STEP
        .withParameter("alice", weights.alice().andThen(BigInteger::negate))
        .withParameter("bob", weights.bob());
  }

  /**
   * Adds {@code p(u) - p(v)} to each edge from {@code u} to {@code v}; a node that is not in the
   * map gets 0. Preserves winners and mean payoffs, since cycles keep their weight. Energies are
   * {@code p + e'} only if {@code 0 <= p <= e*}, so the lift checks them, in linear time.
   */
  public static Step potential(Map<String, BigInteger> byName) {
    return Potential.STEP.withTable("p", byName);
  }

  /** As {@link #potential(Map)}, with a pure function of the game and a node's number. */
  public static Step potential(BiFunction<Game, Integer, BigInteger> potential) {
    return Potential.STEP.withTable(
        "p",
        game ->
            IntStream.range(0, game.nodeCount()).mapToObj(u -> potential.apply(game, u)).toList());
  }

  /**
   * As {@link #potential(Map)}, with the finite energies of a solution, such as that of a rounded
   * game. Its nodes are matched by name.
   *
   * @throws IllegalArgumentException if it holds no energies
   */
  public static Step potential(Solution energies) {
    checkArgument(
        energies.objective() == Objective.ENERGY,
        "a potential is made of energies, and this solution is for the objective %s",
        energies.objective());
    Map<String, BigInteger> byName = new LinkedHashMap<>();
    for (int u = 0; u < energies.game().nodeCount(); u++) {
      if (energies.covers(u) && energies.energy(u).isFinite()) {
        byName.put(energies.game().name(u), energies.energy(u).value());
      }
    }
    return potential(byName);
  }

  /**
   * Rounds each weight up to a multiple of {@code B}. Preserves nothing exactly: {@code e' <= e*},
   * since higher weights only help Alice, and {@code e* <= e' + nB} if the penalty is at least
   * {@code B}.
   */
  public static Step round(BigInteger multiple) {
    return Gadget.checked(Round.STEP.with(Round.MULTIPLE, multiple));
  }

  /** As {@link #round(BigInteger)}. */
  public static Step round(long multiple) {
    return round(BigInteger.valueOf(multiple));
  }

  /**
   * Lets Bob return to the game's start for {@code credit} after each edge. Alice then wins there
   * exactly when that much energy suffices, since otherwise he closes a negative cycle. Gives
   * {@code n + m} nodes and {@code 3m} edges.
   */
  public static Step creditTest(BigInteger credit) {
    return Gadget.checked(CreditTest.STEP.with(CreditTest.CREDIT, credit));
  }

  /** As {@link #creditTest(BigInteger)}, for the named start node. */
  public static Step creditTest(BigInteger credit, String start) {
    return creditTest(credit).with(StepOption.START, Optional.of(start));
  }

  /** As {@link #creditTest(BigInteger)}. */
  public static Step creditTest(long credit) {
    return creditTest(BigInteger.valueOf(credit));
  }

  /** As {@link #creditTest(BigInteger, String)}. */
  public static Step creditTest(long credit, String start) {
    return creditTest(BigInteger.valueOf(credit), start);
  }

  /**
   * Turns each weight {@code w} into {@code q * w - p}, and so each mean payoff. Alice then wins
   * exactly where the mean payoff was at least {@code p/q}.
   */
  public static Step shift(BigFraction by) {
    return Shift.by(by);
  }

  /**
   * Swaps the players and negates the weights, and so the mean payoffs. Winners swap, except where
   * the mean payoff is 0.
   */
  public static Step dual() {
    return Dual.STEP;
  }

  /**
   * Weighs the edges of a parity game so that each node outweighs all lower ones of the opposite
   * parity together. Preserves winners and winning strategies, since the highest priority on a
   * cycle then decides its sign. Weights have {@code O(d log n)} bits for {@code d} priorities.
   */
  public static Step parityToEnergy() {
    return new ParityToEnergy();
  }

  /**
   * Moves weights onto middle nodes, so that all edges of a node weigh the same. Preserves
   * energies, since no sum changes.
   */
  public static Step nodeWeights() {
    return NodeWeights.STEP;
  }

  /** Gives each repeated edge a middle node. Preserves energies, since no sum changes. */
  public static Step splitParallelEdges() {
    return SplitParallelEdges.STEP;
  }

  /**
   * Keeps only the owner's best of the edges with the same ends. Preserves energies, mean payoffs
   * and every trait, since nobody needs a worse edge to the same node.
   */
  public static Step mergeParallelEdges() {
    return new MergeParallelEdges();
  }

  /**
   * Turns each node with more than two edges into a balanced tree of its owner's nodes. Preserves
   * energies, since no sum changes, and establishes {@link #BINARY}.
   */
  public static Step binaryChoices() {
    return new BinaryChoices();
  }

  /**
   * Turns each edge of weight {@code w} into {@code |w|} edges of weight 1 or -1. Preserves
   * energies, since such a path is lowest at one of its ends, and establishes {@link
   * #UNIT_WEIGHTS}.
   */
  public static Step unary() {
    return new Unary();
  }

  /**
   * Makes a discounted game, with a discount so near 1 that mean payoffs, winners and optimal moves
   * can be read off its values. A pipeline with this step runs by {@link Pipeline#reduce}.
   */
  public static Step toDiscounted() {
    return new ToDiscounted();
  }

  /**
   * As {@link #toDiscounted()}, with your discount. A smaller one than that step's promises
   * nothing.
   */
  public static Step toDiscounted(BigFraction discount) {
    return toDiscounted().with(ToDiscounted.DISCOUNT, discount);
  }

  /** Makes a simple stochastic game of a discounted game. Values and optimal moves lift. */
  public static Step toStochastic() {
    return new ToStochastic();
  }

  /**
   * Leaves a simple stochastic game with at most two edges at a node, and only fair coins. Values
   * and optimal moves lift.
   */
  public static Step fairCoins() {
    return new FairCoins();
  }

  /**
   * Pipes the game, as {@code eg}, through a program, without a shell. It promises nothing.
   * Applying it throws {@link UncheckedIOException}, with the program's error output, if that
   * fails.
   *
   * @param command a program's path, or a program and its arguments between spaces
   */
  public static Step exec(String command, Duration limit) {
    return new Exec().with(Exec.COMMAND, command).with(Exec.TIMEOUT, limit);
  }

  /**
   * Returns one of each step that a pipeline's text can name: Ergon's own, then those that {@link
   * ServiceLoader} finds through the class loader. Their options hold placeholders. A plugin
   * replaces a step of its name that Ergon has gained since 1.0.0, so that no new step breaks one.
   */
  public static List<Step> available(ClassLoader loader) {
    ServiceLoader<Step> plugins = ServiceLoader.load(Step.class, loader);
    if (plugins.findFirst().isEmpty()) {
      // A gadget is parsed only when a search for a name reaches it.
      return Collections.unmodifiableList(Lists.transform(table(), listed -> listed.step.get()));
    }
    Map<String, Step> steps = new LinkedHashMap<>();
    Set<String> replaceable = new HashSet<>();
    for (Listed listed : table()) {
      steps.put(listed.step.get().name(), listed.step.get());
      if (!listed.since.equals("1.0.0")) {
        replaceable.add(listed.step.get().name());
      }
    }
    for (Step step : plugins) {
      checkArgument(
          steps.remove(step.name()) == null || replaceable.remove(step.name()),
          "two steps are named %s; one is %s",
          step.name(),
          step.getClass().getName());
      steps.put(step.name(), step);
    }
    return List.copyOf(steps.values());
  }

  /** One of Ergon's steps, and the first release that had it. */
  private record Listed(String since, Supplier<Step> step) {
    Listed {
      step = Suppliers.memoize(step::get);
    }
  }

  private static List<Listed> table() {
    return List.of(
        new Listed("1.0.0", Steps::removeSelfLoops),
        new Listed("1.0.0", Steps::bipartize),
        new Listed("1.0.0", Steps::winEverywhere),
        new Listed("1.0.0", Steps::completeBipartite),
        new Listed("1.0.0", () -> potential(Map.of())),
        new Listed("1.0.0", () -> round(BigInteger.ONE)),
        new Listed("1.0.0", () -> creditTest(BigInteger.ZERO)),
        new Listed("1.0.0", () -> shift(BigFraction.ZERO)),
        new Listed("1.0.0", Steps::dual),
        new Listed("1.0.0", Steps::parityToEnergy),
        new Listed("1.0.0", Steps::nodeWeights),
        new Listed("1.0.0", Steps::splitParallelEdges),
        new Listed("1.0.0", () -> new Exec().with(Exec.COMMAND, "cat")),
        new Listed("1.1.0", Steps::binaryChoices),
        new Listed("1.1.0", Steps::unary),
        new Listed("1.1.0", Steps::toDiscounted),
        new Listed("1.1.0", Steps::toStochastic),
        new Listed("1.1.0", Steps::fairCoins),
        new Listed("1.3.0", Steps::mergeParallelEdges));
  }

  static Optional<Step> builtIn(String name) {
    return table().stream()
        .map(listed -> listed.step.get())
        .filter(step -> step.name().equals(name))
        .findFirst();
  }

  static boolean isBuiltIn(Step step) {
    return step.getClass().getPackageName().equals(Dual.class.getPackageName());
  }
}
