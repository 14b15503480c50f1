package dev.racelint.workspace.observed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.Confidence;
import dev.racelint.api.FieldName;
import dev.racelint.api.Finding;
import dev.racelint.api.Fix;
import dev.racelint.api.Report;
import dev.racelint.api.Rule;
import dev.racelint.api.Skipped;
import dev.racelint.api.ThreadOrigin;
import dev.racelint.workspace.CheckException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ObservationsTest {
  private static final String START = "{\"format\":\"racelint-observations\",\"version\":1,";
  private static final long RUN_TIME = 1_000_000_000_000L;

  @TempDir Path folder;

  private static String race(String field, String type, int line, int earlierLine, String callers) {
    String side =
        """
        {"write":true,"place":{"class":"a.B","method":"run","file":"B.java","line":%d},\
        "callers":%s,"locks":[],"thread":"t","startedAt":[]}""";
    return START
        + "\"kind\":\"race\",\"time\":%d,\"field\":%s,\"type\":%s,\"later\":%s,\"earlier\":%s}\n"
            .formatted(
                RUN_TIME,
                quoted(field),
                quoted(type),
                side.formatted(line, "[]"),
                side.formatted(earlierLine, callers));
  }

  private static String race(String field, int line, int earlierLine) {
    return race(field, null, line, earlierLine, "[]");
  }

  private static String quoted(String text) {
    return text == null ? "null" : '"' + text + '"';
  }

  private static Finding found(String field, int line) {
    CodeLocation place = new CodeLocation("a.B", "run", "B.java", line);
    Access access =
        new Access(true, null, place, new ThreadOrigin("a thread", null), List.of(), List.of());
    Fix fix = new Fix(Fix.Kind.MAKE_VOLATILE, "Make it volatile.", null);
    return new Finding(
        Rule.BUSY_WAIT,
        Confidence.LOW,
        new FieldName("a.B", field),
        "m",
        "Why.",
        "h",
        fix,
        access,
        access,
        List.of());
  }

  private Observations read(String text) throws IOException {
    return Observations.read(List.of(Files.writeString(folder.resolve("seen"), text)));
  }

  private static List<String> summary(List<Finding> findings) {
    return findings.stream()
        .map(f -> f.field().name() + " " + f.rule().id() + " " + f.confidence().id())
        .toList();
  }

  @Test
  void confirmsByFieldOrByLinesAndAddsOneFindingForEachOtherField() throws IOException {
    Observations seen =
        read(
            race("a.B.flag", 3, 4)
                + race(null, "int[]", 7, 7, "[]")
                + race("a.B.extra", 10, 11)
                + race("a.B.extra", 10, 12)
                + race("a.B.map", "java.util.HashMap", 20, 20, "[]"));

    List<Finding> amended =
        seen.amend(List.of(found("flag", 3), found("array", 7), found("calm", 10)));

    assertThat(summary(amended))
        .containsExactly(
            "flag busy-wait confirmed",
            "array busy-wait confirmed",
            "calm busy-wait low",
            "extra data-race confirmed",
            "map unsafe-shared-object confirmed");
    assertThat(amended.get(0).overlap()).startsWith("Why. Seen at run time");
    assertThat(amended.get(3).further())
        .extracting(access -> access.location().line())
        .containsExactly(12);
  }

  @Test
  void countsAPairOfPlacesOnceAndPrefersTheSightWithBothStacks() throws IOException {
    String partial = race("a.B.x", null, 4, 3, "null");

    assertThat(read(partial).report().findings().get(0).overlap()).contains("not recorded");
    assertThat(read(partial + race("a.B.x", 3, 4) + partial).report().findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.overlap()).doesNotContain("not recorded"));
  }

  @Test
  void readsOnPastALineThatWasCutShortAndSaysSo() throws IOException {
    Report report = read("\uFEFF" + START + "\"kind\":\"ra\r\n" + race("a.B.x", 3, 4)).report();

    assertThat(report.findings()).hasSize(1);
    assertThat(report.skipped()).extracting(Skipped::subject).containsExactly("seen:1");
  }

  @Test
  void refusesOtherFilesAndNewerVersions() {
    Map.of(
            race("a.B.x", 3, 4).replace("\"version\":1", "\"version\":2"),
            "use a newer racelint",
            race("a.B.x", 3, 4) + "hello\n",
            "seen:2: is not an observation",
            START + "\"kind\":\"race\"}",
            "without the place",
            "{\"findings\": []}",
            "is neither",
            "",
            "is neither")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> read(text))
                    .isInstanceOf(CheckException.class)
                    .hasMessageContaining(message));
  }

  @Test
  void anEditorFindsTheBuildsFileAndDropsWhatAnEditMayHaveFixed() throws IOException {
    Path source = Files.createDirectories(folder.resolve("core/src/main/java/a")).resolve("B.java");
    Files.writeString(source, "class B {}");
    Files.writeString(folder.resolve("pom.xml"), "<project/>");
    assertThat(source.toFile().setLastModified(RUN_TIME - 5000)).isTrue();
    Path target = Files.createDirectories(folder.resolve("core/target"));
    Files.writeString(
        target.resolve(Observations.DEFAULT_FILE),
        race("a.B.flag", 3, 4) + race("a.B.extra", 5, 6));
    List<Finding> found = List.of(found("flag", 3));

    assertThat(EditorObservations.amending(folder, null, Map.of(source, "class B {}")).apply(found))
        .hasSize(2);
    assertThat(
            summary(
                EditorObservations.amending(folder, null, Map.of(source, "edited")).apply(found)))
        .containsExactly("flag busy-wait confirmed");
    assertThat(source.toFile().setLastModified(RUN_TIME + 5000)).isTrue();
    assertThat(EditorObservations.amending(folder, null, Map.of()).apply(List.of())).isEmpty();
    assertThat(EditorObservations.amending(folder, folder.resolve("later"), Map.of()).apply(found))
        .isEqualTo(found);
  }
}
