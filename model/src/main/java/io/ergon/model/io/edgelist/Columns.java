package io.ergon.model.io.edgelist;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import io.ergon.model.file.Input;
import io.ergon.model.io.FormatException;
import io.ergon.model.io.draft.Conventions;
import io.ergon.model.io.draft.Draft;
import io.ergon.model.io.draft.OtherAttributes;
import io.ergon.model.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Says what each field of a row is: the source, the target, or an attribute of some name.
 *
 * @param index how many fields at the beginning only number or name the row, as pandas and R write
 */
record Columns(List<String> names, int index, int source, int target) {
  private static final Pattern INDEX =
      Pattern.compile("|index|level_0|unnamed: \\d++(\\.\\d++)?|\\.\\.\\.1");
  private static final ImmutableSet<String> SOURCES =
      ImmutableSet.of("source", "from", "src", "tail", "u");
  private static final ImmutableSet<String> TARGETS =
      ImmutableSet.of("target", "to", "dst", "head", "v");

  /** Returns whether a row is a header that has the usual names for the source and the target. */
  static boolean areKnown(Row row) {
    List<String> names = row.fields().stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    return row.isHeader()
        && !Collections.disjoint(names, SOURCES)
        && !Collections.disjoint(names, TARGETS);
  }

  /** Returns how many of a header's first names are those of an index. */
  static int indexOf(List<String> header) {
    int index = 0;
    while (index < header.size() - 3
        && (INDEX.matcher(header.get(index).toLowerCase(Locale.ROOT)).matches()
            // This is R's name for the index of a table that it has read back.
            || (index > 0 && header.get(index).equals("X")))) {
      index++;
    }
    return index;
  }

  /**
   * Takes the names from a header. If it has just one beside those of the index and the nodes, that
   * is the weight.
   */
  static Columns named(
      List<String> header, Draft draft, Conventions conventions, Input input, long line)
      throws FormatException {
    List<String> names = new ArrayList<>();
    header.forEach(name -> names.add(name.toLowerCase(Locale.ROOT)));
    int index = indexOf(header);
    if (INDEX.matcher(names.get(index)).matches()) {
      throw input.error(
          line, "the first column is an index, and the two others leave no column for the weight");
    }
    if (Set.copyOf(names.subList(index, names.size())).size() < names.size() - index) {
      throw input.error(line, "the first row is no edge, and as a header it names a column twice");
    }
    int source = Iterables.indexOf(names, SOURCES::contains);
    int target = Iterables.indexOf(names, TARGETS::contains);
    if (source < 0 || target < 0) {
      // The weight may come first, or between the nodes.
      int[] ends =
          IntStream.range(index, names.size())
              .filter(column -> !names.get(column).equals(conventions.weightKey()))
              .toArray();
      source = ends[0];
      target = ends[1];
      input.warnOnce(
          "the first row has no number, so it is taken for a header: edges lead from "
              + Words.quoted(names.get(source))
              + " to "
              + Words.quoted(names.get(target)),
          line);
    }
    int third = 3 * index + 3 - source - target;
    if (names.size() == index + 3
        && conventions.weight() == null
        && !draft.takes(names.get(third))) {
      OtherAttributes.refuseChance(input, names.get(third), line);
      names.set(third, "weight");
    }
    return new Columns(names, index, source, target);
  }

  /**
   * Names the columns after the index by their numbers, from 1. The third is the weight, unless
   * that is in doubt.
   */
  static Columns numbered(
      Row first, int index, Layout layout, Conventions conventions, Input input, long line)
      throws FormatException {
    List<String> names = new ArrayList<>(Collections.nCopies(index, ""));
    int count = Math.max(3, first.fields().size() - index);
    IntStream.rangeClosed(1, count).forEach(column -> names.add(Integer.toString(column)));
    if (conventions.weight() == null
        && IntStream.range(index + 3, names.size()).anyMatch(first::isNumber)) {
      throw input.error(
          line,
          (layout.isSquare()
                  ? "this may be a matrix, which Ergon does not read; as an edge list, "
                  : "")
              + "its rows have "
              + count
              + (index > 0 ? " columns after the index" : " columns")
              + ", and --weight N says that column N, counted from 1, is the weight"
              + " (a cycle ratio of two columns is not computed)");
    }
    if (conventions.weightKey().equals("weight")) {
      names.set(index + 2, "weight");
    }
    return new Columns(names, index, index, index + 1);
  }

  /** Returns whether the columns are a source, a target and this attribute, and no more. */
  boolean areJust(String attribute) {
    return source == 0 && target == 1 && names.size() == 3 && names.get(2).equals(attribute);
  }

  /** Only a separator that can be seen tells an empty field at the end from a missing one. */
  boolean fit(Row row, char separator) {
    int size = row.fields().size();
    if (row.dictionary() != null) {
      return size == 2;
    }
    boolean mayBeShort =
        !Character.isWhitespace(separator) && size > Math.max(2, Math.max(source, target));
    return size == names.size() || (mayBeShort && size < names.size());
  }

  /** Returns the attributes of a row that fits. */
  Map<String, String> attributes(Row row) {
    Map<String, String> attributes = row.dictionary();
    if (attributes == null) {
      attributes = new LinkedHashMap<>(4);
      for (int column = index; column < row.fields().size(); column++) {
        if (column != source && column != target && !row.fields().get(column).isEmpty()) {
          attributes.put(names.get(column), Python.value(row.fields().get(column)));
        }
      }
    }
    return attributes;
  }

  String expected() {
    return names.size() == 3
        ? "a source, a target and a weight"
        : names.size() + " fields, as in the first row";
  }
}
