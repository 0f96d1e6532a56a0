package example;

import static io.ergon.model.Player.ALICE;
import static io.ergon.model.Player.BOB;
import static io.ergon.reductions.Steps.bipartize;
import static io.ergon.reductions.Steps.completeBipartite;
import static io.ergon.reductions.Steps.winEverywhere;

import io.ergon.model.Game;
import io.ergon.model.Player;
import io.ergon.reductions.Pipeline;
import io.ergon.reductions.Reduced;
import io.ergon.solvers.Solvers;

/** Builds a game, makes it complete bipartite, and lifts the winner back. */
public final class BuildAndReduce {
  private BuildAndReduce() {}

  public static void main(String[] args) {
    Game game =
        Game.builder()
            .node("a", ALICE)
            .node("b", BOB)
            .edge("a", "b", -2)
            .edge("b", "a", 3)
            .edge("b", "b", 1)
            .build();
    Pipeline pipeline = winEverywhere("a").then(bipartize()).then(completeBipartite());
    Reduced hard = pipeline.apply(game);
    Player winner = hard.lift(Solvers.fastest().solve(hard.game())).winner("a");
    System.out.println(winner + " wins at a, by a game of " + hard.game().edgeCount() + " edges");
  }
}
