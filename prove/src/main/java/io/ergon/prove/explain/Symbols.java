package io.ergon.prove.explain;

import static java.util.stream.Collectors.joining;

import io.ergon.reductions.gadget.syntax.Place;
import io.ergon.reductions.gadget.syntax.Rule;
import io.ergon.reductions.gadget.syntax.SizeClaim;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The symbols of one step. What the gadget's author has named is set apart from the proof's own
 * letters: a parameter is an indexed {@code k}, a table an indexed {@code T}, and a new node is in
 * sans serif, with a hat if the proof uses its letter too.
 */
final class Symbols {
  private static final String OWN_LETTERS = "abcdeGKkmnprsTtVWwxyz";
  private static final int LONGEST_NAME = 14;

  /** How many steps come before this one. */
  private final int before;

  private final boolean alone;

  /** The names that are too long for a formula or in no font, each with a number in its place. */
  private final List<String> numbered = new ArrayList<>();

  Symbols(int before, boolean alone) {
    this.before = before;
    this.alone = alone;
  }

  /** Returns {@code G}, {@code n}, {@code m} or {@code W} for the step's input. */
  String input(String letter) {
    return before == 0 ? letter : letter + "_{" + before + "}";
  }

  /** Returns the same for its output. */
  String output(String letter) {
    return alone ? letter + "'" : letter + "_{" + (before + 1) + "}";
  }

  String output(SizeClaim.Measure measure) {
    return output(measure.symbol.substring(0, 1));
  }

  String parameter(String name) {
    return "k_{\\textup{" + word(name) + "}}";
  }

  String table(String name) {
    return "T_{\\textup{" + word(name) + "}}";
  }

  String newNode(String name) {
    String set = "\\textsf{\\upshape " + word(name) + "}";
    return name.length() == 1 && OWN_LETTERS.contains(name) ? "\\hat{" + set + "}" : set;
  }

  /**
   * Returns a node as a rule of some kind names it. Old nodes are always {@code x} and {@code y}.
   */
  String place(Place place, Rule.Kind kind) {
    return switch (place.kind()) {
      case SOURCE -> "x";
      case TARGET -> "y";
      case START -> "s";
      case SHARED -> newNode(place.member());
      case NEW -> newNode(place.member()) + (kind == Rule.Kind.NODE ? "_x" : "");
      case OF_SOURCE -> newNode(place.member()) + "_x";
      case OF_TARGET -> newNode(place.member()) + "_y";
    };
  }

  /** Returns a node by the name that the core gives it. */
  String node(String name) {
    if (name.startsWith("shared ")) {
      return newNode(name.substring("shared ".length()));
    }
    return switch (name) {
      case "start" -> "s";
      case "heavy" -> "h";
      case "heavy2" -> "h'";
      case "light" -> "x";
      case "light2", "light2'" -> "y";
      default -> name.replaceAll("[0-9]+", "_{$0}").replaceFirst("y(.*)'", "\\\\bar y$1");
    };
  }

  /** Returns what the numbers in place of names stand for. Call it last. */
  String legend() {
    return IntStream.range(0, numbered.size())
        .mapToObj(
            i -> "We write " + alias(i) + " for the name " + Tex.code(numbered.get(i)) + ".\n")
        .collect(joining());
  }

  private String word(String name) {
    if (name.length() <= LONGEST_NAME && Tex.canSet(name)) {
      return Tex.text(name);
    } else if (!numbered.contains(name)) {
      numbered.add(name);
    }
    return alias(numbered.indexOf(name));
  }

  private static String alias(int index) {
    return "\\#" + (index + 1);
  }
}
