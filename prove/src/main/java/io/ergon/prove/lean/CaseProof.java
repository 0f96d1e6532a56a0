package io.ergon.prove.lean;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.Streams;
import io.ergon.model.text.Words;
import io.ergon.prove.core.Arena.Datum;
import io.ergon.prove.core.Case;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.Witness;
import io.ergon.prove.smt.Z3;
import io.ergon.reductions.gadget.syntax.Answer;
import io.ergon.reductions.gadget.syntax.ClaimFormula;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One case of a promise about answers, in Lean: the witness, and the theorem {@code holds}, which
 * says that no game is as the case describes.
 */
final class CaseProof {
  private final Case subject;
  private final Witness witness;
  private final Premises premises;
  private final Signature signature;
  private final Claims claims;
  private final Levels levels;
  private final Obligations obligations;
  private final String focus;
  private final boolean energies;
  private final boolean values;
  private final boolean threshold;

  CaseProof(Lemma lemma, Z3 z3) {
    subject = lemma.subject;
    witness = lemma.witness.orElseThrow();
    premises = new Premises(subject.promise);
    signature = premises.signature;
    claims = Claims.of(signature);
    focus = subject.name(witness.focus());
    levels = new Levels(witness, signature, focus);
    threshold = witness.followsValues() || reads(Datum.ABOVE) || reads(Datum.BELOW);
    values =
        threshold || reads(Datum.VALUE) || witness.answer() == Answer.VALUE || names(Answer.VALUE);
    energies =
        !witness.followsValues()
            || reads(Datum.POTENTIAL)
            || reads(Datum.RANK)
            || names(Answer.ENERGY)
            || signature.gadget.readsAnswers();
    Set<String> variables = new HashSet<>(nodes());
    List<String> unfolded = new ArrayList<>(signature.definitions());
    unfolded.add("output");
    unfolded.addAll(levels.names());
    if (energies) {
      variables.addAll(List.of("potential", "rank"));
      unfolded.add("energy_eq");
    }
    if (threshold) {
      variables.addAll(List.of("above", "below"));
    }
    String tactic = Obligations.tactic(values || levels.hasFractions(), unfolded);
    obligations = new Obligations(signature.gadget, new Signs(lemma, z3), variables, tactic);
  }

  /**
   * Returns the definitions and the theorem.
   *
   * @param game proves that the output is a valid game
   */
  String text(String game) {
    List<String> proof = new ArrayList<>(premises.known());
    proof.addAll(certificates());
    proof.addAll(facts(true));
    nodes().forEach(node -> proof.add("replace known := known.naming " + node + "_mem"));
    proof.add("have output_valid := " + game);
    proof.add(shows());
    proof.addAll(subject.promise.isOneWinner() ? List.of(oneWinner()) : conclusion());
    return "%s\ntheorem holds %s%s :\n    False := by\n%s"
        .formatted(
            levels.text(), premises.binders(), hypotheses(), String.join("\n", proof).indent(2));
  }

  private String hypotheses() {
    Stream<String> named =
        nodes().stream().skip(1).map(z -> "(%s : V) (%1$s_mem : %1$s ∈ G.nodes)".formatted(z));
    Stream<String> literals =
        IntStream.range(0, subject.literals.size())
            .mapToObj(i -> "(fact_%d : %s)".formatted(i + 1, literal(subject.literals.get(i))));
    String denial = "(two_winners : ¬" + claims.output().at(Code.ATOM) + ".OneWinner)";
    return Streams.concat(
            named, literals, subject.promise.isOneWinner() ? Stream.of(denial) : Stream.of())
        .map(line -> "\n    " + line)
        .collect(joining());
  }

  private Code literal(Case.Literal literal) {
    boolean every = literal.node() == Case.EVERY;
    Code formula =
        (every ? claims : claims.atNamed(subject.name(literal.node()))).of(literal.formula());
    formula = literal.holds() ? formula : formula.not();
    return every ? formula.everywhere() : formula;
  }

