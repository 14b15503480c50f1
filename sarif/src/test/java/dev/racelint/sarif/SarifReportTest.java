package dev.racelint.sarif;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.racelint.api.Confidence;
import dev.racelint.api.Rule;
import dev.racelint.fixtures.Samples;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Level;
import dev.racelint.workspace.LocatedFinding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SarifReportTest {
  private static final String PLACE = "/results/0/locations/0/physicalLocation";

  @TempDir Path root;

  @Test
  void aResultNamesItsRuleFieldAndExactRegion() throws IOException {
    JsonNode run = run(new Samples(root).field("a.Outer$Inner", "cache").finding());

    assertThat(run.at("/results/0/ruleId").asText()).isEqualTo("data-race");
    assertThat(run.at("/results/0/level").asText()).isEqualTo("error");
    assertThat(run.at("/results/0/properties/confidence").asText()).isEqualTo("high");
    assertThat(run.at("/results/0/properties/field").asText()).isEqualTo("a.Outer$Inner.cache");
    assertThat(run.at("/results/0/partialFingerprints"))
        .hasToString("{\"racelintFinding/v1\":\"print of cache\"}");
    assertThat(run.at(PLACE + "/region"))
        .hasToString(
            "{\"startLine\":7,\"startColumn\":5,\"endLine\":7,\"endColumn\":9,"
                + "\"snippet\":{\"text\":\"sold\"}}");
    assertThat(run.at("/columnKind").asText()).isEqualTo("utf16CodeUnits");
  }

  /** A missing level would mean the rule's default, which is error. */
  @Test
  void everyLevelIsSpelledOut() throws IOException {
    for (Level level : Level.values()) {
      JsonNode run = run(new Samples(root).as(Rule.BUSY_WAIT, Confidence.LOW, level).finding());
      assertThat(run.at("/results/0/level").asText()).isEqualTo(level.id());
    }
  }

  @Test
  void eachAccessHasACodeFlowAndTheMessageLinksToTheOther() throws IOException {
    JsonNode result = run(new Samples(root).finding()).at("/results/0");

    assertThat(result.at("/codeFlows/0/threadFlows").findValues("message").toString())
        .containsSubsequence(
            "Starts a new thread",
            "a lambda in Till.main calls Till.sell",
            "write, holding no lock");
    assertThat(result.at("/codeFlows/1/threadFlows").findValuesAsText("startLine"))
        .containsExactly("17", "11");
    assertThat(result.at("/message/text").asText()).contains("[The other access](1)");
    assertThat(result.at("/relatedLocations").findValuesAsText("id"))
        .containsExactly("1", "2", "3", "4");
    assertThat(result.at("/relatedLocations").findValuesAsText("startLine"))
        .containsExactly("11", "16", "4", "7");
  }

  @Test
  void urisAreEncodedAndStartAtTheRepositoryNotTheProject() throws IOException {
    Files.createDirectory(root.resolve(".git"));
    Path project = root.resolve("back end");
    LocatedFinding finding = new Samples(project).at("c#:1%/Till.java").finding();

    JsonNode run = parse(render(Samples.result(project, finding)));

    assertThat(run.at(PLACE + "/artifactLocation/uri").asText())
        .isEqualTo("back%20end/c%23%3A1%25/Till.java");
  }

  @Test
  void aSourceOutsideTheRepositoryGetsAFileUri() throws IOException {
    LocatedFinding finding = new Samples(root.resolve("elsewhere")).finding();

    JsonNode run = parse(render(Samples.result(root.resolve("project"), finding)));

    assertThat(Path.of(URI.create(run.at(PLACE + "/artifactLocation/uri").asText())))
        .isEqualTo(root.resolve("elsewhere/shop/Till.java"));
  }

  @Test
  void aClassWithoutSourceOrLinesStillHasARegion() throws IOException {
    JsonNode run = run(new Samples(root).at("shop/Café.java").unlocated().finding());

    assertThat(run.at(PLACE))
        .hasToString(
            "{\"artifactLocation\":{\"uri\":\"shop/Caf%C3%A9.java\"},\"region\":{\"startLine\":1}}");
  }

  @Test
  void namesCannotBecomeLinks() throws IOException {
    JsonNode run = run(new Samples(root).field("a.B", "[x](2)").finding());

    assertThat(run.at("/results/0/message/text").asText()).startsWith("`\\[x\\](2)`");
  }

  @Test
  void everyRuleHasWhatGitHubRequires() throws IOException {
    JsonNode rules = run().at("/tool/driver/rules");

    assertThat(rules).hasSameSizeAs(Rule.values());
    for (JsonNode described : rules) {
      Rule rule = Rule.byId(described.get("id").asText()).orElseThrow();
      assertThat(described.at("/shortDescription/text").asText()).hasSizeBetween(10, 1024);
      assertThat(described.at("/fullDescription/text").asText()).hasSizeBetween(10, 1024);
      assertThat(described.at("/help/text").asText()).isEqualTo(rule.page());
      assertThat(described.at("/properties/tags").toString())
          .contains("external/cwe/cwe-" + rule.cwe());
    }
  }

  @Test
  void whatWasNotAnalyzedIsANotification() throws IOException {
    JsonNode invocation = parse(render(Samples.troubled(root))).at("/invocations/0");

    assertThat(invocation.get("executionSuccessful").asBoolean(true)).isFalse();
    assertThat(invocation.findValuesAsText("text"))
        .containsExactly(
            "lib.jar: not a zip file",
            "skipped shop.Till.odd: invalid bytecode",
            "not fully analyzed: shop.Big: over its budget",
            "2 classes are missing");
  }

  @Test
  void pastTheResultLimitTheMostConfidentStay() throws IOException {
    CheckResult result =
        Samples.result(
            root,
            finding("a", Confidence.MEDIUM),
            finding("b", Confidence.HIGH),
            finding("c", Confidence.LOW),
            finding("d", Confidence.CONFIRMED));

    SarifReport report = new SarifReport("1", new SarifReport.Limits(2, 1_000_000));
    JsonNode run = parse(report.render(result, finding -> List.of()));

    assertThat(run.get("results").findValuesAsText("field")).containsExactly("T.b", "T.d");
    assertThat(run.get("invocations").toString()).contains("the most confident 2 of 4 findings");
  }

  @Test
  void pastTheSizeLimitFindingsGoUntilTheLogFits() throws IOException {
    Random random = new Random(1);
    LocatedFinding[] findings =
        IntStream.range(0, 300)
            .mapToObj(i -> finding("f" + random.nextLong(), Confidence.HIGH))
            .toArray(LocatedFinding[]::new);

    byte[] log =
        new SarifReport("1", new SarifReport.Limits(5_000, 20_000))
            .render(Samples.result(root, findings), finding -> List.of());

    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write(log);
    }
    assertThat(zipped.size()).isLessThanOrEqualTo(20_000);
    assertThat(parse(log).get("results").size()).isBetween(1, 299);
    assertThat(parse(log).get("invocations").toString()).contains("of 300 findings");
  }

  @Test
  void hugeFindingsStayWithinTheLimitsOfOneResult() throws IOException {
    JsonNode result = run(new Samples(root).repeated(6_000).finding()).at("/results/0");

    assertThat(result.get("relatedLocations").size()).isLessThanOrEqualTo(100);
    assertThat(result.get("codeFlows").findValues("location")).hasSizeBetween(900, 1_000);
    assertThat(result.at("/message/text").asText()).contains("90 of 6000 further accesses");
  }

  private LocatedFinding finding(String field, Confidence confidence) {
    return new Samples(root)
        .field("T", field)
        .as(Rule.DATA_RACE, confidence, Level.ERROR)
        .finding();
  }

  private JsonNode run(LocatedFinding... findings) throws IOException {
    return parse(render(Samples.result(root, findings)));
  }

  private static byte[] render(CheckResult result) {
    return new SarifReport("1.0.0").render(result, finding -> List.of());
  }

  private static JsonNode parse(byte[] log) throws IOException {
    return new ObjectMapper().readTree(log).at("/runs/0");
  }
}
