package dev.racelint.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.racelint.fixtures.Samples;
import dev.racelint.workspace.CheckResult;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class JsonReportTest {
  private static final Path ROOT = Path.of("/project");

  @Test
  void aFindingHasTheDocumentedFields() throws IOException {
    JsonNode finding = json(Samples.result(ROOT, new Samples(ROOT).finding())).at("/findings/0");

    assertThat(String.join(" ", (Iterable<String>) finding::fieldNames))
        .isEqualTo(
            "rule level confidence field fingerprint message overlap harm fix declaration primary"
                + " other further");
    assertThat(finding.get("field").asText()).isEqualTo("shop.Till.sold");
    assertThat(finding.at("/fix/kind").asText()).isEqualTo("synchronize");
    assertThat(finding.at("/primary/threadStart/line").asInt()).isEqualTo(16);
    assertThat(finding.get("other"))
        .isEqualTo(
            parse(
                """
                {"kind": "read", "operation": null, "locks": ["this"],
                 "location": {"path": "shop/Till.java", "class": "shop.Till", "method": "sold",
                              "line": 11, "column": 18, "endLine": 11, "endColumn": 22},
                 "thread": "the main thread", "threadStart": null,
                 "callPath": [{"path": "shop/Till.java", "class": "shop.Till", "method": "main",
                               "line": 17, "column": 29, "endLine": 17, "endColumn": 35}]}
                """));
  }

  @Test
  void everythingLeftOutIsListed() throws IOException {
    assertThat(json(Samples.troubled(ROOT)))
        .isEqualTo(
            parse(
                """
                {"version": 1, "toolVersion": "9", "findings": [],
                 "errors": [{"file": "lib.jar", "line": 0, "cause": "not a zip file"}],
                 "skipped": [
                   {"kind": "method", "subject": "shop.Till.odd", "reason": "invalid bytecode"},
                   {"kind": "root", "subject": "shop.Big", "reason": "over its budget"}],
                 "notices": [{"kind": "missing-dependencies", "message": "2 classes are missing"}],
                 "summary": {"classes": 1, "methods": 1200, "roots": 2, "hidden": 1, "excluded": 2,
                             "suppressed": 3, "baselined": 4, "stale": 5}}
                """));
  }

  @Test
  void namesArriveUnchanged() throws IOException {
    JsonNode report =
        json(Samples.result(ROOT, new Samples(ROOT).field("B", Samples.MARKUP).finding()));

    assertThat(report.at("/findings/0/field").asText()).isEqualTo("B." + Samples.MARKUP);
  }

  private static JsonNode json(CheckResult result) throws IOException {
    return parse(JsonReport.render(result, new ReportContext("9", Style.PLAIN, ROOT)));
  }

  private static JsonNode parse(String json) throws IOException {
    return new ObjectMapper().readTree(json);
  }
}
