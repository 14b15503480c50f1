package dev.racelint.robustness;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Analyzer;
import dev.racelint.api.Report;
import dev.racelint.api.Skipped;
import dev.racelint.testing.Compiler;
import dev.racelint.testing.Findings;
import dev.racelint.testing.Program;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;

/** Size and depth must not overflow the stack, hang, or hide the race at the far end. */
@Timeout(value = 300, threadMode = ThreadMode.SEPARATE_THREAD)
class LargeCodeTest {
  @Test
  void deepCallChain() {
    assertFindsOnlyTheRace(
        "static void work() { m0(); } static void m3000() { end(); }"
            + repeat(3000, i -> "static void m%d() { m%d(); }".formatted(i, i + 1)));
  }

  @Test
  void lockHeldDownADeepCallChain() {
    assertFindsOnlyTheRace(
        "static int deep; static void work() { synchronized (Large.class) { m0(); } end(); }"
            + "static void m3000() { deep++; }"
            + repeat(3000, i -> "static void m%d() { m%d(); }".formatted(i, i + 1)));
  }

  @Test
  void longCycleOfCalls() {
    assertFindsOnlyTheRace(
        "static void work() { m0(9); } static void m2000(int n) { end(); if (n > 0) m0(n - 1); }"
            + repeat(2000, i -> "static void m%d(int n) { m%d(n); }".formatted(i, i + 1)));
  }

  @Test
  void exponentiallyManyCallPaths() {
    assertFindsOnlyTheRace(
        "static void work() { m0(new Object()); } static void m60(Object o) { end(); }"
            + repeat(
                60,
                i ->
                    "static void m%1$d(Object o) { m%2$d(o); m%2$d(new Object[] {o}); }"
                        .formatted(i, i + 1)));
  }

  @Test
  void methodOfThousandsOfBranches() {
    assertFindsOnlyTheRace(
        "static void work() { int n = (int) System.nanoTime();"
            + repeat(4000, i -> "if (n == %d) n++;".formatted(i))
            + "end(); }");
  }

  @Test
  void longChainOfCopies() {
    assertFindsOnlyTheRace(
        "static void work() { Runnable r0 = Large::end;"
            + repeat(4000, i -> "Runnable r%d = r%d;".formatted(i + 1, i))
            + "r4000.run(); }");
  }

  @Test
  void deepClassHierarchy() {
    assertFindsOnlyTheRace(
        "static void work() { new C200().run(); } static class C0 { void run() { end(); } }"
            + repeat(200, i -> "static class C%d extends C%d {}".formatted(i + 1, i)));
  }

  @Test
  void hundredsOfThreads() {
    assertFindsOnlyTheRace(
        "static void work() {" + repeat(200, i -> "new Thread(() -> end()).start();") + "}");
  }

  /** The members must define work(), which two threads run and which must reach end(). */
  private static void assertFindsOnlyTheRace(String members) {
    String source =
        """
        public class Large {
          static int racy;
          static int locked;
          static void end() { racy++; synchronized (Large.class) { locked++; } }
          public static void main(String[] args) { new Thread(Large::work).start(); work(); }
        """
            + members
            + "}";
    Report report =
        new Analyzer().analyze(Compiler.JAVAC.compile(Program.of("large/Large", source)).all());

    assertThat(report.skipped()).allMatch(part -> part.kind() == Skipped.Kind.ROOT);
    assertThat(Findings.verdicts(report.findings())).containsExactly("racy data-race");
  }

  private static String repeat(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(joining("\n"));
  }
}
