package io.ergon.prove.lean;

import static io.ergon.prove.lean.Code.atom;
import static io.ergon.prove.lean.Code.call;
import static java.util.stream.Collectors.joining;

import io.ergon.reductions.gadget.syntax.Condition;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Expression;
import io.ergon.reductions.gadget.syntax.Owner;
import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.List;
import java.util.function.Function;

/** The Lean file that defines a gadget. It has no proof, and follows the rules line by line. */
final class RulesFile {
  private static final String NOTHING = "{ nodes := [], edges := [] }";
  private static final String KEPT = "{ nodes := [], edges := [⟨.old x, .old y, w⟩] }";

  private final Signature signature;
  private final Definition gadget;
  private final Terms terms;
  private final String binders;
  private final String arguments;

  private RulesFile(Signature signature) {
    this.signature = signature;
    gadget = signature.gadget;
    terms = new Terms(signature, "x", "start", true);
    boolean answers = gadget.readsAnswers();
    binders = signature.binders() + (answers ? " (wins : V → Bool) (energy : V → Int)" : "");
    arguments = signature.arguments() + (answers ? " wins energy" : "");
  }

  static String text(Signature signature, String namespace) {
    return new RulesFile(signature).text(namespace);
  }

  /** Returns the site at which a rule of this kind is used. */
  static Code site(Rule.Kind kind) {
    return switch (kind) {
      case ONCE -> atom(".once");
      case NODE -> new Code(".node x", Code.APPLICATION);
      case EDGE -> new Code(".edge x y w i", Code.APPLICATION);
      case MISSING -> new Code(".missing x y", Code.APPLICATION);
    };
  }

  private String text(String namespace) {
    return """
    import Ergon.Traits
    /-!
    # The rules of `%s`

    ```
    %s```
    -/
    set_option linter.unusedVariables false

    namespace %s
    open Ergon

    /-- The names of the nodes that the rules make. -/
    inductive Name%s
      deriving DecidableEq

    variable {V : Type} [DecidableEq V]

    %s/-- What the `node` rules make. -/
    def atNode %s (x : V) : Body V Name :=
    %s
    /-- What the rules make at each site. Of the rules of one kind, the first that fits applies. -/
    def body %s : Site V → Body V Name
      | .once =>
    %s  | .node x => atNode %s x
      | .edge x y w i =>
    %s  | .missing x y =>
    %s
    def gadget %s : Gadget V Name where
      owner x := %s
      body := body %s
      drops := %s

    /-- The game that the step makes of `G`. -/
    %sdef output %s : Game (Node V Name) :=
      %s.apply G

    %s%send %s
    """
        .formatted(
            gadget.name(),
            Names.inComment(gadget.rules().stream().map(Rule::toString).collect(joining())),
            namespace,
            names(),
            parameters(),
            binders,
            firstThatFits(Rule.Kind.NODE, NOTHING).indent(2),
            binders,
            firstThatFits(Rule.Kind.ONCE, NOTHING).indent(4),
            arguments,
            firstThatFits(Rule.Kind.EDGE, KEPT).indent(4),
            firstThatFits(Rule.Kind.MISSING, NOTHING).indent(4),
            binders,
            owner(),
            arguments,
            gadget.rules().stream().anyMatch(Rule::drops),
            gadget.readsAnswers() ? "noncomputable " : "",
            signature.binders(),
            signature.solved("gadget").at(Code.ATOM),
            assumptions(),
            gadget.traits().stream()
                .map(trait -> Traits.definition(trait, signature) + "\n")
                .collect(joining()),
            namespace);
  }

  private String names() {
    return gadget.rules().stream()
        .flatMap(rule -> rule.nodes().stream())
        .map(node -> " | " + Names.node(node.place().name()))
        .distinct()
        .collect(joining());
  }

  private String parameters() {
    StringBuilder text = new StringBuilder();
    for (Definition.Parameter parameter : gadget.parameters()) {
      Expression value = parameter.value();
      if (value != null) {
        text.append(
            "def %s %s : Int := %s\n\n"
                .formatted(Names.variable(parameter.name()), signature.binders(), terms.of(value)));
      }
    }
    return text.toString();
  }

  private String assumptions() {
    if (gadget.assumed().isEmpty()) {
      return "";
    }
    List<Code> each = gadget.assumed().stream().map(this::assumption).toList();
    return "/-- The `assume` lines. -/\ndef Assumes %s : Prop :=\n  %s\n\n"
        .formatted(signature.binders(), Code.all(each));
  }

  private Code assumption(Definition.Assumption line) {
    Code holds = terms.of(line.condition());
    if (line.isOnEdges()) {
      return new Code("∀ i < G.edges.length, " + holds, Code.BINDER);
    }
    return line.isOnNodes() ? holds.everywhere() : holds;
  }

  private Code owner() {
    Code same = call("G.owner", atom("x"));
    List<Rule> rules = gadget.rules(Rule.Kind.NODE);
    if (rules.stream().allMatch(rule -> rule.owner() == null)) {
      return same;
    }
    return firstThatFits(
        rules,
        terms,
        rule -> {
          Owner owner = rule.owner();
          return owner == null ? same : terms.of(owner);
        },
        same);
  }

  /** Returns the term of the first rule whose condition holds. */
  static Code firstThatFits(
      List<Rule> rules, Terms terms, Function<Rule, Code> term, Code otherwise) {
    Code code = otherwise;
    for (int i = rules.size() - 1; i >= 0; i--) {
      Rule rule = rules.get(i);
      code =
          rule.condition() instanceof Condition.Always
              ? term.apply(rule)
              : Code.choice(terms.of(rule.condition()), term.apply(rule), code);
    }
    return code;
  }

  /** The same for whole bodies, which take several lines. */
  private String firstThatFits(Rule.Kind kind, String otherwise) {
    StringBuilder text = new StringBuilder();
    for (Rule rule : gadget.rules(kind)) {
      if (rule.condition() instanceof Condition.Always) {
        return text.isEmpty() ? body(rule) : text + "\n" + body(rule).indent(2);
      }
      text.append(text.isEmpty() ? "if " : " if ").append(terms.of(rule.condition()));
      text.append(" then\n").append(body(rule).indent(2)).append("else");
    }
    return text + (text.isEmpty() ? "" : " ") + otherwise;
  }

  private String body(Rule rule) {
    Terms here = rule.kind() == Rule.Kind.ONCE ? terms.at("start") : terms;
    String nodes =
        rule.nodes().stream()
            .map(
                node ->
                    "(.%s, %s)".formatted(Names.node(node.place().name()), here.of(node.owner())))
            .collect(joining(", "));
    String edges =
        rule.edges().stream()
            .map(
                edge ->
                    "\n    ⟨%s, %s, %s⟩"
                        .formatted(
                            node(edge.from(), rule, here),
                            node(edge.to(), rule, here),
                            here.of(edge.weight())))
            .collect(joining(","));
    return "{ nodes := [%s]\n  edges := [%s] }".formatted(nodes, edges);
  }

  private Code node(Place place, Rule rule, Terms here) {
    Code name = atom("." + Names.node(place.member()));
    return switch (place.kind()) {
      case SOURCE, TARGET, START -> call(".old", here.of(place));
      case NEW -> call(".new", site(rule.kind()), name);
      case SHARED -> Claims.shared(place.name());
      case OF_SOURCE, OF_TARGET ->
          call("(atNode %s %s).member".formatted(arguments, here.of(place)), here.of(place), name);
    };
  }
}
