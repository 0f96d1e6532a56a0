package io.ergon.cli.commands;

import io.ergon.cli.files.CommandFiles;
import io.ergon.cli.terminal.Progress;
import io.ergon.cli.terminal.Streams;
import io.ergon.model.file.ReadWatch;
import io.ergon.model.file.StandardInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Option;

/** One of the commands under {@code ergon}. Its footer holds its examples, which a test runs. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class Subcommand {

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /**
   * Returns a line for each heading of the help, with its flags after a colon. The first has the
   * few that most users need. A flag of a shared block that is not named here stands under that
   * block's {@code optionListHeading}.
   */
  public abstract String headings();

  /** Returns the exit code. The progress line must be closed before results go to the terminal. */
  abstract int run(Streams streams) throws IOException;

  /** Returns the files that may be written although no argument names them. */
  List<Path> furtherOutputs() {
    return List.of();
  }

  /** Returns whether the result may replace the game that it was made from. */
  boolean worksInPlace() {
    return false;
  }

  /** Runs the command, unless it would lose one of the files that its arguments name. */
  public final int execute(List<ArgSpec> arguments, Streams streams) throws IOException {
    ReadWatch watch = CommandFiles.check(arguments, furtherOutputs(), worksInPlace());
    try (watch;
        StandardInput in = StandardInput.use(streams.in());
        Progress progress = new Progress(streams)) {
      return run(new Streams(in, streams.out(), streams.err(), streams.terminal(), progress));
    }
  }
}
