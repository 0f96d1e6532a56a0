package io.ergon.prove.search;

import io.ergon.prove.core.Potential;
import io.ergon.prove.witness.Polynomial;
import java.util.Map;

/** The decisions that a {@link Template} leaves open. Each one that is not 0 counts as a change. */
interface Choices {
  /** Returns a coefficient, which is -1, 0 or 1. */
  Polynomial coefficient(String name);

  /** Returns the usual term, or the other one if the switch of this name is on. */
  Potential either(String name, Potential usual, Potential other);

  /** Decisions that are made. One that is not listed is 0. */
  record Made(Map<String, Integer> values) implements Choices {
    static final Made NO_CHANGE = new Made(Map.of());

    @Override
    public Polynomial coefficient(String name) {
      return Polynomial.of(values.getOrDefault(name, 0));
    }

    @Override
    public Potential either(String name, Potential usual, Potential other) {
      return values.getOrDefault(name, 0) > 0 ? other : usual;
    }
  }
}
