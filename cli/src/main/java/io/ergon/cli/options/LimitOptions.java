package io.ergon.cli.options;

import io.ergon.model.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The flags that raise the limits on what is read and written. */
@Command(optionListHeading = "Limits")
public final class LimitOptions {
  @Option(
      names = "--max-edges",
      paramLabel = "N",
      description = "The most edges read or written (200000000).")
  private long edges = Limits.DEFAULT.edges();

  @Option(
      names = "--max-digits",
      paramLabel = "N",
      description = "The most digits in a number (100000).")
  private int digits = Limits.DEFAULT.digits();

  @Option(
      names = "--max-total-digits",
      paramLabel = "N",
      description = "The most digits in a whole game (1000000000).")
  private long totalDigits = Limits.DEFAULT.totalDigits();

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      description = "The deepest nesting in a file (100).")
  private int nesting = Limits.DEFAULT.nesting();

  @Option(
      names = "--max-filler",
      paramLabel = "BYTES",
      description = "The most bytes between two edges (16 MiB).")
  private int filler = Limits.DEFAULT.filler();

  public Limits limits() {
    return Limits.DEFAULT
        .withEdges(edges)
        .withDigits(digits)
        .withTotalDigits(totalDigits)
        .withNesting(nesting)
        .withFiller(filler);
  }
}
