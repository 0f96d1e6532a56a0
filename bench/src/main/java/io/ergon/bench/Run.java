package io.ergon.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.math.Quantiles;
import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of a command as a whole process.
 *
 * @param solving the seconds that it printed after the word "solving" on standard error, or NaN
 */
record Run(double seconds, double solving, double megabytes) {
  private static final Pattern SOLVING = Pattern.compile("solving:? ([0-9.]+(?:e-?[0-9]+)?)");

  /** Runs a shell command under GNU time, which knows the peak memory of all its processes. */
  static Run of(String command) throws IOException, InterruptedException {
    long started = System.nanoTime();
    Process process =
        new ProcessBuilder("/usr/bin/time", "-f", "\n%M", "sh", "-c", command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    process.getOutputStream().close();
    String errors = new String(process.getErrorStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed:\n" + errors);
    }
    double seconds = (double) (System.nanoTime() - started) / 1e9;
    Matcher solving = SOLVING.matcher(errors);
    double kibibytes = Double.parseDouble(errors.substring(errors.lastIndexOf('\n') + 1));
    return new Run(
        seconds,
        solving.find() ? Double.parseDouble(solving.group(1)) : Double.NaN,
        kibibytes / 1024);
  }

  static Run median(List<Run> runs) {
    return new Run(
        median(runs, Run::seconds), median(runs, Run::solving), median(runs, Run::megabytes));
  }

  private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
    return Quantiles.median().compute(runs.stream().mapToDouble(figure).toArray());
  }
}
