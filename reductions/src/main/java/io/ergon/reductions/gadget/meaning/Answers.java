package io.ergon.reductions.gadget.meaning;

import io.ergon.model.Energy;
import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.model.Solution;
import io.ergon.model.Solver;
import io.ergon.model.number.Rational;
import io.ergon.reductions.gadget.syntax.Answer;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The answers of one game, which is solved for each when it is first asked. Null is infinity. */
final class Answers {
  private final Game game;
  private final Solver solver;
  private final Map<Answer, Solution> solved = new EnumMap<>(Answer.class);

  Answers(Game game, Solver solver) {
    this.game = game;
    this.solver = solver;
  }

  int start() {
    return game.start();
  }

  Player winner(int node) {
    return (solved.isEmpty() ? solution(Answer.WINS) : solved.values().iterator().next())
        .winner(node);
  }

  /** Returns the energy or the value of a node. */
  @Nullable Rational number(Answer answer, int node) {
    if (answer == Answer.VALUE) {
      return Rational.of(solution(answer).meanPayoff(node));
    }
    Energy energy = energy(node);
    return energy.isFinite() ? Rational.of(energy.value()) : null;
  }

  Energy energy(int node) {
    return solution(Answer.ENERGY).energy(node);
  }

  private Solution solution(Answer answer) {
    return solved.computeIfAbsent(answer, asked -> solver.solve(game, asked.objective));
  }

  static int compare(@Nullable Rational a, @Nullable Rational b) {
    return a == null || b == null ? Boolean.compare(a == null, b == null) : a.compareTo(b);
  }

  static String text(@Nullable Rational number) {
    return String.valueOf(number == null ? Energy.INFINITE : number);
  }
}
