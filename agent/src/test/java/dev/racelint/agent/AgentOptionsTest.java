package dev.racelint.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgentOptionsTest {
  @TempDir Path folder;

  private static Jvm.Outcome endings(String options, String ending) throws Exception {
    return Jvm.CURRENT.java(Jvm.agent(options), "-cp", Programs.CLASS_PATH, "Endings", ending);
  }

  @Test
  void aReportShowsStacksLocksAndStartsOncePerPairOfPlaces() throws Exception {
    Jvm.Outcome run = endings("", "return");

    assertThat(run.status()).isEqualTo(66);
    assertThat(run.err())
        .containsOnlyOnce("data race on Endings.first")
        .containsPattern(
            "holding no lock\n +at Endings.unlocked\\(Endings.java:15\\)\n +at Together")
        .containsPattern(
            "holding LOCK@\\w+, Endings.class@\\w+\n +at Endings.locked\\(Endings.java:11\\)\n +at Together")
        .containsPattern(
            "(?s)thread \"Thread-0\" was started.*at Endings.main\\(Endings.java:20\\)")
        .endsWith("racelint: saw 2 data races\n");
  }

  @Test
  void jvmsShareAFileHoweverTheyEnd() throws Exception {
    Path file = folder.resolve("a b,c/seen.jsonl");
    String options = "observations=" + file.toString().replace(",", "%2C");

    for (String ending : List.of("exit", "halt", "throw")) {
      assertThat(endings(options, ending).status()).as(ending).isEqualTo(66);
    }

    assertThat(Files.readAllLines(file))
        .allMatch(line -> line.startsWith("{\"format\":\"racelint-observations\",\"version\":1,"))
        .filteredOn(line -> line.contains("\"kind\":\"race\""))
        .hasSize(6);
  }

  @ParameterizedTest
  @CsvSource({"'', calm", "exitcode=0, exit", "exclude=Endings, exit", "include=com.example, exit"})
  void keepsTheProgramsStatus(String options, String ending) throws Exception {
    assertThat(endings(options, ending).status()).isEqualTo(7);
  }

  @Test
  void haltsAtTheFirstRace() throws Exception {
    Jvm.Outcome run = endings("halt", "return");

    assertThat(run.fields()).containsExactly("first");
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(66);
  }

  @Test
  void watchesOnlyTheFieldsOfAReport() throws Exception {
    Path report = folder.resolve("report.json");
    Files.writeString(
        report,
        """
        {"findings": [{"field": "Unordered.inherited"}, {"field": "Unordered.THROUGH_ALIAS"},
          {"field": "Unordered.THROUGH_VIEW"}, {"field": "Unordered.underTwoLocks"}]}
        """,
        StandardCharsets.UTF_16);

    Jvm.Outcome run =
        Jvm.CURRENT.java(Jvm.agent("only=" + report), "-cp", Programs.CLASS_PATH, "Unordered");

    assertThat(run.fields())
        .containsExactlyInAnyOrder("inherited", "THROUGH_ALIAS", "THROUGH_VIEW", "underTwoLocks");
  }

  @ParameterizedTest
  @CsvSource({
    "hlat, unknown agent option `hlat`",
    "exitcode=many, use a number",
    "only=absent.json, absent.json",
    "only=pom.xml, pom.xml is not a whole report",
    "observations=pom.xml, pom.xml exists and is not an observations file"
  })
  void refusesBadOptionsInOneLine(String options, String message) throws Exception {
    Jvm.Outcome run = endings(options, "return");

    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void worksUnderAnotherName() throws Exception {
    Path renamed = Files.copy(Jvm.AGENT, folder.resolve("renamed.jar"));

    Jvm.Outcome run =
        Jvm.CURRENT.java("-javaagent:" + renamed, "-cp", Programs.CLASS_PATH, "Endings", "return");

    assertThat(run.fields()).containsExactly("first", "second");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void runsBesideJaCoCo(boolean jacocoFirst) throws Exception {
    Class<?> inJacoco = Class.forName("org.jacoco.agent.rt.RT", false, getClass().getClassLoader());
    Path jar = Path.of(inJacoco.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path seen = folder.resolve("seen");
    String jacoco = "-javaagent:" + jar + "=output=none,classdumpdir=" + seen;
    String first = jacocoFirst ? jacoco : Jvm.agent("");
    String second = jacocoFirst ? Jvm.agent("") : jacoco;

    Jvm.Outcome run =
        Jvm.CURRENT.java(first, second, "-cp", Programs.CLASS_PATH, "Endings", "return");

    assertThat(run.fields()).as(run.err()).containsExactly("first", "second");
    // JaCoCo matches coverage to class files by their bytes.
    try (Stream<Path> dumped = Files.list(seen)) {
      assertThat(dumped.filter(file -> file.getFileName().toString().startsWith("Endings.")))
          .singleElement()
          .satisfies(
              file ->
                  assertThat(file)
                      .hasSameBinaryContentAs(Path.of(Programs.CLASS_PATH, "Endings.class")));
    }
  }
}
