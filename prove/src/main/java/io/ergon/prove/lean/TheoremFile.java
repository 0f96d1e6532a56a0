package io.ergon.prove.lean;

import static io.ergon.prove.lean.Code.atom;
import static io.ergon.prove.lean.Code.call;
import static java.util.stream.Collectors.joining;

import io.ergon.prove.core.Goal;
import io.ergon.prove.core.Theorem;
import io.ergon.reductions.Claim;
import io.ergon.reductions.gadget.syntax.AnyTrait;
import io.ergon.reductions.gadget.syntax.GadgetClaim;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The Lean file that states all that a pipeline promises as one theorem, from those of its steps.
 */
final class TheoremFile {
  /** One conjunct of the theorem. */
  record Part(Code statement, String proof) {}

  /** Each promise of the pipeline that the theorem leaves out, with the reason. */
  final List<String> omitted = new ArrayList<>();

  private final Theorem theorem;
  private final Chain chain;
  private final Claims claims;
  private final List<String> preparation = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();

  TheoremFile(Theorem theorem, List<ProofFile> steps) {
    this.theorem = theorem;
    chain = new Chain(steps);
    claims =
        Claims.of(
            chain.step(1).signature,
            Chain.game(chain.last()),
            node -> Chain.image(node, chain.last()));
    add("is defined on every game", this::validity);
    if (parts.isEmpty()) {
      return;
    } else if (chain.last() == 1) {
      chain.step(1).theorems.keySet().stream()
          .filter(goal -> !(goal instanceof Goal.Result || goal instanceof Goal.Has))
          .forEach(goal -> add(goal.toString(), () -> alone(goal)));
    } else {
      theorem.plan.preserved.forEach(claim -> add("preserves " + claim, () -> preserved(claim)));
      SizeBounds sizes = new SizeBounds(theorem, chain);
      theorem.sizes.keySet().forEach(each -> add("bounds " + each.symbol, () -> sizes.part(each)));
    }
    theorem.plan.traits().forEach(trait -> add("gives " + trait, () -> trait(trait)));
  }

  String text() {
    String imports =
        chain.steps.stream()
            .map(step -> "import " + step.namespace + ".Proof\n")
            .collect(joining());
    String head =
        "%s/-!\n# The theorem on `%s`\n-/\n"
            .formatted(imports, Names.inComment(theorem.plan.pipeline.toString()));
    if (parts.isEmpty()) {
      return head;
    }
    List<String> statement = new ArrayList<>();
    List<String> introduced = new ArrayList<>();
    for (int stage = 1; stage <= chain.last(); stage++) {
      statement.add("let " + Chain.game(stage) + " := " + chain.applied("output", stage));
      introduced.add(Chain.game(stage).text());
    }
    chain.hypotheses.keySet().forEach(hypothesis -> statement.add(hypothesis + " →"));
    introduced.addAll(chain.hypotheses.values());
    statement.add(parts.stream().map(p -> p.statement.at(Code.AND + 1)).collect(joining(" ∧\n")));
    List<String> proof = new ArrayList<>(List.of("intro " + String.join(" ", introduced)));
    proof.addAll(preparation);
    if (parts.size() > 1) {
      proof.add(parts.stream().map(part -> "?_").collect(joining(", ", "refine ⟨", "⟩")));
    }
    parts.forEach(part -> proof.add("· " + part.proof.indent(2).strip()));
    return head
        + """
        open Ergon%s

        theorem main {V : Type} [DecidableEq V] %s
            (valid : G.Valid) (start_mem : start ∈ G.nodes) :
        %s := by
        %s
        #print axioms main
        """
            .formatted(
                chain.last() == 1 ? " " + chain.step(1).namespace : "",
                chain.binders(),
                String.join("\n", statement).indent(4).stripTrailing(),
                String.join("\n", proof).indent(2));
  }

  /** The step's own file has named what a single step lacks. */
  private void add(String promise, Supplier<Part> part) {
    try {
      parts.add(part.get());
    } catch (Unexportable e) {
      if (chain.last() > 1) {
        omitted.add("the pipeline " + promise + ": " + e.getMessage());
      }
    }
  }

  private Part validity() {
    for (int stage = 1; stage <= chain.last(); stage++) {
      if (stage > 1 && chain.step(stage).step.gadget().start().isPresent()) {
        throw new Unexportable(chain.step(stage).step.written() + " names a start of its own");
      }
      preparation.add(
          "have %s : %s.Valid := %s"
              .formatted(
                  Chain.valid(stage), Chain.game(stage), chain.proof(new Goal.Result(), stage)));
    }
    return new Part(atom(claims.output() + ".Valid"), "exact " + Chain.valid(chain.last()));
  }

  private Part alone(Goal goal) {
    return new Part(chain.step(1).statement(goal, claims, ""), "exact " + chain.proof(goal, 1));
  }

  private Part trait(AnyTrait trait) {
    ProofFile first = chain.step(1);
    ProofFile last = chain.step(chain.last());
    Code after = Traits.holds(trait, last.step, last.namespace + ".", claims.output());
    if (AnyTrait.establishes(theorem.plan.pipeline.contract()).contains(trait)) {
      return new Part(after, "exact " + chain.proof(trait, chain.last(), Map.of()));
    }
    Code before = Traits.holds(trait, first.step, first.namespace + ".", Chain.game(0));
    Code proof = chain.proof(trait, chain.last(), Map.of(trait, atom("has")));
    return new Part(before.implies(after), "exact fun has => " + proof);
  }

  /** Each step passes the answer on, at the node that the input's node has become. */
  private Part preserved(Claim claim) {
    if (theorem.plan.isMapped(claim)) {
      throw new Unexportable("a step maps that answer, so see the theorems of the steps");
    }
    GadgetClaim whole = new Goal.Preserves(claim).onAnswers().orElseThrow();
    boolean everywhere = Claims.isAboutEachNode(whole);
    List<String> lines = new ArrayList<>(everywhere ? List.of("intro x x_mem") : List.of());
    IntStream.rangeClosed(1, chain.last())
        .forEach(stage -> lines.addAll(answers(stage, everywhere ? "x_mem" : "start_mem")));
    lines.add(
        IntStream.rangeClosed(1, chain.last())
            .mapToObj(stage -> Chain.game(chain.last() + 1 - stage).text())
            .collect(joining(", ", "by_composition [", "]")));
    return new Part(claims.of(whole), String.join("\n", lines));
  }

  private List<String> answers(int stage, String member) {
    List<String> lines = new ArrayList<>();
    for (Goal goal : chain.step(stage).promisesOnAnswers()) {
      GadgetClaim claim = goal.onAnswers().orElseThrow();
      if (claim.isUnconditional()) {
        Code proof = chain.proof(goal, stage);
        Code there =
            Claims.isAboutEachNode(claim)
                ? call(proof.text(), atom("_"), Chain.member(member, stage - 1))
                : proof;
        lines.add(call("apply given", there).text());
      }
    }
    return lines;
  }
}
