package io.ergon.prove.lean;

import static java.util.stream.Collectors.joining;

import io.ergon.reductions.gadget.syntax.Definition;
import java.util.ArrayList;
import java.util.List;

/**
 * What the definitions of a gadget take in Lean: a game {@code G}, its start, each parameter that
 * has no value, and each table. A parameter with a value is a definition of its own.
 */
final class Signature {
  /** A parameter or a table. */
  record Unknown(String name, String type) {}

  final Definition gadget;

  Signature(Definition gadget) {
    this.gadget = gadget;
  }

  /** Returns the parameters and tables, for a game whose nodes have this type. */
  List<Unknown> unknowns(String nodeType) {
    List<Unknown> all = new ArrayList<>();
    gadget.parameters().stream()
        .filter(parameter -> parameter.value() == null)
        .forEach(parameter -> all.add(new Unknown(parameter.name(), "Int")));
    gadget.tables().forEach(table -> all.add(new Unknown(table, nodeType + " → Int")));
    gadget.edgeTables().forEach(table -> all.add(new Unknown(table, "Nat → Int")));
    return all;
  }

  String binders() {
    return "(G : Game V) (start : V)"
        + unknowns("V").stream()
            .map(each -> " (" + Names.variable(each.name) + " : " + each.type + ")")
            .collect(joining());
  }

  String arguments() {
    return "G start"
        + unknowns("V").stream().map(each -> " " + Names.variable(each.name)).collect(joining());
  }

  /** Returns a definition of the gadget's, applied to its arguments. */
  Code applied(String definition) {
    return new Code(definition + " " + arguments(), Code.APPLICATION);
  }

  /** As {@link #applied}, for the rules, which may also take the true answers. */
  Code solved(String definition) {
    String answers = gadget.readsAnswers() ? " G.winners G.energy" : "";
    return new Code(applied(definition) + answers, Code.APPLICATION);
  }

  Code parameter(String name) {
    return valued().contains(name)
        ? applied(Names.variable(name))
        : Code.atom(Names.variable(name));
  }

  /** Returns the definitions that a proof unfolds. */
  List<String> definitions() {
    List<String> all = new ArrayList<>(List.of("gadget", "body", "atNode"));
    valued().forEach(name -> all.add(Names.variable(name)));
    return all;
  }

  private List<String> valued() {
    return gadget.parameters().stream()
        .filter(parameter -> parameter.value() != null)
        .map(Definition.Parameter::name)
        .toList();
  }
}
