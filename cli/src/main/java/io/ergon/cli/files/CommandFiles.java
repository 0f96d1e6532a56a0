package io.ergon.cli.files;

import static com.google.common.base.Preconditions.checkArgument;

import io.ergon.model.file.AtomicFile;
import io.ergon.model.file.ReadWatch;
import io.ergon.model.io.catalog.Formats;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.ArgSpec;

/**
 * The one place that sees every file of a command. Before any work is done, it refuses an output
 * that cannot be written, or that is an input or another output under any name.
 */
public final class CommandFiles {
  private static final int MOST_LINKS = 40;
  private static final String QUERY = ".smt2";
  private static final String INDEX = "index-of-queries.txt";

  /**
   * A file that will be written.
   *
   * @param stream whether it is a descriptor, a device or a pipe, which is only added to
   */
  private record Output(Path name, Object identity, boolean stream) {}

  private final List<ArgSpec> arguments;
  private final List<Output> outputs = new ArrayList<>();
  private final List<Path> queryFolders = new ArrayList<>();

  /** The files of the game that the result is allowed to replace, as they were typed. */
  private final List<Path> replaceable = new ArrayList<>();

  private CommandFiles(List<ArgSpec> arguments) {
    this.arguments = arguments;
  }

  /**
   * Checks the files that the arguments name. Until the watch is closed, it also checks each file
   * that is opened, since one file can name another.
   *
   * @param further the outputs that no argument names
   * @param inPlace whether the result is the game in another form, and so may take its place
   */
  public static ReadWatch check(List<ArgSpec> arguments, List<Path> further, boolean inPlace)
      throws IOException {
    CommandFiles files = new CommandFiles(arguments);
    files.addOutputs(further);
    if (!files.outputs.isEmpty() || !files.queryFolders.isEmpty()) {
      files.checkInputs(inPlace);
    }
    return ReadWatch.start(files::checkOpened);
  }

  private void checkOpened(Path file) {
    if (!replaceable.contains(file)) {
      checkInput(file);
    }
  }

  private List<String> given(FileRole role) {
    List<String> values = new ArrayList<>();
    for (ArgSpec argument : arguments) {
      if (FileRole.of(argument) == role) {
        values.addAll(argument.stringValues());
      }
    }
    return values;
  }

  private void addOutputs(List<Path> further) throws IOException {
    for (String folder : given(FileRole.QUERY_FOLDER)) {
      checkOutsideProjects(Path.of(folder));
      addQueryFolder(Path.of(folder));
    }
    given(FileRole.PROJECT_FOLDER).forEach(project -> addName(Path.of(project), false));
    boolean toStandardOutput = true;
    for (String result : given(FileRole.RESULT)) {
      if (!result.equals("-")) {
        toStandardOutput = false;
        addOutput(Path.of(result), AtomicFile.checkIsStream(Path.of(result)));
        Optional<String> labels = Formats.companionOf(result);
        if (labels.isPresent()) {
          addOutput(Path.of(labels.get()), false);
        }
      }
    }
    for (String output : given(FileRole.OUTPUT)) {
      addOutput(Path.of(output), AtomicFile.checkIsStream(Path.of(output)));
    }
    for (Path output : further) {
      addOutput(output, false);
    }
    if (toStandardOutput && !outputs.isEmpty()) {
      // The shell may have led it into one of those files.
      checkApart(new Output(Path.of("/dev/stdout"), identity(Path.of("/dev/stdout")), true));
    }
  }

  /** Any query in the folder may be replaced, and with it the file to which it is a link. */
  private void addQueryFolder(Path folder) throws IOException {
    if (Files.exists(folder)) {
      checkArgument(
          Files.isDirectory(folder), "cannot write queries to %s: it is no folder", folder);
      try (DirectoryStream<Path> queries =
          Files.newDirectoryStream(folder, "{*" + QUERY + "," + INDEX + "}")) {
        queries.forEach(query -> outputs.add(new Output(query, identity(query), false)));
      }
    }
    queryFolders.add(real(folder));
  }

  private void addOutput(Path name, boolean stream) {
    checkOutsideProjects(name);
    addName(name, stream);
  }

