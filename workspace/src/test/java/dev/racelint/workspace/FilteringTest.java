package dev.racelint.workspace;

import static dev.racelint.workspace.Fixture.access;
import static dev.racelint.workspace.Fixture.race;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.Confidence;
import dev.racelint.api.FieldName;
import dev.racelint.api.Finding;
import dev.racelint.api.ThreadOrigin;
import dev.racelint.workspace.locate.FindingKeys;
import dev.racelint.workspace.source.SourceRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilteringTest {
  private static final String COUNTER =
      "package p;\nclass Counter {\n  int n, m;\n  void add() { n++; m++; }\n}";
  private static final Finding N = race("p.Counter.n", "add", 4);
  private static final Finding M = race("p.Counter.m", "add", 4);

  private Fixture project;

  @BeforeEach
  void create(@TempDir Path folder) {
    project = new Fixture(folder);
    project.write("src/p/Counter.java", COUNTER);
  }

  @Test
  void settingsChooseLevelsPathsAndConfidence() {
    project.write("racelint.toml", "[rules]\ndata-race = 'warning'");
    assertThat(project.checkWith(N).findings())
        .singleElement()
        .extracting(LocatedFinding::level)
        .isEqualTo(Level.WARNING);

    for (String hiding :
        List.of(
            "[rules]\ndata-race = 'off'",
            "exclude = ['src/p']",
            "exclude = ['p/*.java']",
            "include = ['lib']")) {
      project.write("racelint.toml", hiding);
      assertThat(project.checkWith(N).counts())
          .as(hiding)
          .isEqualTo(new CheckResult.Counts(0, 1, 0, 0, 0));
    }
    project.write("racelint.toml", "min-confidence = 'confirmed'");
    assertThat(project.checkWith(N).counts().hidden()).isEqualTo(1);
    assertThat(project.checker().check(with(N).minConfidence(Confidence.HIGH).build()).findings())
        .hasSize(1);
  }

  @Test
  void settingsReachTheAnalysis() {
    project.write(
        "src/p/Counter.java",
        "package p;\npublic class Counter {\n  int n;\n  public void add() { n++; }\n}");
    Checker checker = project.checker();
    assertThat(checker.check(project.request().build()).findings()).isEmpty();

    project.write("racelint.toml", "shared = ['p.Counter']");

    assertThat(checker.check(project.request().build()).findings())
        .singleElement()
        .satisfies(found -> assertThat(found.primary().place().range().text()).isEqualTo("n"));
  }

  @Test
  void anExcludedFileNeedNotCompile() {
    project.write("src/templates/Broken.java", "class ${name} {}");
    project.write("racelint.toml", "exclude = ['templates']");

    assertThat(project.check("src").errors()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      value = {
        "int n|@SuppressWarnings(\"racelint\")|1",
        "void add|@SuppressWarnings({\"unused\", \"racelint:data-race\"})|1",
        "class Counter|@java.lang.SuppressWarnings(value = \"racelint\")|1",
        "int n|@SuppressWarnings(\"racelint:busy-wait\")|0",
        "int n|/* @SuppressWarnings(\"racelint\") */|0",
        "int n|@edu.umd.cs.findbugs.annotations.SuppressFBWarnings(\"IS2_INCONSISTENT_SYNC\")|1",
        "void add|@edu.umd.cs.findbugs.annotations.SuppressFBWarnings(value = {\"NP\", \"AT\"}, justification = \"ok\")|1",
        "class Counter|@edu.umd.cs.findbugs.annotations.SuppressFBWarnings|1",
        "int n|@edu.umd.cs.findbugs.annotations.SuppressFBWarnings(\"EI_EXPOSE_REP\")|0",
        "int n|@edu.umd.cs.findbugs.annotations.SuppressFBWarnings(\"DC_DOUBLECHECK\")|0"
      })
  void annotationsSuppress(String place, String annotation, int suppressed) {
    project.write("src/p/Counter.java", COUNTER.replace(place, annotation + " " + place));

    CheckResult result = project.checkWith(N);

    assertThat(result.errors()).isEmpty();
    assertThat(result.counts().suppressed()).isEqualTo(suppressed);
    assertThat(result.findings()).hasSize(1 - suppressed);
  }

  @Test
  void aSuppressionCoversWhatIsInsideItAndNothingBeside() {
    project.write(
        "src/p/Counter.java",
        """
        package p;
        class Counter {
          @SuppressWarnings("racelint")
          void quiet() {
            new Object() { int a; void run() { a++; } };
            Runnable r = () -> n++;
          }
          int n;
          void loud() {
            new Object() { int a; void run() { a++; } };
          }
        }
        """);

    CheckResult result =
        project.checkWith(
            race("p.Counter$1.a", "run", 5),
            race("p.Counter.n", "lambda$quiet$0", 6),
            race("p.Counter$2.a", "run", 10));

    assertThat(result.findings())
        .singleElement()
        .satisfies(found -> assertThat(found.declaration().range().startLine()).isEqualTo(10));
  }

  @Test
  void findBugsSuppressionsAreReadFromClassFiles() {
    project.writeAll(
        "out",
        project.compile(
            "package q; @interface SuppressFBWarnings { String[] value(); }",
            "package q; @SuppressFBWarnings(\"IS\") class Outer { class Inner { int n; } }"));

    CheckRequest request =
        project
            .request("out")
            .amendFindings(found -> List.of(race("q.Outer$Inner.n", "run", 1)))
            .build();

    assertThat(project.checker().check(request).counts().suppressed()).isEqualTo(1);
  }

  @Test
  void theBaselineHidesOldFindingsAndCountsStaleOnes() throws IOException {
    BaselineUpdate update = project.checker().writeBaseline(with(N, M).build());
    assertThat(update.file()).isEqualTo(project.root.resolve("racelint-baseline.txt"));
    assertThat(Files.readAllLines(update.file()))
        .endsWith("racelint-baseline 1", "p.Counter.m data-race", "p.Counter.n data-race");

    project.write("src/p/Counter.java", "\n\n" + COUNTER);
    CheckResult result =
        project.checkWith(race("p.Counter.n", "add", 6), race("p.Counter.fresh", "add", 6));

    assertThat(result.findings())
        .singleElement()
        .satisfies(found -> assertThat(found.finding().field().name()).isEqualTo("fresh"));
    assertThat(result.counts()).isEqualTo(new CheckResult.Counts(0, 0, 0, 1, 1));
  }

  @Test
  void aPartialCheckLeavesOtherEntriesAlone() throws IOException {
    project.write("lib/q/Other.java", "package q; class Other { int k; }");
    Path file =
        project.checker().writeBaseline(with(N, race("q.Other.k", "run", 1)).build()).file();
    CheckRequest part = project.request("src").amendFindings(found -> List.of(M)).build();

    assertThat(project.checker().check(part).counts().stale()).isEqualTo(1);
    project.checker().writeBaseline(part);
    assertThat(Files.readAllLines(file)).endsWith("p.Counter.m data-race", "q.Other.k data-race");
  }

  @Test
  void aFailedCheckOrAForeignFileIsNotWrittenOver() {
    Path file = project.write("racelint-baseline.txt", "racelint-baseline 1\na.B.c data-race\n");
    project.write("src/Broken.java", "class {");
    assertThat(project.checker().writeBaseline(with(N).build()).written()).isFalse();
    assertThat(file).content().contains("a.B.c");

    Path notes = project.write("notes.txt", "my notes");
    assertThatThrownBy(() -> project.checker().writeBaseline(with(N).baseline(notes).build()))
        .hasMessageContaining("not a racelint baseline");
    assertThat(notes).hasContent("my notes");
  }

  @Test
  void fingerprintsSurviveRenumbering() {
    String method = "void count() { Runnable r = () -> new Object() { int hits; }; }";
    project.write("src/p/Counter.java", "package p; class Counter { " + method + " }");
    String before =
        project
            .checkWith(race("p.Counter$1.hits", "lambda$count$0", 1))
            .findings()
            .get(0)
            .fingerprint();

    project.write(
        "src/p/Counter.java",
        "package p; class Counter { void first() { new Object() { int hits; }; }\n"
            + method
            + " }");
    CheckResult after =
        project.checkWith(
            race("p.Counter$1.hits", "first", 1), race("p.Counter$2.hits", "lambda$count$1", 2));

    assertThat(after.findings().get(1).fingerprint())
        .isEqualTo(before)
        .isNotEqualTo(after.findings().get(0).fingerprint());
    assertThat(FindingKeys.fingerprint("a")).isEqualTo("af63dc4c8601ec8c");
  }

  @Test
  void anAccessorIsLocatedAtItsCall() {
    Access inAccessor =
        new Access(
            true,
            null,
            new CodeLocation("p.Counter", "access$008", null, 2),
            new ThreadOrigin("a thread", null),
            List.of(new CodeLocation("p.Counter", "add", null, 4)),
            List.of());

    LocatedFinding found =
        project
            .checkWith(race("p.Counter.m", inAccessor, access("p.Counter", "add", 4, false)))
            .findings()
            .get(0);

    assertThat(found.primary().place().range())
        .extracting(SourceRange::startLine, SourceRange::startColumn, SourceRange::text)
        .containsExactly(4, 21, "m");
    assertThat(found.declaration().range())
        .extracting(SourceRange::startLine, SourceRange::startColumn)
        .containsExactly(3, 10);
  }

  @Test
  void aPositionNamesItsField() {
    Path file =
        project.write(
            "src/p/Sub.java",
            "package p;\nclass Sub extends Counter {\n  int own;\n  void set(int own) { this.own = own + n; }\n}");
    Locator locator = project.check().locator();

    assertThat(locator.fieldAt(file, 3, 8)).hasValue(new FieldName("p.Sub", "own"));
    assertThat(locator.fieldAt(file, 4, 28)).hasValue(new FieldName("p.Sub", "own"));
    assertThat(locator.fieldAt(file, 4, 34)).isEmpty();
    assertThat(locator.fieldAt(file, 4, 40)).hasValue(new FieldName("p.Counter", "n"));
  }

  private CheckRequest.Builder with(Finding... findings) {
    return project.request().amendFindings(found -> List.of(findings));
  }
}
