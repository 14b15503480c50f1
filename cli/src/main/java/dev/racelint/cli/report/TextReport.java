package dev.racelint.cli.report;

import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.LocatedFinding;

/** The report for people. */
final class TextReport {
  private TextReport() {}

  static String render(CheckResult result, ReportContext context) {
    StringBuilder out = new StringBuilder();
    for (LocatedFinding finding : result.findings()) {
      out.append(FindingText.of(finding, context)).append('\n');
    }
    out.append(Summary.text(result, context.style()));
    if (!result.findings().isEmpty()) {
      String rule = result.findings().get(0).finding().rule().id();
      out.append("To learn about a rule, run `racelint explain ").append(rule).append("`.\n");
    }
    return out.toString();
  }
}
