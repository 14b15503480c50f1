package dev.racelint.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Analyzer;
import dev.racelint.api.Report;
import dev.racelint.rewrite.Rewriter;
import dev.racelint.rewrite.Rewriter.Rewritten;
import dev.racelint.testing.Classes;
import dev.racelint.testing.Compiler;
import dev.racelint.testing.Findings;
import dev.racelint.testing.Program;
import dev.racelint.testing.Testdata;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The same program gives the same findings however it is spelled, compiled or instrumented. */
class VariantsTest {
  private static final long SEED = Long.getLong("seed", 1);
  private static final List<Program> PROGRAMS = Testdata.programs();
  private static Report original;
  private static Classes java8;

  @BeforeAll
  static void analyze() {
    original = new Analyzer().analyze(Testdata.classes().all());
    java8 = Compiler.JAVAC_8.compile(PROGRAMS);
  }

  @Test
  void helpersTemporariesAndAnonymousClasses() throws IOException {
    Map<Program, Rewritten> rewritten = Rewriter.rewrite(PROGRAMS, SEED);
    assertThat(rewritten.values()).anyMatch(result -> !result.edits().isEmpty());
    Classes classes =
        Compiler.JAVAC.compile(rewritten.values().stream().map(Rewritten::program).toList());
    verify("rewritten", classes, program -> " after " + rewritten.get(program).edits());
  }

  @Test
  void java8Target() {
    verify("javac8", java8);
  }

  @Test
  void javac25() {
    verify("javac25", Compiler.JAVAC_25.compile(PROGRAMS));
  }

  @Test
  void eclipseCompiler() {
    verify("ecj", Compiler.ECJ.compile(PROGRAMS));
  }

  @Test
  void java4ClassesWithoutDebugInformation() {
    verify(
        "stripped", java8.map(Bytecode::asJava4IfPossible).map(Bytecode::withoutDebugInformation));
  }

  /** From Java 11 on, JaCoCo loads its probe array as a dynamic constant. */
  @Test
  void coverageProbesInAClassVersionNewerThanKnown() {
    verify(
        "jacoco",
        Testdata.classes().map(Bytecode::withCoverageProbes).map(Bytecode::fromTheFuture));
  }

  /** Before Java 11, it keeps the array in a lazily set static field. */
  @Test
  void coverageProbesInAStaticField() {
    verify("jacoco8", java8.map(Bytecode::withCoverageProbes));
  }

  private static void verify(String check, Classes classes) {
    verify(check, classes, program -> "");
  }

  private static void verify(String check, Classes classes, Function<Program, String> note) {
    Report variant = new Analyzer().analyze(classes.all());
    KnownFailures.verify(
        check,
        PROGRAMS,
        program -> {
          List<String> before = Findings.verdicts(Findings.in(program, original));
          List<String> after = Findings.verdicts(Findings.in(program, variant));
          return before.equals(after)
              ? List.of()
              : List.of(before + " became " + after + note.apply(program));
        });
    assertThat(variant.skipped()).isEmpty();
  }
}
