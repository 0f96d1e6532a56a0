package io.ergon.reductions.lift;

import static java.util.Objects.requireNonNull;

import io.ergon.model.Game;
import io.ergon.model.flat.FlatGame;
import io.ergon.model.flat.FlatSolution;
import io.ergon.model.flat.IntList;
import io.ergon.model.flat.Numbers;
import io.ergon.model.flat.OptimalMoves;
import io.ergon.model.flat.Values;
import io.ergon.model.text.Words;
import io.ergon.reductions.Claim;
import io.ergon.reductions.Contract;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Maps any correct solution of one stage's output to its input, as far as the contract allows. */
public final class Lift {
  private final FlatGame input;
  private final StageData stage;
  private final FlatSolution output;
  private final int n;

  private Lift(Game input, StageData stage, FlatSolution output) {
    this.input = FlatGame.of(input);
    this.stage = stage;
    this.output = output;
    n = input.nodeCount();
  }

  /** Takes what the stage preserves in words, to say why something is lost. */
  public static FlatSolution through(
      Game input, StageData stage, String preserved, FlatSolution output) {
    return new Lift(input, stage, output).lift(preserved);
  }

  private FlatSolution lift(String preserved) {
    Contract contract = stage.contract();
    Claim held = Claim.valueOf(output.objective().name());
    if (contract.preserves().contains(held)) {
      checkPossible();
      return everywhere(stage.mapping().undo(output.values, n), output.limitation().orElse(""));
    }
    if (contract.conditions().containsKey(held)) {
      return checkedEnergies();
    }
    String loss = stage.step() + " preserves " + preserved;
    if (contract.preserves().contains(Claim.WINNER)) {
      return winners(loss);
    }
    if (contract.preserves().contains(Claim.START_WINNER)) {
      return startWinner(loss);
    }
    throw new IllegalArgumentException("this solution cannot be lifted: " + loss);
  }

  private void checkPossible() {
    for (int u = 0; u < n; u++) {
      if (output.covers(u) && stage.mapping().isImpossible(output.values, u)) {
        throw new IllegalArgumentException(
            "the energy at node %s cannot be lifted: %s claims to turn no energy into %s, so the claim or the solution is wrong"
                .formatted(Words.quoted(input.name(u)), stage.step(), output.energy(u)));
      }
    }
  }

  private FlatSolution winners(String reason) {
    return everywhere(stage.mapping().winners(output.values, n), reason);
  }

  private FlatSolution everywhere(Values values, String reason) {
    return solution(values, output.covered == null ? null : output.covered.get(0, n), reason);
  }

  private FlatSolution solution(Values values, @Nullable BitSet covered, String reason) {
    return new FlatSolution(input, values, moves(values, covered), null)
        .covering(covered)
        .because(reason);
  }

  private FlatSolution startWinner(String reason) {
    int start = stage.game().start();
    BitSet covered = new BitSet();
    boolean[] bobWins = new boolean[n];
    if (start < n && output.covers(start)) {
      covered.set(start);
      bobWins[start] = output.values.bobWins[start] != stage.mapping().swapsWinners();
    }
    return solution(Values.ofWinners(bobWins), covered, reason);
  }

  /**
   * {@code p + e'} is always sufficient if it is not negative. It is exact if it is minimal too.
   */
  private FlatSolution checkedEnergies() {
    if (output.covered != null) {
      return winners("the condition of " + stage.step() + " can only be checked on all nodes");
    }
    Values values = stage.mapping().undo(output.values, n);
    Numbers energies = requireNonNull(values.energies);
    int[] moves = Arrays.copyOf(output.moves, n);
    int wrong =
        IntStream.range(0, n)
            .filter(u -> energies.signum(u) < 0)
            .findFirst()
            .orElseGet(() -> OptimalMoves.fill(input.arena(), energies, values.bobWins, moves));
    return wrong < 0
        ? new FlatSolution(input, values, moves, null)
        : winners(
            "the condition 0 <= p <= e* of "
                + stage.step()
                + " fails: p + e' is wrong at node "
                + Words.quoted(input.name(wrong)));
  }

  private int[] moves(Values values, @Nullable BitSet covered) {
    return switch (stage.mapping().moves()) {
      case NONE -> FlatSolution.noMoves(n);
      case ALL -> Arrays.copyOf(output.moves, n);
      case WINNING -> winningMoves(values, covered);
    };
  }

  /** Follows the one winner's strategy from the covered nodes, and keeps all of it or none. */
  private int[] winningMoves(Values values, @Nullable BitSet covered) {
    int[] moves = FlatSolution.noMoves(n);
    BitSet seen = new BitSet();
    IntList open = new IntList();
    IntConsumer reach =
        node -> {
          if (!seen.get(node)) {
            seen.set(node);
            open.add(node);
          }
        };
    (covered == null ? IntStream.range(0, n) : covered.stream()).forEach(reach);
    boolean bobWins = !open.isEmpty() && values.bobWins[open.last()];
    while (!open.isEmpty()) {
      int u = open.removeLast();
      if (input.stored.bob[u] != bobWins) {
        IntStream.range(0, input.degree(u)).forEach(edge -> reach.accept(input.target(u, edge)));
      } else if (output.moves[u] >= 0 && output.moves[u] < input.degree(u)) {
        moves[u] = output.moves[u];
        reach.accept(input.target(u, moves[u]));
      } else {
        return FlatSolution.noMoves(n);
      }
    }
    return moves;
  }
}
