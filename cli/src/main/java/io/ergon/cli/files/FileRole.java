package io.ergon.cli.files;

import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What a command does with the files that an argument names. */
public enum FileRole {
  /** Reads a game, and the labels beside it if it has any. */
  GAME,
  /** Reads a file. */
  INPUT,
  /** Reads the games in a folder. */
  GAME_FOLDER,
  /** Loads a jar, or the classes in a folder. */
  PLUGIN,
  /** Reads or runs the files that the text of a pipeline, a solver or a family names. */
  TEXT,
  /** Runs a program with its arguments. */
  PROGRAM,
  /** Writes the result, and the labels beside it if it has any. */
  RESULT,
  /** Writes a further file. */
  OUTPUT,
  /** Writes queries into a folder. */
  QUERY_FOLDER,
  /** Writes a project into a folder, which holds no other output. */
  PROJECT_FOLDER,
  NONE;

  /** A flag means the same in every command. A test fails if one that takes a file is missing. */
  public static FileRole of(ArgSpec argument) {
    return switch (argument instanceof OptionSpec flag
        ? flag.longestName()
        : argument.paramLabel()) {
      case "GAME" -> GAME;
      case "TRACE", "SOLUTION", "--owners", "--runs" -> INPUT;
      case "--folder" -> GAME_FOLDER;
      case "--plugin" -> PLUGIN;
      case "--pipeline", "--via", "--solver", "--family", "--graph", "FAMILY" -> TEXT;
      case "--solver-command" -> PROGRAM;
      case "--output" -> RESULT;
      case "--trace", "--certificate", "--plot", "--cactus", "--latex" -> OUTPUT;
      case "--smtlib" -> QUERY_FOLDER;
      case "--lean" -> PROJECT_FOLDER;
      default -> NONE;
    };
  }
}
