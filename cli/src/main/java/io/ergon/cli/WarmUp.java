package io.ergon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ergon.cli.terminal.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.zip.GZIPOutputStream;

/** Runs the common commands once, so that the launcher learns which classes to archive. */
public final class WarmUp {
  private static final byte[] NO_INPUT = {};

  private WarmUp() {}

  /** Takes the paths at which it may write a game and a certificate. */
  public static void main(String[] args) throws IOException {
    Main.prepare();
    byte[] energy =
        "energy 2;\n0 0 1 -1,0 -20000000000000000000 \"a\";\n1 1 0 1 \"b\";\n".getBytes(UTF_8);
    ByteArrayOutputStream parity = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(parity)) {
      out.write("parity 2;\n0 1 0 1;\n1 2 1 0;\n".getBytes(UTF_8));
    }
    run(energy, "solve", "-");
    run(energy, "solve", "-", "--to", "csv", "--verify", "--stats", "--objective", "mean-payoff");
    run(parity.toByteArray(), "solve", "-", "--to", "csv", "--verify");
    // The check takes another way if weights are short.
    byte[] narrow = "energy 2;\n0 0 1 -1,0 -2;\n1 1 0 1;\n".getBytes(UTF_8);
    String hard = "win-everywhere,bipartize,complete-bipartite";
    run(energy, "reduce", "-", "-p", hard, "--check");
    run(narrow, "reduce", "-", "-p", hard, "--check", "-o", args[0]);
    run(energy, "convert", "-");
    byte[] graph = "p sp 2 3\na 1 2 1\na 2 1 -2\na 2 2 3\n".getBytes(UTF_8);
    run(graph, "solve", "-", "--owner", "bob", "--objective", "mean-payoff", "--to", "csv");
    // This parity game goes through every method.
    run(NO_INPUT, "generate", "two-counters", "--size", "8", "--to", "pg", "-o", args[0]);
    run(NO_INPUT, "solve", args[0], "--from", "pg", "--to", "csv");
    // This game is large enough for the solver to use other threads.
    run(NO_INPUT, "generate", "torus", "--nodes", "40000", "--to", "eg", "-o", args[0]);
    run(NO_INPUT, "solve", args[0], "--to", "csv", "--certificate", args[1]);
    run(NO_INPUT, "verify", args[0], args[1]);
  }

  private static void run(byte[] input, String... args) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    PrintStream err = new PrintStream(nowhere, false, UTF_8);
    Ergon.run(new Streams(new ByteArrayInputStream(input), nowhere, err, false), args);
  }
}
