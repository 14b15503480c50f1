package dev.racelint.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Confidence;
import dev.racelint.api.Rule;
import dev.racelint.fixtures.Samples;
import dev.racelint.workspace.Level;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GithubReportTest {
  @TempDir Path root;

  @Test
  void aFindingIsOneAnnotationWithAPathFromTheRepository() throws IOException {
    Files.createDirectory(root.resolve(".git"));
    Path project = root.resolve("server");

    assertThat(GithubReport.render(Samples.result(project, new Samples(project).finding())))
        .hasLineCount(1)
        .startsWith(
            "::error file=server/shop/Till.java,line=7,endLine=7,col=5,endColumn=9,"
                + "title=racelint data-race (high)::`sold` is written")
        .contains("%0Aserver/shop/Till.java:11: read, holding `this`, in the main thread%0A")
        .endsWith("%0AFix: Make `sell` synchronized.\n");
  }

  @Test
  void namesCannotStartACommandOrAProperty() {
    Samples hostile =
        new Samples(root)
            .at("a,line=9::b%.java")
            .field("B", Samples.MARKUP)
            .as(Rule.BUSY_WAIT, Confidence.LOW, Level.NOTE);

    assertThat(GithubReport.render(Samples.result(root, hostile.finding())))
        .hasLineCount(1)
        .startsWith("::notice file=a%2Cline=9%3A%3Ab%25.java,line=7,")
        .contains("%250A%0A::error::")
        .doesNotContain("\033");
  }

  @Test
  void whatWasNotAnalyzedIsAnnotatedToo() {
    assertThat(GithubReport.render(Samples.troubled(root)).lines())
        .containsExactly(
            "::error title=racelint::lib.jar: not a zip file",
            "::warning title=racelint::skipped shop.Till.odd: invalid bytecode%0A"
                + "not fully analyzed: shop.Big: over its budget");
  }
}