  private void addName(Path name, boolean stream) {
    Path real = real(name);
    boolean query =
        (real.toString().endsWith(QUERY) || real.endsWith(INDEX))
            && queryFolders.contains(real.getParent());
    checkArgument(!query && !queryFolders.contains(real), "%s is named for two outputs", name);
    Output output = new Output(name, identity(name), stream);
    checkApart(output);
    outputs.add(output);
  }

  private void checkOutsideProjects(Path name) {
    for (String project : given(FileRole.PROJECT_FOLDER)) {
      checkArgument(
          !real(name).startsWith(real(Path.of(project))),
          "%s is named for two outputs: the project %s takes its whole folder",
          name,
          project);
    }
  }

  private void checkApart(Output output) {
    for (Output other : outputs) {
      checkArgument(
          !other.identity.equals(output.identity) || (other.stream && output.stream),
          "%s is named for two outputs%s",
          other.name,
          other.name.equals(output.name) ? "" : ": it is also " + output.name);
    }
  }

  private void checkInputs(boolean inPlace) throws IOException {
    List<String> games = given(FileRole.GAME);
    for (String folder : given(FileRole.GAME_FOLDER)) {
      games.addAll(NamedFiles.inFolder(Path.of(folder)));
    }
    List<String> inputs = given(FileRole.INPUT);
    for (String game : games) {
      Optional<String> labels = Formats.companionToRead(game);
      // The result may take the game's place, and then its labels that of the game's labels.
      if (inPlace
          && (game.equals("-") || outputs.get(0).identity.equals(identity(Path.of(game))))) {
        replaceable.add(Path.of(game));
        labels.map(Path::of).filter(this::isBesideResult).ifPresent(replaceable::add);
      } else {
        inputs.add(game);
      }
      labels.filter(file -> !replaceable.contains(Path.of(file))).ifPresent(inputs::add);
    }
    for (String plugin : given(FileRole.PLUGIN)) {
      inputs.addAll(partsOf(Path.of(plugin)));
    }
    for (String text : given(FileRole.TEXT)) {
      // A bare word is the name of a step or the value of an option, unless a program gets it.
      int program = text.indexOf(NamedFiles.COMMAND);
      NamedFiles.inText(text).stream()
          .filter(file -> file.matches(".*[./\\\\].*"))
          .forEach(inputs::add);
      inputs.addAll(program < 0 ? List.of() : NamedFiles.inText(text.substring(program)));
    }
    for (String program : given(FileRole.PROGRAM)) {
      inputs.addAll(NamedFiles.inText(NamedFiles.COMMAND + program));
    }
    for (String input : inputs) {
      checkInput(Path.of(input.equals("-") ? "/dev/stdin" : input));
    }
  }

  private boolean isBesideResult(Path labels) {
    return Formats.companionOf(outputs.get(0).name.toString())
        .filter(written -> identity(Path.of(written)).equals(identity(labels)))
        .isPresent();
  }

  /** A folder of classes may hold other files too, such as the last run's output. */
  private static List<String> partsOf(Path plugin) throws IOException {
    return Files.isDirectory(plugin)
        ? NamedFiles.ofPlugins(List.of(plugin)).stream()
            .filter(file -> file.endsWith(".class") || file.contains("META-INF"))
            .toList()
        : List.of(plugin.toString());
  }

  private void checkInput(Path input) {
    // Nothing is lost of a terminal or a pipe.
    if (!outputs.isEmpty() && Files.isRegularFile(input)) {
      Object identity = identity(input);
      for (Output output : outputs) {
        checkArgument(
            !output.identity.equals(identity), "%s is an input, and would be lost", output.name);
      }
    }
  }

  /** Returns what is equal for two names of one file, which need not exist yet. */
  private static Object identity(Path name) {
    try {
      Object key = Files.readAttributes(name, BasicFileAttributes.class).fileKey();
      return key != null ? key : real(name);
    } catch (IOException missing) {
      return real(name);
    }
  }

  /** Follows all links, also one whose target is still to be written. */
  private static Path real(Path name) {
    return real(name.toAbsolutePath(), MOST_LINKS);
  }

  private static Path real(Path name, int links) {
    try {
      return Files.isSymbolicLink(name) && links > 0 && !Files.exists(name)
          ? real(name.resolveSibling(Files.readSymbolicLink(name)), links - 1)
          : name.toRealPath();
    } catch (IOException missing) {
      Path folder = name.getParent();
      return folder == null ? name : real(folder, links).resolve(name.getFileName()).normalize();
    }
  }
}
