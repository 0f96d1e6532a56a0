package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

/**
 * The names that a rule or a trait gives to what it is about, as in {@code x -> y weight w}.
 *
 * @param target the source again, unless the head is about an edge or a missing edge
 */
record Head(Place source, Place target) {
  /** Reads the names, and declares them. */
  static Head read(Rule.Kind kind, Tokens tokens, Scope scope) {
    if (kind == Rule.Kind.ONCE) {
      return new Head(Place.THE_START, Place.THE_START);
    }
    String first =
        tokens.name(kind == Rule.Kind.NODE ? "a name for the node" : "a name for the source");
    Place source = scope.declare(Place.Kind.SOURCE, Place.SOURCE, first);
    if (kind == Rule.Kind.NODE) {
      return new Head(source, source);
    }
    tokens.expect("->");
    checkArgument(
        !tokens.peek(0).equals(source.name()) && !tokens.peek(0).equals("start"),
        "the target needs a name of its own; a condition such as 'if y == %s' can follow",
        tokens.peek(0));
    Place target =
        scope.declare(Place.Kind.TARGET, Place.TARGET, tokens.name("a name for the target"));
    boolean weighed = tokens.accept("weight");
    checkArgument(!(kind == Rule.Kind.MISSING && weighed), "a missing edge has no weight");
    if (kind == Rule.Kind.EDGE) {
      scope.weight = scope.fresh(weighed ? tokens.name("a name for the weight") : "w", false);
    }
    return new Head(source, target);
  }
}
