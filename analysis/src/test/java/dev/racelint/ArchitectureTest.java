package dev.racelint;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** In the order that data flows. */
  private static final List<String> STAGES =
      Stream.of(
              "ir",
              "library",
              "index",
              "lift",
              "roots",
              "pointsto",
              "order",
              "conflicts",
              "rules",
              "engine")
          .map(stage -> "dev.racelint.analysis." + stage + "..")
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.racelint");

  @Test
  void everyClassBelongsToAStageOrTheApi() {
    classes()
        .that()
        .resideOutsideOfPackage("dev.racelint.api")
        .should()
        .resideInAnyPackage(STAGES.toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void noStageKnowsALaterOne() {
    for (int i = 0; i < STAGES.size() - 1; i++) {
      noClasses()
          .that()
          .resideInAPackage(STAGES.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(STAGES.subList(i + 1, STAGES.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void onlyLiftingKnowsSootUp() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.racelint.analysis.lift..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("sootup..")
        .check(CLASSES);
  }

  @Test
  void nothingKnowsEditorsReportsOrGit() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.lsp4j..", "com.contrastsecurity..", "picocli..", "org.eclipse.jgit..")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class, Process.class)
        .check(CLASSES);
  }

  @Test
  void nothingPrints() {
    GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(CLASSES);
  }

  @Test
  void noStaticFieldChanges() {
    fields().that().areStatic().should().beFinal().check(CLASSES);
  }
}
