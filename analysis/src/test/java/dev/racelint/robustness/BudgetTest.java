package dev.racelint.robustness;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.analysis.engine.Engine;
import dev.racelint.api.ClassFile;
import dev.racelint.api.Dependencies;
import dev.racelint.api.Options;
import dev.racelint.api.Progress;
import dev.racelint.api.Report;
import dev.racelint.api.Skipped;
import dev.racelint.testing.Compiler;
import dev.racelint.testing.Findings;
import dev.racelint.testing.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A root that runs out of steps is analyzed more coarsely, and never goes silent. */
class BudgetTest {
  private static final Program MAIN =
      Program.of(
          "budget/Main",
          """
          public class Main {
            static int racy;
            static void work() { racy++; budget.far.Far.m0(new Object[1]); }
            public static void main(String[] args) { new Thread(Main::work).start(); work(); }
          }
          """);

  /** Work that has nothing to do with the race, in another file. */
  private static final Program FAR =
      Program.of(
          "budget/Far",
          IntStream.range(0, 300)
              .mapToObj(
                  i ->
                      "public static void m%d(Object[] a) { a[0] = new Object(); m%d(a); }"
                          .formatted(i, i + 1))
              .collect(joining("\n", "public class Far {", "static void m300(Object[] a) {} }")));

  @Test
  void everyBudgetFindsTheRaceOrNamesTheRoot() {
    List<ClassFile> classes = Compiler.JAVAC.compile(MAIN, FAR).all();
    List<String> outcomes = new ArrayList<>();
    for (long steps = 1; steps <= Engine.STEPS_PER_ROOT; steps *= 3) {
      Report report = analyze(classes, steps);
      boolean found = Findings.verdicts(report.findings()).equals(List.of("racy data-race"));
      boolean named =
          report.skipped().stream()
              .anyMatch(
                  part ->
                      part.kind() == Skipped.Kind.ROOT
                          && part.subject().contains("budget.main.Main"));
      outcomes.add((found ? "found" : "missed") + (named ? " and named" : ""));
      assertThat(analyze(classes, steps)).as("a second run with %d steps", steps).isEqualTo(report);
    }

    assertThat(outcomes.stream().distinct())
        .containsExactly("missed and named", "found and named", "found");
  }

  private static Report analyze(List<ClassFile> classes, long steps) {
    return new Engine(steps)
        .analyze(classes, Dependencies.none(), Options.defaults(), Progress.none());
  }
}
