package dev.racelint.cli.report;

import dev.racelint.sarif.SarifReport;
import dev.racelint.workspace.CheckResult;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  SARIF,
  JSON,
  HTML,
  GITHUB;

  /** Returns the report in UTF-8. */
  public byte[] render(CheckResult result, ReportContext context) {
    return switch (this) {
      case TEXT -> utf8(TextReport.render(result, context));
      case SARIF ->
          new SarifReport(context.toolVersion()).render(result, f -> SarifFixes.of(f, result));
      case JSON -> utf8(JsonReport.render(result, context));
      case HTML -> utf8(HtmlReport.render(result, context));
      case GITHUB -> utf8(GithubReport.render(result));
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
