package io.ergon.prove.witness;

import io.ergon.model.text.Words;
import io.ergon.prove.core.Arena;
import io.ergon.reductions.gadget.syntax.Definition;
import io.ergon.reductions.gadget.syntax.Rule;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The words in which a gadget's witnesses are printed and hinted. A word that the gadget has taken
 * as a name gets an underscore, so that {@code K} becomes {@code K_}.
 */
public final class Vocabulary {
  private final Set<String> taken = new HashSet<>();

  public Vocabulary(Definition gadget) {
    gadget.parameters().forEach(parameter -> taken.add(parameter.name()));
    taken.addAll(gadget.tables());
    taken.addAll(gadget.edgeTables());
    for (Rule rule : gadget.rules()) {
      Stream.of(rule.source(), rule.target()).forEach(place -> taken.add(place.name()));
      Stream.ofNullable(rule.weight()).forEach(taken::add);
      rule.nodes().forEach(node -> taken.add(node.place().name()));
    }
  }

  /** Returns the name of the number beyond all others. */
  public String large() {
    return fresh("K");
  }

  /** Returns the name of the positive number below all others. */
  public String small() {
    return fresh("eps");
  }

  public String infinity() {
    return fresh("inf");
  }

  public String focus() {
    return fresh("z");
  }

  /** Returns the name of the potentials in the output. */
  public String result() {
    return fresh("p'");
  }

  /** Returns the name of exact division. */
  public String ratio() {
    return fresh("ratio");
  }

  public String of(Arena.Datum datum) {
    return fresh(Words.of(datum));
  }

  private String fresh(String word) {
    return taken.contains(word) ? fresh(word + "_") : word;
  }
}
