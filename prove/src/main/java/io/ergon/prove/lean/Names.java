package io.ergon.prove.lean;

import com.google.common.base.CaseFormat;
import java.util.regex.Pattern;

/** Turns the names in a gadget into Lean identifiers that clash with nothing around them. */
final class Names {
  /** The variables and definitions of the files that are written, and what they use of Lean's. */
  private static final Pattern TAKEN =
      Pattern.compile(
          "[GVxywi]|z[0-9]*|[A-Z].+|.*_.*|start|valid|known|assumed|choice|shows|wins|energy|body"
              + "|atNode|gadget|output|level|potential|rank|above|below|vacuous|min|max|given|true|false");

  private Names() {}

  /**
   * Returns the identifier of a parameter or table. Any word may be a keyword of Lean's, which the
   * quotes undo, and no name in a gadget ends in a prime.
   */
  static String variable(String name) {
    return TAKEN.matcher(name).matches() ? quoted(name + "'") : quoted(name);
  }

  /** Returns the constructor that stands for a new node's name. */
  static String node(String name) {
    return quoted(
        name.matches("rec|.*(On|Idx|Elim|Type)|noConfusion|ofNat|.*_.*") ? name + "'" : name);
  }

  /** Returns a name such as {@code WinEverywhere} for {@code win-everywhere}. */
  static String capitalised(String name) {
    return CaseFormat.LOWER_HYPHEN.to(CaseFormat.UPPER_CAMEL, name);
  }

  /** Returns text that cannot end a Lean comment, nor begin one. */
  static String inComment(String text) {
    return text.replace("-/", "- /").replace("/-", "/ -");
  }

  private static String quoted(String name) {
    return name.matches("[A-Za-z][0-9]*'?") ? name : "«" + name + "»";
  }
}