  private List<String> certificates() {
    List<String> lines = new ArrayList<>();
    if (energies) {
      lines.add(
          "obtain ⟨potential, rank, _, on_energies, %s, energy_eq⟩ := valid.energies"
              .formatted(witness.followsValues() ? "-" : "choice"));
      lines.add(Premises.learn("on_energies"));
    }
    if (values) {
      lines.add(Premises.learn("valid.values"));
      lines.add(Premises.also("(valid.value_apart " + focus + "_mem)"));
    }
    if (threshold) {
      lines.add(
          "obtain ⟨above, below, on_values, %s⟩ := valid.threshold %s_mem"
              .formatted(witness.followsValues() ? "choice" : "-", focus));
      lines.add(Premises.learn("on_values"));
    }
    if (premises.readsDegrees()) {
      lines.add(Premises.learn("(choice.only valid)"));
    }
    return lines;
  }

  /** Makes known the literals that are about the source alone, or else the others. */
  private List<String> facts(boolean given) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < subject.literals.size(); i++) {
      Case.Literal literal = subject.literals.get(i);
      String fact = "fact_" + (i + 1);
      if (literal.isGiven() == given) {
        lines.add(literal.node() == Case.EVERY ? Premises.learnOfNodes(fact) : Premises.also(fact));
      }
    }
    return lines;
  }

  private String shows() {
    String aim =
        switch (witness.answer()) {
          case WINS -> ".wins";
          case ENERGY -> ".energy";
          case VALUE -> "(.value " + levels.threshold.at(Code.ATOM) + ")";
        };
    return "have shows := Gadget.shows (g := %s) %s .%s\n  (%s) %s valid output_valid known choice %s_mem %s"
        .formatted(
            signature.solved("gadget"),
            aim,
            Words.of(witness.player()),
            levels.applied(),
            subject.promise.isOneWinner(),
            focus,
            obligations.ofEdgesAndNodes(CaseProof::scenesOfEdges, CaseProof::scenesOfNodes));
  }

  private static String[] scenesOfEdges(Rule.Kind kind) {
    return new String[] {kind == Rule.Kind.MISSING ? "missing" : "edge"};
  }

  /** The prover asks at any edge what a node's potential may be, and at the chosen one the rest. */
  private static String[] scenesOfNodes(Rule.Kind kind) {
    return switch (kind) {
      case ONCE -> new String[] {"edge", "shared"};
      case NODE -> new String[] {"edge", "chosen"};
      default -> scenesOfEdges(kind);
    };
  }

  /** The witness covers every node. */
  private String oneWinner() {
    return "exact two_winners (.of_%s fun z z_mem => shows z z_mem (.inl rfl))"
        .formatted(Words.of(witness.player()));
  }

  /** What the witness shows at the nodes that the case names contradicts the case. */
  private List<String> conclusion() {
    List<String> lines = new ArrayList<>(facts(false));
    boolean again = subject.literals.stream().anyMatch(l -> !l.isGiven() && l.node() == Case.EVERY);
    for (String node : nodes()) {
      if (again) {
        lines.add("replace known := known.naming " + node + "_mem");
      }
      lines.addAll(shown("(Gadget.old_mem.2 " + node + "_mem)"));
    }
    signature.gadget.rules(Rule.Kind.ONCE).stream()
        .flatMap(rule -> rule.nodes().stream())
        .map(node -> "(Gadget.shared_mem ." + Names.node(node.place().name()) + " rfl)")
        .forEach(member -> lines.addAll(shown(member)));
    lines.add("apply given known.game");
    lines.addAll(obligations.lines(List.of(), "conclusion"));
    return lines;
  }

  private List<String> shown(String member) {
    return List.of(
        "apply given (shows _ " + member + ")",
        "apply given (output_valid.%s %s)".formatted(values ? "answers" : "credit", member));
  }

  private List<String> nodes() {
    return IntStream.rangeClosed(0, subject.nodes).mapToObj(subject::name).toList();
  }

  private boolean reads(Datum datum) {
    return levels.read.contains(datum);
  }

  private boolean names(Answer answer) {
    return subject.literals.stream()
        .flatMap(literal -> literal.formula().parts())
        .anyMatch(
            part ->
                part instanceof ClaimFormula.Compared both
                    ? both.answer() == answer
                    : part instanceof ClaimFormula.Bound bound && bound.answer() == answer);
  }
}
