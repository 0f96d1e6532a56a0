package io.ergon.cli.terminal;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import io.ergon.cli.outside.WrongAnswerException;
import io.ergon.model.LimitException;
import io.ergon.model.io.MismatchException;
import io.ergon.model.number.DigitTotal;
import io.ergon.reductions.UnsoundPipelineException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.ServiceConfigurationError;

/**
 * What the user is told when a command cannot finish.
 *
 * @param status the exit code
 */
public record Failure(int status, String message) {
  public static final int DONE = 0;
  public static final int CLAIM_FAILS = 1;
  public static final int BAD_INPUT = 2;
  public static final int LIMIT = 3;

  /** A fault in Ergon or in a plugin, as in sysexits.h. */
  static final int BUG = 70;

  /** The name of the class loader of plugins, by which a stack trace shows a user's code. */
  public static final String PLUGINS = "plugin";

  public static Failure of(Throwable thrown) {
    if (thrown instanceof UncheckedIOException e) {
      return of(requireNonNull(e.getCause()));
    }
    if (thrown instanceof LimitException e) {
      return new Failure(LIMIT, plain(e) + advice(e));
    }
    for (Throwable cause : Throwables.getCausalChain(thrown)) {
      if (cause instanceof OutOfMemoryError e) {
        return new Failure(LIMIT, shortage(e));
      }
    }
    if (thrown instanceof StackOverflowError) {
      return new Failure(LIMIT, "the stack limit was reached; raise it with ERGON_OPTS=-Xss256m");
    }
    if (thrown instanceof MismatchException) {
      return new Failure(CLAIM_FAILS, "rejected: " + thrown.getMessage());
    }
    if (thrown instanceof WrongAnswerException) {
      return new Failure(CLAIM_FAILS, plain(thrown));
    }
    if (thrown instanceof UnsoundPipelineException) {
      return new Failure(
          BAD_INPUT,
          thrown.getMessage() + " (reduce, falsify and draw run it anyway with --force)");
    }
    if (thrown instanceof ServiceConfigurationError) {
      String what = plain(thrown).replaceFirst("^[\\w.]+: ", "a plugin cannot be loaded: ");
      return new Failure(
          BAD_INPUT, thrown.getCause() == null ? what : what + ": " + plain(thrown.getCause()));
    }
    if (thrown instanceof IOException || thrown instanceof IllegalArgumentException) {
      return new Failure(BAD_INPUT, plain(thrown));
    }
    boolean users =
        Throwables.getCausalChain(thrown).stream()
            .flatMap(cause -> Arrays.stream(cause.getStackTrace()))
            .anyMatch(frame -> PLUGINS.equals(frame.getClassLoaderName()));
    if (users || Boolean.getBoolean("ergon.debug")) {
      String trace = Throwables.getStackTraceAsString(thrown).replace('\t', ' ');
      return new Failure(BUG, "a fault in " + (users ? "a plugin" : "Ergon") + ":\n" + trace);
    }
    return new Failure(
        BUG, "a fault in Ergon; please report it, with what ERGON_OPTS=-Dergon.debug=true prints");
  }

  /** Java throws this error for more than a full heap, and only its message says for what. */
  private static String shortage(OutOfMemoryError e) {
    String what = String.valueOf(e.getMessage());
    if (what.contains("native thread")) {
      return "Java cannot start a thread; raise the limit on processes ('ulimit -u', or that of the"
          + " container) or on memory ('ulimit -v')";
    }
    if (what.contains("Metaspace") || what.contains("class space")) {
      return "Java has no room for its classes (" + what + "); check ERGON_OPTS and 'ulimit -v'";
    }
    long megabytes = Runtime.getRuntime().maxMemory() >> 20;
    return "out of memory at the heap limit of "
        + megabytes
        + " MB; raise it with ERGON_OPTS=-Xmx"
        + Math.max(1, megabytes / 256)
        + "g";
  }

  private static String plain(Throwable thrown) {
    return ClassNames.hide(thrown.getMessage() == null ? thrown.toString() : thrown.getMessage());
  }

  private static String advice(LimitException e) {
    return switch (e.kind()) {
      case EDGES -> "; raise it with --max-edges";
      case DIGITS ->
          "; raise the limit with "
              + (DigitTotal.isExceeded(e) ? "--max-total-digits" : "--max-digits");
      case NESTING -> "; raise the limit with --max-nesting";
      case FILLER -> "; raise the limit with --max-filler";
      case TIME -> "; raise it with --timeout";
      case PROGRAM_TIME -> "; raise it with exec's :timeout=SECONDS, or with --solver-timeout";
      case CAPACITY -> "";
    };
  }
}
