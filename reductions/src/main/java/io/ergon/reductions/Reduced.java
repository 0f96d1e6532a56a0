package io.ergon.reductions;

import static com.google.common.base.Preconditions.checkArgument;
import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;

import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.Objective;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.flat.Arena;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Values;
import io.ergon.model.number.Exact;
import io.ergon.reductions.bound.Knowledge;
import io.ergon.reductions.bound.StageBounds;
import io.ergon.reductions.bound.UpperBounds;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.lift.Lift;
import io.ergon.reductions.lift.Mapping;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A reduced game and the way back to its source. {@link Traces} stores it for another process. */
public final class Reduced implements AnyReduced {
  private final Game source;
  private final List<Stage> stages;
  private final Contract contract;
  private volatile int @Nullable [] origins;

  Reduced(Game source, List<Stage> stages, Contract promised) {
    this.source = source;
    this.stages = List.copyOf(stages);
    boolean startOnly =
        promised.preserves().contains(Claim.START_WINNER)
            && !promised.preserves().contains(Claim.WINNER);
    contract = startOnly && start() < 0 ? promised.without(Claim.START_WINNER) : promised;
  }

  /** Returns the game that was reduced. */
  @Override
  public Game source() {
    return source;
  }

  /** Returns the result. Its first nodes are those of the source, in their order. */
  @Override
  public Game game() {
    return inputOf(stages.size());
  }

  /** Returns what each step made. */
  @Override
  public List<Stage> stages() {
    return stages;
  }

  /** Returns one stage as a reduction of its own, from the game that its step received. */
  public Reduced stageAlone(int index) {
    return new Reduced(inputOf(index), List.of(stages.get(index)), stages.get(index).contract());
  }

  /** Returns what holds between the source and the result. */
  @Override
  public Contract contract() {
    return contract;
  }

  /**
   * Returns the node of the source that a node of the result is, or from whose edges it was made.
   * It is empty for a new node that no edge of the source leads to.
   */
  public OptionalInt origin(int node) {
    int[] known = origins;
    if (known == null) {
      known = findOrigins();
      origins = known;
    }
    return known[node] < 0 ? OptionalInt.empty() : OptionalInt.of(known[node]);
  }

  /**
   * Maps any correct solution of {@link #game} to the source, with moves where the steps allow.
   *
   * <p>The result holds only what is preserved: energies may become winners, or the winner at the
   * start alone. Asking it for more throws, and the message names the step that lost it. The given
   * solution is not verified. Where nothing is preserved, {@link #bounds} may still lift.
   *
   * @throws IllegalArgumentException if it solves another game, or nothing of it is preserved
   */
  public Solution lift(Solution solution) {
    checkArgument(solution.game().equals(game()), "this is not a solution of the reduced game");
    if (!contract.mayPreserve(Claim.of(solution.objective()))
        && !contract.preserves().contains(Claim.START_WINNER)) {
      throw new IllegalArgumentException(
          "a result for the objective "
              + solution.objective()
              + " cannot be lifted: the pipeline preserves "
              + contract.preservedInWords()
              + (contract.claims().isEmpty() || source.isParity()
                  ? ""
                  : "; Reduced.bounds lifts what its steps claim"));
    }
    FlatSolution lifted = FlatSolution.of(solution);
    for (int i = stages.size() - 1; i >= 0; i--) {
      lifted =
          Lift.through(
              inputOf(i),
              stages.get(i).data(),
              stages.get(i).contract().preservedInWords(),
              hasOneWinner(i) ? everywhere(lifted) : lifted);
    }
    return lifted;
  }

  Bounds boundsOf(Solution solution, Solver solver) {
    Knowledge known = Knowledge.of(solution);
    for (int i = stages.size() - 1; i >= 0; i--) {
      if (hasOneWinner(i)) {
        known.spreadWinner();
      }
      Stage stage = stages.get(i);
      known = StageBounds.through(inputOf(i), stage.data(), stage.claimant(), known);
    }
    boolean onMeans =
        known.states(Answer.VALUE)
            && (!known.states(Answer.ENERGY) || solution.objective() == Objective.MEAN_PAYOFF);
    if (!onMeans) {
      UpperBounds.add(known, solution, solver);
    }
    return new Bounds(known, onMeans ? Objective.MEAN_PAYOFF : Objective.ENERGY);
  }

