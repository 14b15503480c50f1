package dev.racelint.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.racelint.testing.Compiler;
import dev.racelint.testing.Findings;
import dev.racelint.testing.Program;
import dev.racelint.testing.Testdata;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever an analyzer has been through, its report equals a new analyzer's. */
class AnalyzerReuseTest {
  private static final String COUNTER =
      """
      public class Counter {
        int count;
        void add() { count++; }
        void run() { new Driver().both(this::add); }
        public static void main(String[] args) { new Counter().run(); }
      }
      class Driver { void both(Runnable r) { new Thread(r).start(); r.run(); } }
      """;
  private static final List<ClassFile> RACY = compile(COUNTER);
  private static final List<ClassFile> SAMPLE = sample();
  private static final Report SAMPLE_REPORT = new Analyzer().analyze(SAMPLE);

  @Test
  void followsEditsInOneClassAndAnother() {
    Analyzer analyzer = new Analyzer();
    List<String> versions =
        List.of(
            COUNTER,
            COUNTER.replace("void add", "synchronized void add"),
            COUNTER,
            COUNTER.replace("new Thread(r).start();", ""),
            "\n\n" + COUNTER,
            COUNTER.replace("int count", "volatile int count"));
    List<List<String>> verdicts = new ArrayList<>();
    for (String version : versions) {
      List<ClassFile> classes = compile(version);
      Report report = analyzer.analyze(classes);
      assertThat(report).as(version).isEqualTo(new Analyzer().analyze(classes));
      verdicts.add(Findings.verdicts(report.findings()));
    }

    List<String> race = List.of("count data-race");
    assertThat(verdicts)
        .containsExactly(
            race, List.of(), race, List.of(), race, List.of("count non-atomic-update"));
  }

  @Test
  void followsClassesThatComeAndGo() {
    Random random = new Random(Long.getLong("seed", 1));
    Analyzer analyzer = new Analyzer();
    for (int round = 0; round < 6; round++) {
      List<ClassFile> classes = SAMPLE.stream().filter(file -> random.nextInt(5) > 0).toList();
      assertThat(analyzer.analyze(classes)).isEqualTo(new Analyzer().analyze(classes));
      if (round % 2 == 1) {
        analyzer = Analyzer.restore(analyzer.snapshot());
      }
    }
  }

  @Test
  void followsChangedOptions() {
    List<ClassFile> classes =
        compile("public class Counter { int count; public void add() { count++; } }");
    Options shared = new Options(List.of(), Map.of("reuse.counter.Counter", "shared"), Map.of());
    Analyzer analyzer = new Analyzer();
    Report before = analyzer.analyze(classes);

    Report after = analyzer.analyze(classes, Dependencies.none(), shared, Progress.none());

    assertThat(Findings.verdicts(before.findings())).isEmpty();
    assertThat(Findings.verdicts(after.findings())).containsExactly("count data-race");
    assertThat(analyzer.analyze(classes)).isEqualTo(before);
  }

  @Test
  void followsAChangedDependency() {
    Analyzer analyzer = new Analyzer();
    List<ClassFile> serial = compile(COUNTER.replace("new Thread(r).start();", ""));

    assertThat(verdictsWithDriverFrom(RACY, analyzer)).containsExactly("count data-race");
    assertThat(verdictsWithDriverFrom(serial, analyzer)).isEmpty();
    assertThat(verdictsWithDriverFrom(RACY, Analyzer.restore(analyzer.snapshot())))
        .containsExactly("count data-race");
  }

  @Test
  void restoresFromASnapshotWholeOrDamaged() {
    Analyzer analyzer = new Analyzer();
    analyzer.analyze(SAMPLE);
    byte[] snapshot = analyzer.snapshot();
    List<byte[]> snapshots =
        new ArrayList<>(
            List.of(snapshot, new byte[0], Arrays.copyOf(snapshot, snapshot.length / 2)));
    Random random = new Random(Long.getLong("seed", 1));
    for (int i = 0; i < 5; i++) {
      byte[] damaged = snapshot.clone();
      damaged[random.nextInt(damaged.length)] ^= 1;
      snapshots.add(damaged);
    }

    assertThat(SAMPLE_REPORT.findings()).isNotEmpty();
    for (byte[] bytes : snapshots) {
      assertThat(Analyzer.restore(bytes).analyze(SAMPLE)).isEqualTo(SAMPLE_REPORT);
    }
  }

  @Test
  void worksAfterBeingCancelled() {
    for (int polls : new int[] {0, 3, 20}) {
      Analyzer analyzer = new Analyzer();
      AtomicInteger left = new AtomicInteger(polls);
      Progress cancelling =
          new Progress() {
            @Override
            public boolean isCancelled() {
              return left.getAndDecrement() <= 0;
            }
          };

      assertThatThrownBy(
              () -> analyzer.analyze(SAMPLE, Dependencies.none(), Options.defaults(), cancelling))
          .isInstanceOf(CancellationException.class);
      assertThat(analyzer.analyze(SAMPLE)).isEqualTo(SAMPLE_REPORT);
    }
  }

  @Test
  void callersOnSeveralThreadsTakeTurns() {
    Analyzer analyzer = new Analyzer();
    CompletableFuture<Report> other = CompletableFuture.supplyAsync(() -> analyzer.analyze(SAMPLE));

    assertThat(analyzer.analyze(RACY)).isEqualTo(new Analyzer().analyze(RACY));
    assertThat(other.join()).isEqualTo(SAMPLE_REPORT);
  }

  private static List<String> verdictsWithDriverFrom(List<ClassFile> library, Analyzer analyzer) {
    Dependencies dependencies =
        name ->
            library.stream()
                .filter(file -> file.origin().equals(name + ".class"))
                .findFirst()
                .map(ClassFile::bytes);
    List<ClassFile> application =
        RACY.stream().filter(file -> !file.origin().endsWith("Driver.class")).toList();
    return Findings.verdicts(
        analyzer
            .analyze(application, dependencies, Options.defaults(), Progress.none())
            .findings());
  }

  private static List<ClassFile> compile(String source) {
    return Compiler.JAVAC.compile(Program.of("reuse/Counter", source)).all();
  }

  private static List<ClassFile> sample() {
    List<Program> all = Testdata.programs();
    return Testdata.classes()
        .only(IntStream.range(0, all.size()).filter(i -> i % 8 == 0).mapToObj(all::get).toList())
        .all();
  }
}
