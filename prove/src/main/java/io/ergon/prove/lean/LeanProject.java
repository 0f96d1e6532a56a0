package io.ergon.prove.lean;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.Resources;
import io.ergon.model.file.AtomicFile;
import io.ergon.prove.core.Lemma;
import io.ergon.prove.core.PlannedStep;
import io.ergon.prove.core.Theorem;
import io.ergon.prove.smt.Z3;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A Lean 4 project that states and proves a theorem: the library, which is the same for all, the
 * rules and the proofs of each step, and one statement for the whole pipeline.
 */
public final class LeanProject {
  private static final Duration FOR_SIGNS = Duration.ofMinutes(2);
  private static final String LAKEFILE = "lakefile.toml";
  private static final String LIBRARY = "Ergon.lean";

  /** The text of each file, by its path in the project. */
  public final ImmutableMap<String, String> files;

  /** Each promise that the project does not state, with the reason. */
  public final ImmutableList<String> omitted;

  /** Translates a theorem. The solver only picks the facts on products that Lean will need. */
  public static LeanProject of(Theorem theorem) {
    try (Z3 z3 = new Z3(FOR_SIGNS, null)) {
      return new LeanProject(theorem, z3);
    }
  }

  private LeanProject(Theorem theorem, Z3 z3) {
    Map<String, String> all = new LinkedHashMap<>();
    Stream.of(LAKEFILE, "lean-toolchain", LIBRARY).forEach(file -> all.put(file, resource(file)));
    resource(LIBRARY)
        .lines()
        .filter(line -> line.startsWith("import "))
        .map(line -> pathOf(line.substring("import ".length())))
        .forEach(file -> all.put(file, resource(file)));
    List<ProofFile> steps = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (PlannedStep step : theorem.plan.steps) {
      ProofFile proof = new ProofFile(step, namespace(theorem.plan.steps, steps.size()), z3);
      Stream.concat(theorem.lemmas.stream(), theorem.bounds.stream())
          .filter(lemma -> lemma.subject.promise.step.equals(step))
          .distinct()
          .collect(groupingBy((Lemma lemma) -> lemma.subject.promise, LinkedHashMap::new, toList()))
          .forEach(proof::add);
      all.put(pathOf(proof.namespace + ".Rules"), RulesFile.text(proof.signature, proof.namespace));
      all.put(pathOf(proof.namespace + ".Proof"), proof.text());
      steps.add(proof);
      missing.addAll(proof.omitted);
    }
    TheoremFile whole = new TheoremFile(theorem, steps);
    missing.addAll(whole.omitted);
    all.put("Theorem.lean", whole.text());
    all.put("README.md", readme(theorem, missing));
    files = ImmutableMap.copyOf(all);
    omitted = ImmutableList.copyOf(missing);
  }

  /**
   * Writes the files.
   *
   * @throws IllegalArgumentException if the folder holds anything but an earlier such project
   */
  public void write(Path folder) throws IOException {
    checkFolder(folder);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = folder.resolve(file.getKey());
      Files.createDirectories(path.getParent());
      AtomicFile.write(path, out -> out.write(file.getValue().getBytes(UTF_8)));
    }
  }

  private static void checkFolder(Path folder) throws IOException {
    if (!Files.exists(folder) || Files.exists(folder.resolve(LIBRARY))) {
      return;
    }
    checkArgument(
        Files.isDirectory(folder), "%s is a file, and a Lean project is a folder", folder);
    try (Stream<Path> entries = Files.list(folder)) {
      checkArgument(
          entries.findAny().isEmpty(),
          "%s holds other files, which a Lean project could overwrite; name a new or empty folder",
          folder);
    }
  }

  /** Two steps of one name get their positions too. */
  private static String namespace(List<PlannedStep> steps, int index) {
    List<String> names = steps.stream().map(s -> Names.capitalised(s.gadget().name())).toList();
    String name = names.get(index);
    boolean plain =
        name.matches("[A-Z]\\w*") && names.stream().filter(name::equalsIgnoreCase).count() == 1;
    return "Steps." + (plain ? name : "Step" + (index + 1) + "_" + name);
  }

  private static String readme(Theorem theorem, List<String> missing) {
    String gaps =
        missing.isEmpty()
            ? "Nothing: each promise that Ergon proved has a theorem.\n"
            : missing.stream().map(line -> "- " + line + "\n").collect(joining());
    return resource("README.md").replace("PIPELINE", theorem.plan.pipeline.toString()) + gaps;
  }

  private static String pathOf(String module) {
    return module.replace('.', '/') + ".lean";
  }

  private static String resource(String name) {
    try {
      return Resources.toString(requireNonNull(LeanProject.class.getResource(name), name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