  /**
   * Tests any claim, promised or not, on solutions of the two games for its objective.
   *
   * @return the first node at which the result's answer, mapped back, is not the source's
   */
  public Optional<Violation> mismatch(Claim claim, Solution ofSource, Solution ofGame) {
    checkArgument(
        ofSource.game().equals(source) && ofGame.game().equals(game()),
        "these are not solutions of the source and the result");
    Values values = FlatSolution.of(ofGame).values;
    if (claim.objective() == Objective.WINNER) {
      values = Values.ofWinners(values.bobWins);
    }
    checkArgument(
        values.objective() == claim.objective(),
        "the claim %s needs solutions for that objective",
        claim);
    for (int i = stages.size() - 1; i >= 0; i--) {
      Mapping back = stages.get(i).mapping;
      // Rounding such an energy could hit the right one.
      for (int u = 0; !back.energies().changesNothing() && u < source.nodeCount(); u++) {
        if (ofGame.covers(u) && back.isImpossible(values, u)) {
          return violation("the energy", u, ofSource.energy(u), "one that maps back to no energy");
        }
      }
      values = back.undo(values, inputOf(i).nodeCount());
    }
    boolean startOnly = claim == Claim.START_WINNER;
    int from = !startOnly ? 0 : start() >= 0 ? start() : source.start();
    for (int u = from; u < (startOnly ? from + 1 : source.nodeCount()); u++) {
      Player winner = values.bobWins[u] ? BOB : ALICE;
      checkArgument(ofGame.covers(u), "the solution of the reduced game has no node %s", u);
      if (values.meanPayoffs != null && !ofSource.meanPayoff(u).equals(values.meanPayoffs[u])) {
        return violation(
            "the mean payoff",
            u,
            Exact.text(ofSource.meanPayoff(u)),
            Exact.text(values.meanPayoffs[u]));
      }
      if (values.energies != null) {
        Energy energy = ofSource.energy(u);
        if (ofSource.winner(u) != winner
            || (energy.isFinite() && !energy.value().equals(values.energies.get(u)))) {
          return violation(
              "the energy", u, energy, winner == BOB ? Energy.INFINITE : values.energies.get(u));
        }
      }
      if (ofSource.winner(u) != winner) {
        return violation("the winner", u, ofSource.winner(u), winner);
      }
    }
    return Optional.empty();
  }

  /** Returns whether the steps ensure that one player wins all of a stage's game. */
  private boolean hasOneWinner(int stage) {
    Contract own = stages.get(stage).contract();
    return own.establishes().contains(Trait.ONE_WINNER)
        || (stage > 0 && own.keeps().contains(Trait.ONE_WINNER) && hasOneWinner(stage - 1));
  }

  /** Spreads the winner at any node of such a game to all of them. */
  private static FlatSolution everywhere(FlatSolution solution) {
    BitSet covered = solution.covered;
    if (covered == null || covered.isEmpty()) {
      return solution;
    }
    boolean[] bobWins = new boolean[solution.moves.length];
    Arrays.fill(bobWins, solution.values.bobWins[covered.nextSetBit(0)]);
    return new FlatSolution(solution.game(), Values.ofWinners(bobWins), solution.moves, null);
  }

  private Optional<Violation> violation(String what, int node, Object expected, Object found) {
    return Optional.of(Violation.at(what, source, node, expected, found));
  }

  private Game inputOf(int stage) {
    return stage == 0 ? source : stages.get(stage - 1).game();
  }

  /**
   * Returns the node of the source whose winner all stages pass on, or -1 if their starts clash.
   */
  private int start() {
    int start = game().start();
    for (int i = stages.size() - 1; i >= 0; i--) {
      Stage stage = stages.get(i);
      if (hasOneWinner(i)) {
        start = stage.game().start();
      }
      boolean passed =
          stage.contract().preserves().contains(Claim.WINNER) || start == stage.game().start();
      if (!passed || start >= inputOf(i).nodeCount()) {
        return -1;
      }
    }
    return start;
  }

  private int[] findOrigins() {
    int[] origin = new int[game().nodeCount()];
    Arrays.setAll(origin, node -> node < source.nodeCount() ? node : -1);
    for (int i = 0; i < stages.size(); i++) {
      Arena arena = FlatGame.of(stages.get(i).game()).stored;
      IntList open = new IntList();
      IntStream.range(0, arena.nodeCount()).filter(u -> origin[u] >= 0).forEach(open::add);
      while (!open.isEmpty()) {
        int u = open.removeLast();
        for (int edge = arena.first[u]; edge < arena.first[u + 1]; edge++) {
          int v = arena.target[edge];
          if (origin[v] < 0) {
            origin[v] = origin[u];
            open.add(v);
          }
        }
      }
    }
    return origin;
  }
}
