package example;

import io.ergon.certify.Falsifier;
import io.ergon.certify.Findings;
import io.ergon.reductions.Claim;
import io.ergon.solvers.Solvers;
import java.time.Duration;

/** Attacks a gadget's contract, then a claim that it does not make. */
public final class FalsifyGadget {
  private FalsifyGadget() {}

  public static void main(String[] args) {
    Falsifier falsifier = Falsifier.using(Solvers.fastest()).withTimeLimit(Duration.ofSeconds(2));
    Findings contract = falsifier.search(new PayLater());
    Findings means = falsifier.search(new PayLater(), Claim.MEAN_PAYOFF);
    System.out.println("contract broken: " + contract.counterexample().isPresent());
    means.counterexample().ifPresent(found -> System.out.println(found.violation()));
  }
}
