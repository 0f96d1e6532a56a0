package io.ergon.prove.core;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.ergon.prove.Verdict;
import org.junit.jupiter.api.Test;

/** The trusted core uses nothing that is untrusted, and nothing else can make its verdict. */
class TrustTest {
  private static final JavaClasses PROVER =
      new ClassFileImporter()
          .importUrl(Lemma.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void theCoreUsesOnlyArithmeticAndTheGadgetsSyntax() {
    classes()
        .that()
        .resideInAnyPackage("..prove.core", "..prove.smt")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "..prove.core",
            "..prove.smt",
            "io.ergon.reductions",
            "io.ergon.reductions.gadget.syntax",
            "io.ergon.model..",
            "java..",
            "com.google.common..",
            "com.microsoft.z3..",
            "org.apache.commons.numbers..",
            "org.jspecify..")
        .check(PROVER);
  }

  @Test
  void onlyTheCoreMakesLemmasAndTheorems() {
    for (Class<?> type : new Class<?>[] {Lemma.class, Theorem.class, Case.class}) {
      constructors().that().areDeclaredIn(type).should().bePrivate().check(PROVER);
    }
  }

  @Test
  void onlyAVerdictWithATheoremSaysProved() {
    noClasses()
        .that()
        .haveNameNotMatching(Verdict.class.getName() + ".*")
        .should()
        .accessField(Verdict.Kind.class, "PROVED_FOR_ALL_GAMES")
        .check(PROVER);
  }
}
