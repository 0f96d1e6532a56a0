package io.ergon.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.base.Splitter;
import io.ergon.cli.files.CommandFiles;
import io.ergon.cli.files.FileRole;
import io.ergon.model.file.ReadWatch;
import io.ergon.model.io.Games;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

@DisabledOnOs(OS.WINDOWS)
class CommandFilesTest {
  /** The arguments that take text, but never the name of a file. */
  private static final Set<String> NO_FILE =
      Set.copyOf(
          Splitter.on(' ')
              .splitToList(
                  "TOPIC --from --to --to-parity --target --weight --node --measure --minimise"
                      + " --minimize --potential --tolerance"));

  private static final Set<FileRole> WRITING =
      Set.of(FileRole.RESULT, FileRole.OUTPUT, FileRole.QUERY_FOLDER);

  @TempDir Path folder;

  @BeforeEach
  void makeFiles() throws IOException {
    Files.copy(Path.of(Cli.FIGURE_1), folder.resolve("g.eg"));
    Files.writeString(folder.resolve("mine.gadget"), Cli.run("list", "bipartize").ok());
    Files.writeString(folder.resolve("table.gadget"), Cli.run("list", "potential").ok());
    Files.writeString(folder.resolve("solver.py"), "print()\n");
    Files.writeString(folder.resolve("p.csv"), "node,potential\na,0\nb,0\nc,0\n");
    Files.writeString(folder.resolve("s.tra"), "1:1 1 1\n0:0 0 0 1\n");
    Files.writeString(folder.resolve("s.lab"), "0=\"target\"\n0: 0\n");
    Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("a.smt2"), "mine");
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("in"));
    Files.createSymbolicLink(folder.resolve("soft.eg"), Path.of("g.eg"));
    Files.createLink(folder.resolve("hard.eg"), folder.resolve("g.eg"));
    Files.createSymbolicLink(folder.resolve("dangling.svg"), Path.of("new.svg"));
    Files.createSymbolicLink(folder.resolve("r.csv.wrong.eg"), Path.of("g.eg"));
  }

  static Stream<CommandSpec> commands() {
    return Ergon.fullParser().getSubcommands().values().stream().map(c -> c.getCommandSpec());
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec flag ? flag.longestName() : argument.paramLabel();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("commands")
  void everyArgumentThatCouldNameAFileHasARole(CommandSpec command) {
    for (ArgSpec argument : command.args()) {
      Class<?> type = argument.auxiliaryTypes()[0];
      if (type == Path.class
          || type == File.class
          || (type == String.class && !NO_FILE.contains(name(argument)))) {
        assertThat(FileRole.of(argument))
            .as("the role of %s in %s", name(argument), command.name())
            .isNotEqualTo(FileRole.NONE);
      }
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("commands")
  void noOutputMayBeTheFileOfAnotherArgument(CommandSpec command) throws IOException {
    for (ArgSpec output : command.args()) {
      for (ArgSpec other : command.args()) {
        boolean inPlace =
            Set.of("convert", "reduce").contains(command.name())
                && FileRole.of(output) == FileRole.RESULT
                && FileRole.of(other) == FileRole.GAME;
        if (WRITING.contains(FileRole.of(output))
            && FileRole.of(other) != FileRole.NONE
            && !other.equals(output)
            && !inPlace) {
          List<String> words = new ArrayList<>(List.of(command.name()));
          for (ArgSpec argument : command.positionalParameters()) {
            words.add(argument.equals(other) ? naming(other, "in") : "@/g.eg");
          }
          for (OptionSpec flag : command.options()) {
            if (flag.equals(output) || flag.equals(other)) {
              words.add(
                  flag.longestName() + "=" + naming(flag, flag.equals(output) ? "link" : "in"));
            } else if (flag.required()) {
              words.add(flag.longestName() + "=3");
            }
          }
          assertRefused(String.join(" ", words), "would be lost|two outputs");
        }
      }
    }
  }

  /** Returns the value by which an argument comes to use the one file in this folder. */
  private static String naming(ArgSpec argument, String place) {
    return switch (FileRole.of(argument)) {
      case GAME_FOLDER, QUERY_FOLDER -> "@/" + place;
      case TEXT -> "any:file=@/" + place + "/a.smt2";
      default -> "@/" + place + "/a.smt2";
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "falsify -p @/mine.gadget -o @/mine.gadget",
        "prove -p dual,@/mine.gadget -o @/mine.gadget",
        "reduce @/g.eg -p @/mine.gadget -o @/mine.gadget",
        "reduce @/g.eg -p @/mine.gadget --trace @/mine.gadget",
        "draw @/g.eg -p @/mine.gadget -o @/mine.gadget",
        "draw -p @/mine.gadget -o @/mine.gadget",
        "draw @/mine.gadget -o @/mine.gadget",
        "solve @/g.eg --via @/mine.gadget -o @/mine.gadget",
        "solve @/g.eg --via @/mine.gadget --certificate @/mine.gadget",
        "solve @/g.eg --solver exec:command=@/./solver.py -o @/solver.py",
        "reduce @/g.eg -p potential:file=@/p.csv -o @/p.csv",
        "draw @/g.eg -p @/table.gadget:p=@/p.csv -o @/p.csv",
        "solve @/g.eg -o @/soft.eg",
        "solve @/soft.eg -o @/hard.eg",
        "solve @/s.tra -o @/s.lab",
        "convert @/s.lab -o @/s.tra",
        "reduce @/g.eg -p dual --trace @/t.json -o @/g.eg",
        "compare @/g.eg --family sparse --nodes 4 --solver gkk -o @/r.csv"
      })
  void anInputIsNeverReplaced(String line) throws IOException {
    assertRefused(line, "is an input, and would be lost");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "reduce @/g.eg -p to-discounted,to-stochastic --trace @/x.lab -o @/x.tra",
        "compare @/g.eg --solver gkk --plot @/a.svg --cactus @/./a.svg",
        "compare @/g.eg --solver gkk --plot @/in/a.svg --plot @/link/a.svg",
        "compare @/g.eg --solver gkk --plot @/new.svg --cactus @/dangling.svg",
        "prove -p bipartize --smtlib @/queries -o @/queries",
        "prove -p bipartize --smtlib @/in -o @/in/index-of-queries.txt",
        "prove -p bipartize --lean @/in --latex @/link/Theorem.lean",
        "prove -p bipartize --smtlib @/in -o @/link/new.smt2"
      })
  void twoOutputsAreNeverOneFile(String line) throws IOException {
    assertRefused(line, "is named for two outputs");
  }

  @Test
  void aFileThatNoArgumentNamesIsRefusedWhenItIsOpened() throws IOException {
    Path game = folder.resolve("g.eg");
    ReadWatch watch = CommandFiles.check(List.of(), List.of(game), false);
    try (watch) {
      assertThatThrownBy(() -> Games.read(folder.resolve("soft.eg")))
          .hasMessageContaining("would be lost");
    }
    assertThat(Games.read(game).nodeCount()).isEqualTo(3);
  }

  @Test
  void whatLosesNothingIsAllowed() {
    run("convert @/g.eg -o @/g.eg").ok();
    run("reduce @/g.eg -p bipartize -o @/soft.eg").ok();
    assertThat(run("info @/g.eg").ok()).contains("nodes: 5");
    run("solve @/g.eg -o /dev/null --certificate /dev/null").ok();
  }

  private Cli run(String line) {
    return Cli.run(
        Splitter.on(' ')
            .splitToStream(line)
            .map(word -> word.replace("@", folder.toString()))
            .toArray());
  }

  private void assertRefused(String line, String cause) throws IOException {
    Map<Path, String> before = contents();
    Cli run = run(line);
    assertThat(run.err()).as(line).containsPattern(cause).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
    assertThat(contents()).as(line).isEqualTo(before);
  }

  private Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        contents.put(file, Files.isRegularFile(file) ? Files.readString(file) : "");
      }
    }
    return contents;
  }
}
