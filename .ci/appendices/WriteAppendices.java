import io.ergon.prove.Prover;
import io.ergon.prove.Verdict;
import io.ergon.reductions.Pipeline;
import io.ergon.solvers.Solvers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Proves some pipelines in one JVM, and writes both forms of each proof into a folder. */
public final class WriteAppendices {
  private WriteAppendices() {}

  /** Takes the folder, and then the pipelines. */
  public static void main(String[] arguments) throws IOException {
    Prover prover = Prover.using(Solvers.fastest()).withTimeLimit(Duration.ofMinutes(2));
    for (String pipeline : List.of(arguments).subList(1, arguments.length)) {
      Verdict verdict = prover.prove(Pipeline.parse(pipeline));
      String name = pipeline.replaceAll("[^,]*/|\\.gadget", "").replaceAll("\\W", "-");
      Files.writeString(Path.of(arguments[0], name + ".txt"), verdict.explanation() + "\n");
      Files.writeString(Path.of(arguments[0], name + ".tex"), verdict.latex());
    }
  }
}
