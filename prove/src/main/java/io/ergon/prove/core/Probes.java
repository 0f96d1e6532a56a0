package io.ergon.prove.core;

import static io.ergon.prove.smt.Formula.FALSE;
import static io.ergon.prove.smt.Formula.any;

import io.ergon.prove.smt.Formula;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import java.util.List;
import java.util.function.Function;

/**
 * Constraints that tell whether a proof would be about nothing: they have no solution if no game
 * meets a step's assumptions together with something else. No lemma rests on them.
 */
public final class Probes {
  private Probes() {}

  /** Asks for a game in which a formula holds at every node. */
  public static List<Formula> meeting(PlannedStep step, ClaimFormula guard) {
    return with(
        step,
        setting -> {
          setting.game.edge(setting.game.node("x"), "y");
          return setting.truth(new Case.Literal(guard, true, Case.EVERY));
        });
  }

  /** Asks for a game in which a rule applies. */
  public static List<Formula> using(PlannedStep step, int rule) {
    return with(
        step,
        setting ->
            any(
                Counts.anyUses(setting, "x", "y").stream()
                    .filter(use -> use.index() == rule)
                    .map(Output.Use::applies)));
  }

  private static List<Formula> with(PlannedStep step, Function<Setting, Formula> wanted) {
    Setting setting = new Setting(new Promise(step, new Goal.Result(), "").cases().get(0));
    setting.require(null, "", wanted.apply(setting), FALSE);
    return setting.scene("", "").findFirst().map(Scene::failure).orElse(List.of(FALSE));
  }
}
