package dev.racelint.sarif;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.contrastsecurity.sarif.SarifSchema210;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.racelint.api.Confidence;
import dev.racelint.api.Rule;
import dev.racelint.fixtures.Samples;
import dev.racelint.fixtures.Tools;
import dev.racelint.workspace.Level;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.source.SourceRange;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds logs against the schema and Microsoft's validator, and shows that each can object. */
class SarifValidityTest {
  private static final Path VALIDATOR = Path.of("src/test/validator").toAbsolutePath();

  @TempDir Path root;

  @Test
  void theSchemaAcceptsTheLog() throws IOException {
    Schema schema;
    try (InputStream in = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
      schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(in);
    }

    assertThat(schema.validate(variedLog(), InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(emptyLog(), InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(variedLog().replace("\"note\"", "\"hint\""), InputFormat.JSON))
        .isNotEmpty();
  }

  @Test
  void microsoftsValidatorAcceptsTheLogForGitHub() throws IOException {
    String platform = System.getProperty("os.name").startsWith("Mac") ? "darwin" : "linux";
    Path tool =
        VALIDATOR.resolve(
            "node_modules/@microsoft/sarif-multitool-" + platform + "/Sarif.Multitool");
    Tools.require("sarif-multitool", Files.isExecutable(tool));
    Files.writeString(root.resolve("varied.sarif"), variedLog());
    Files.writeString(root.resolve("empty.sarif"), emptyLog());
    Files.writeString(root.resolve("bad.sarif"), variedLog().replace("\"shop/", "\"ftp:shop/"));

    Tools.run(
            root,
            Map.of("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1"),
            tool,
            "validate",
            "varied.sarif",
            "empty.sarif",
            "bad.sarif",
            "--rule-kind",
            "Sarif;Ghas",
            "-c",
            VALIDATOR.resolve("github-rules.xml"),
            "-o",
            "verdict.json")
        .expect(0);

    // It exits with 0 whatever it finds.
    List<String> errors = new ArrayList<>();
    JsonNode verdict = new ObjectMapper().readTree(root.resolve("verdict.json").toFile());
    for (JsonNode result : verdict.at("/runs/0/results")) {
      if (result.path("level").asText().equals("error")) {
        errors.add(result.toString());
      }
    }
    assertThat(errors).isNotEmpty().allMatch(error -> error.contains("bad.sarif"));
  }

  @Test
  void theSdksOwnBindingReadsBackEveryProperty() throws IOException {
    String log = variedLog();

    SarifSchema210 read = new ObjectMapper().readValue(log, SarifSchema210.class);

    assertThat(new String(ModelWriter.toJson(read), UTF_8)).isEqualTo(log);
  }

  @Test
  void aFixIsAListOfReplacements() throws IOException {
    JsonNode change =
        new ObjectMapper().readTree(variedLog()).at("/runs/0/results/0/fixes/0/artifactChanges/0");

    assertThat(change.at("/artifactLocation/uri").asText()).isEqualTo("shop/Till.java");
    assertThat(change.at("/replacements"))
        .hasToString(
            "[{\"deletedRegion\":{\"startLine\":6,\"startColumn\":3,\"endLine\":6,\"endColumn\":3},"
                + "\"insertedContent\":{\"text\":\"synchronized \"}}]");
  }

  private String emptyLog() {
    return new String(new SarifReport("1.0.0").render(Samples.result(root), f -> List.of()), UTF_8);
  }

  private String variedLog() {
    LocatedFinding[] findings = {
      new Samples(root).finding(),
      new Samples(root).unlocated().as(Rule.BUSY_WAIT, Confidence.LOW, Level.NOTE).finding(),
      new Samples(root).at("a b/#1.java").field("a.B", Samples.MARKUP).finding(),
      new Samples(root).repeated(3).as(Rule.GUARDED_BY, Confidence.HIGH, Level.WARNING).finding()
    };
    return new String(
        new SarifReport("1.0.0").render(Samples.troubled(root, findings), this::fixes), UTF_8);
  }

  private List<SourceFix> fixes(LocatedFinding finding) {
    SourceRange access = finding.primary().place().range();
    if (access == null) {
      return List.of();
    }
    SourceFix.Edit edit =
        new SourceFix.Edit(new SourceRange(access.file(), 6, 3, 6, 3), "synchronized ");
    return List.of(new SourceFix("Synchronize the method", List.of(edit)));
  }
}
