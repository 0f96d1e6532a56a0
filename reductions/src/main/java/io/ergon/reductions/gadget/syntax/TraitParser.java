package io.ergon.reductions.gadget.syntax;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.Limits;
import java.util.List;

/** Reads what follows the word {@code trait}. */
final class TraitParser {
  private TraitParser() {}

  static OwnTrait read(String text, Limits limits, long line) {
    int colon = text.indexOf(':');
    Tokens tokens = new Tokens(text.substring(colon + 1));
    checkArgument(
        colon > 0 && tokens.accept("every") && tokens.peek(0).matches("edge|node"),
        "a trait is written 'trait NAME: every edge x -> y weight w: CONDITION', or with 'every"
            + " node x'");
    Scope scope = new Scope(new Scope(List.of()), Scope.Use.TRAIT);
    Head head =
        Head.read(tokens.take().equals("edge") ? Rule.Kind.EDGE : Rule.Kind.NODE, tokens, scope);
    tokens.expect(":");
    Condition condition = new ExpressionParser(tokens, scope, limits).condition();
    tokens.expectEnd();
    return new OwnTrait(
        text.substring(0, colon).strip(),
        head.source(),
        head.target(),
        scope.weight,
        condition,
        line);
  }
}
