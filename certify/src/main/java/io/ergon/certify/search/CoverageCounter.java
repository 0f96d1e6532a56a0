package io.ergon.certify.search;

import com.google.common.collect.Range;
import io.ergon.certify.Findings;
import io.ergon.certify.sketch.Extent;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How far a search has got through one set of games, and what it really tested there. */
final class CoverageCounter {
  private record Skips(long count, String example) {}

  final GameSet set;
  final long total;
  long tried;

  /** The result that ended the search, if it was here. */
  @Nullable TestResult last;

  private final Map<TestResult.Reason, Skips> skips = new EnumMap<>(TestResult.Reason.class);
  private final Map<String, Range<BigInteger>> parameters = new LinkedHashMap<>();
  private Set<String> tables = Set.of();
  private @Nullable Extent tested;

  CoverageCounter(GameSet set, long total) {
    this.set = set;
    this.total = total;
  }

  void add(TestResult result) {
    tried++;
    if (result instanceof TestResult.Holds holds) {
      tested = tested == null ? holds.extent() : tested.and(holds.extent());
      holds
          .values()
          .parameters()
          .forEach((label, value) -> parameters.merge(label, Range.singleton(value), Range::span));
      tables = holds.values().tableLabels();
    } else if (result instanceof TestResult.Skipped skip) {
      skips.merge(
          skip.reason(),
          new Skips(1, skip.example()),
          (old, one) -> new Skips(old.count() + 1, old.example()));
    } else {
      last = result;
    }
  }

  long skipped() {
    return skips.values().stream().mapToLong(Skips::count).sum();
  }

  /** The ranges are those of the games on which the claim held, not those that were aimed at. */
  Findings.Coverage coverage() {
    StringBuilder text = new StringBuilder(set.name());
    if (tested != null && !set.sized()) {
      text.append(": ").append(tested);
    }
    parameters.forEach(
        (label, range) ->
            text.append(
                "\nwith "
                    + label
                    + " from "
                    + brief(range.lowerEndpoint())
                    + " to "
                    + brief(range.upperEndpoint())));
    tables.forEach(label -> text.append("\nwith random entries in the table " + label));
    skips.forEach(
        (reason, some) -> {
          text.append("\n").append(some.count()).append(" skipped ").append(reason.phrase);
          text.append(some.example().isEmpty() ? "" : " (the first: " + some.example() + ")");
        });
    return new Findings.Coverage(text.toString(), tried, total);
  }

  private static String brief(BigInteger value) {
    int bits = value.abs().bitLength();
    return bits <= Extent.READABLE_BITS
        ? value.toString()
        : "about " + (value.signum() < 0 ? "-2^" : "2^") + bits;
  }
}
