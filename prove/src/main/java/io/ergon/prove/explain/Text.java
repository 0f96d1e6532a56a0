package io.ergon.prove.explain;

import java.util.List;

/** The same words twice: for a terminal, with formulas in the syntax of gadgets, and in LaTeX. */
record Text(String plain, String tex) {
  /** Takes words that LaTeX sets as they are. */
  static Text of(String words) {
    return new Text(words, words);
  }

  static Text formula(Object plain, String math) {
    return new Text(plain.toString(), "$" + math + "$");
  }

  static Text join(String separator, List<Text> parts) {
    return parts.stream().reduce((a, b) -> a.plus(separator).plus(b)).orElse(of(""));
  }

  Text plus(Text more) {
    return new Text(plain + more.plain, tex + more.tex);
  }

  Text plus(String words) {
    return plus(of(words));
  }
}
