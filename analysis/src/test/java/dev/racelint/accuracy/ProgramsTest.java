package dev.racelint.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Analyzer;
import dev.racelint.api.ClassFile;
import dev.racelint.api.Finding;
import dev.racelint.api.Report;
import dev.racelint.testing.Classes;
import dev.racelint.testing.Compiler;
import dev.racelint.testing.Findings;
import dev.racelint.testing.Program;
import dev.racelint.testing.Testdata;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs the programs under testdata against their inline expectations. */
class ProgramsTest {
  private static final List<Program> PROGRAMS = Testdata.programs();
  private static final Map<Program, Report> ALONE = new HashMap<>();
  private static Report together;

  @BeforeAll
  static void analyze() {
    for (Program program : PROGRAMS) {
      ALONE.put(program, analyzeAlone(program, Testdata.classes()));
    }
    together = new Analyzer().analyze(Testdata.classes().all());
  }

  @Test
  void programsGiveTheirExpectedFindings() {
    KnownFailures.verify("expected", PROGRAMS, program -> problems(program, ALONE.get(program)));
  }

  @Test
  void java25ProgramsGiveTheirExpectedFindings() {
    List<Program> programs = Testdata.java25Programs();
    Classes classes = Compiler.JAVAC_25.compile(programs);
    KnownFailures.verify(
        "java25", programs, program -> problems(program, analyzeAlone(program, classes)));
  }

  @Test
  void unrelatedProgramsDoNotChangeEachOthersFindings() {
    KnownFailures.verify(
        "together",
        PROGRAMS,
        program -> {
          List<Finding> alone = ALONE.get(program).findings();
          List<Finding> inCompany = Findings.in(program, together);
          String difference = Findings.verdicts(inCompany) + ", alone " + Findings.verdicts(alone);
          return inCompany.equals(alone) ? List.of() : List.of("findings differ: " + difference);
        });
  }

  @Test
  void reportDoesNotDependOnTheOrderOfClasses() {
    List<ClassFile> shuffled = new ArrayList<>(Testdata.classes().all());
    Collections.shuffle(shuffled, new Random(1));
    Report again = new Analyzer().analyze(shuffled);

    assertThat(again.findings()).containsExactlyElementsOf(together.findings());
    assertThat(again).isEqualTo(together);
  }

  @Test
  void everyFindingCarriesItsArgument() {
    for (Finding finding : together.findings()) {
      String field = finding.field().toString();
      assertThat(finding.message()).as(field).isNotBlank().doesNotEndWith(".");
      assertThat(List.of(finding.overlap(), finding.harm(), finding.fix().advice()))
          .as(field)
          .noneMatch(String::isBlank);
      assertThat(List.of(finding.primary(), finding.other()))
          .as(field)
          .allMatch(access -> access.location().line() > 0)
          .noneMatch(access -> access.thread().description().isBlank());
    }
  }

  private static Report analyzeAlone(Program program, Classes classes) {
    try {
      return new Analyzer().analyze(classes.of(program));
    } catch (RuntimeException e) {
      throw new AssertionError("the analysis failed on " + program, e);
    }
  }

  private static List<String> problems(Program program, Report report) {
    List<String> problems = new Expectations(program).disagreements(report.findings());
    report
        .skipped()
        .forEach(part -> problems.add("skipped " + part.subject() + ": " + part.reason()));
    return problems;
  }
}
