package io.ergon.prove.explain;

import io.ergon.reductions.gadget.syntax.Definition;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The names that an explanation gives to its own numbers. */
record Letters(String potential, String threshold, String far, String share) {
  /** Returns names that no parameter or table of these gadgets has. */
  static Letters apartFrom(List<Definition> gadgets) {
    Set<String> taken = new HashSet<>();
    for (Definition gadget : gadgets) {
      taken.addAll(gadget.tables());
      gadget.parameters().forEach(parameter -> taken.add(parameter.name()));
    }
    return new Letters(
        free(taken, "p", "f"),
        free(taken, "t", "s"),
        free(taken, "K", "L"),
        free(taken, "delta", "epsilon"));
  }

  private static String free(Set<String> taken, String usual, String other) {
    return Stream.concat(Stream.of(usual), Stream.iterate(other, name -> name + "0"))
        .filter(name -> !taken.contains(name))
        .findFirst()
        .orElseThrow();
  }
}
