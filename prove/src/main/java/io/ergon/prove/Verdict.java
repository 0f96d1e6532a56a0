package io.ergon.prove;

import static com.google.common.base.Preconditions.checkState;

import io.ergon.certify.Findings;
import io.ergon.model.text.Words;
import io.ergon.prove.core.Theorem;
import io.ergon.prove.explain.Explanation;
import io.ergon.prove.lean.LeanProject;
import io.ergon.prove.proof.ProofReport;
import io.ergon.reductions.Pipeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** How a proof ended. Its text says exactly what is proved, and what is left out. */
public final class Verdict {
  /** The four ends of a proof. */
  public enum Kind {
    /** For any size and any weights. */
    PROVED_FOR_ALL_GAMES,
    /** For every game with at most {@link Verdict#nodes} nodes, with any weights. */
    PROVED_UP_TO,
    /** By a game on which the real steps were run, and both solutions verified. */
    REFUTED,
    /** Time ran out, or a step has no rule to reason about. */
    NOT_PROVED
  }

  private final Pipeline pipeline;
  private final ProofReport report;
  private final Kind kind;

  /** With no size asked for, running out of time is how a proof ends. */
  Verdict(Pipeline pipeline, ProofReport report, boolean openEnded) {
    this.pipeline = pipeline;
    this.report = report;
    // Few gadgets can fail on one node, so that alone is not worth a verdict.
    boolean finished =
        report.stop().map(stop -> stop.late() && openEnded && report.nodes() > 1).orElse(true);
    if (report.counterexample().isPresent()) {
      kind = Kind.REFUTED;
    } else if (!finished) {
      kind = Kind.NOT_PROVED;
    } else {
      kind = report.theorem().isPresent() ? Kind.PROVED_FOR_ALL_GAMES : Kind.PROVED_UP_TO;
    }
  }

  /** Returns which end it was. */
  public Kind kind() {
    return kind;
  }

  /**
   * Returns the size up to which all games are proved, whatever the kind: 0 for none, and {@link
   * Integer#MAX_VALUE} for all.
   */
  public int nodes() {
    return report.nodes();
  }

  /** Returns whether those games may have parallel edges. */
  public boolean coversParallelEdges() {
    return report.parallelEdges();
  }

  /** Returns the game that refutes, shrunk. */
  public Optional<Findings.Counterexample> counterexample() {
    return report.counterexample();
  }

  /**
   * Returns the verdict, and then the proof in short: for each case the witness, and the bounds on
   * the weights under which that works. Finding those takes a moment.
   *
   * @throws IllegalStateException unless this is proved for all games
   */
  public String explanation() {
    return this + Explanation.summary(toExplain());
  }

  /**
   * Returns the whole proof as a LaTeX document that stands alone, with the definitions, the
   * general lemmas, and the facts from which each inequality follows. Finding those takes some
   * seconds.
   *
   * @throws IllegalStateException unless this is proved for all games
   */
  public String latex() {
    return Explanation.appendix(toExplain());
  }

  /**
   * Writes the proof as a Lean 4 project, which {@code lake build} checks without Ergon. This does
   * not run Lean.
   *
   * @param folder is new or empty, or holds an earlier such project
   * @return each promise that the project leaves out, with the reason
   * @throws IllegalStateException unless this is proved for all games
   * @throws IllegalArgumentException if the folder holds anything else
   */
  public List<String> writeLean(Path folder) throws IOException {
    checkState(kind == Kind.PROVED_FOR_ALL_GAMES, "only a proof for all games can be exported");
    LeanProject project = LeanProject.of(report.theorem().orElseThrow());
    project.write(folder);
    return project.omitted;
  }

  private Theorem toExplain() {
    checkState(kind == Kind.PROVED_FOR_ALL_GAMES, "only a proof for all games can be explained");
    return report.theorem().orElseThrow();
  }

  /** Returns the verdict on the first line, and then its scope. */
  @Override
  public String toString() {
    if (kind == Kind.REFUTED) {
      Findings.Counterexample found = counterexample().orElseThrow();
      return "refuted by " + found.game() + ": " + found.violation();
    }
    String upTo = "up to " + Words.count(nodes(), "node");
    String scope =
        ", with any weights"
            + (coversParallelEdges() ? " and any parallel edges" : ", but without parallel edges");
    String what =
        (report.onlyAbout().isEmpty()
                ? ": "
                : ", but only " + report.onlyAbout() + ", and nothing about winners or values: ")
            + pipeline;
    StringJoiner lines = new StringJoiner("\n  ");
    lines.add(
        switch (kind) {
          case PROVED_FOR_ALL_GAMES -> "proved for all games" + what;
          case PROVED_UP_TO -> "proved " + upTo + scope + what;
          default -> "not proved: " + pipeline;
        });
    report.statement().forEach(lines::add);
    report.details().forEach(lines::add);
    if (kind == Kind.NOT_PROVED) {
      lines.add(nodes() <= 1 ? "no size is proved" : "it holds " + upTo + scope);
    }
    report.stop().ifPresent(stop -> lines.add("stopped: " + stop.reason()));
    return lines.toString();
  }
}
