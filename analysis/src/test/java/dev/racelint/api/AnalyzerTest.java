package dev.racelint.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.testing.Compiler;
import dev.racelint.testing.Findings;
import dev.racelint.testing.Program;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the API's documentation promises about a report. */
class AnalyzerTest {
  private static final String METER =
      """
      public class Meter {
        long total;
        int calls;
        synchronized void add() { total++; calls++; }
        void reset() { total = 0; }
        void restart() { reset(); }
        public static void main(String[] args) {
          Meter meter = new Meter();
          new Thread(() -> meter.add()).start();
          meter.restart();
          meter.add();
        }
      }
      """;
  private static final List<ClassFile> CLASSES = compile("Meter", METER);

  @Test
  void findingNamesBothAccessesTheirThreadsPathsAndLocks() {
    Report report = new Analyzer().analyze(CLASSES);

    assertThat(report.findings()).hasSize(1);
    Finding finding = report.findings().get(0);
    assertThat(finding.field()).hasToString("api.meter.Meter.total");
    assertThat(finding.confidence()).isEqualTo(Confidence.HIGH);
    assertThat(finding.primary().write()).isTrue();
    assertThat(finding.primary().location())
        .isEqualTo(new CodeLocation("api.meter.Meter", "reset", "Meter.java", 5));
    assertThat(finding.primary().callPath()).extracting(CodeLocation::line).containsExactly(10, 6);
    assertThat(finding.primary().locks()).isEmpty();
    assertThat(finding.other().location().line()).isEqualTo(4);
    assertThat(finding.other().locks()).containsExactly("this");
    assertThat(finding.other().thread().startedAt().line()).isEqualTo(9);
    assertThat(finding.fix().kind()).isEqualTo(Fix.Kind.SYNCHRONIZE);
    assertThat(finding.fix().subject()).isEqualTo("this");
  }

  @Test
  void usageNamesTheGuardOfASafeField() {
    assertThat(new Analyzer().analyze(CLASSES).fieldUsages())
        .filteredOn(usage -> usage.field().name().equals("calls"))
        .singleElement()
        .satisfies(
            usage -> {
              assertThat(usage.guards()).containsExactly("this");
              assertThat(usage.threads()).hasSize(2);
            });
  }

  @Test
  void firstOfTwoClassesWithOneNameCounts() {
    List<ClassFile> repaired =
        compile("Meter", METER.replace("void reset", "synchronized void reset"));

    assertThat(
            new Analyzer()
                .analyze(Stream.concat(repaired.stream(), CLASSES.stream()).toList())
                .findings())
        .isEmpty();
    assertThat(
            new Analyzer()
                .analyze(Stream.concat(CLASSES.stream(), repaired.stream()).toList())
                .findings())
        .hasSize(1);
  }

  @Test
  void noClassesGiveAnEmptyReport() {
    assertThat(new Analyzer().analyze(List.of()))
        .isEqualTo(new Report(List.of(), List.of(), 0, 0, 0, List.of(), List.of()));
  }

  @Test
  void missingClassesAreNamedButNotThoseOfTheJdk() {
    List<ClassFile> classes =
        compile(
            "User",
            "public class User { public static void main(String[] args) { System.out.println(new Gone()); } } class Gone {}");
    List<ClassFile> present =
        classes.stream().filter(file -> file.origin().endsWith("User.class")).toList();

    assertThat(new Analyzer().analyze(present).missingClasses()).containsExactly("api.user.Gone");
  }

  @Test
  void progressReachesTheTotal() {
    List<Integer> left = new CopyOnWriteArrayList<>();
    Progress progress =
        new Progress() {
          @Override
          public void rootsDone(int done, int total) {
            left.add(total - done);
          }
        };

    new Analyzer().analyze(CLASSES, Dependencies.none(), Options.defaults(), progress);

    assertThat(left).contains(0).allMatch(count -> count >= 0);
  }

  @Test
  void optionsDeclareEntryPointsAndSharedTypes() {
    List<ClassFile> classes =
        compile("Plain", "public class Plain { int calls; public void handle() { calls++; } }");

    assertThat(verdicts(classes, Options.defaults())).isEmpty();
    assertThat(
            verdicts(classes, new Options(List.of("api.plain.Plain#handle"), Map.of(), Map.of())))
        .containsExactly("calls data-race");
    assertThat(
            verdicts(
                classes, new Options(List.of(), Map.of("api.plain.Plain", "shared"), Map.of())))
        .containsExactly("calls data-race");
  }

  @Test
  void optionsDeclareALock() {
    List<ClassFile> classes =
        compile(
            "Own",
            """
            public class Own {
              static class Mutex { native void enter(); native void leave(); }
              static final Mutex MUTEX = new Mutex();
              static int count;
              static void add() { MUTEX.enter(); count++; MUTEX.leave(); }
              public static void main(String[] args) { new Thread(Own::add).start(); add(); }
            }
            """);
    Map<String, String> rows =
        Map.of("api.own.Own$Mutex#enter", "lock this", "api.own.Own$Mutex#leave", "unlock this");

    assertThat(verdicts(classes, Options.defaults())).containsExactly("count data-race");
    assertThat(verdicts(classes, new Options(List.of(), Map.of(), rows))).isEmpty();
  }

  @Test
  void misspeltRowsAreExplained() {
    assertThat(Options.checkTypeRow("a.b.Cache", "thread-safe")).isEmpty();
    assertThat(Options.checkTypeRow("a.b.Cache", "threadsafe"))
        .get()
        .asString()
        .contains("threadsafe");
    assertThat(Options.checkMethodRow("a.b.Mutex#enter", "lock this")).isEmpty();
    assertThat(Options.checkMethodRow("a.b.Mutex#enter", "lokc this"))
        .get()
        .asString()
        .contains("lokc");
  }

  private static List<String> verdicts(List<ClassFile> classes, Options options) {
    return Findings.verdicts(
        new Analyzer().analyze(classes, Dependencies.none(), options, Progress.none()).findings());
  }

  private static List<ClassFile> compile(String name, String source) {
    return Compiler.JAVAC.compile(Program.of("api/" + name, source)).all();
  }
}
