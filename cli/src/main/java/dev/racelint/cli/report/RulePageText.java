package dev.racelint.cli.report;

import dev.racelint.api.Rule;
import dev.racelint.cli.report.Style.Ink;

/** A rule's page for a terminal. Without colour it stays the Markdown it was written in. */
public final class RulePageText {
  private RulePageText() {}

  public static String of(Rule rule, Style style) {
    if (!style.colored()) {
      return rule.page();
    }
    StringBuilder out = new StringBuilder();
    boolean inCode = false;
    for (String line : rule.page().lines().toList()) {
      if (line.startsWith("```")) {
        inCode = !inCode;
      } else if (inCode) {
        out.append("    ").append(line).append('\n');
      } else if (line.startsWith("#")) {
        out.append(style.paint(Ink.CYAN, line.substring(line.indexOf(' ') + 1))).append('\n');
      } else {
        out.append(line).append('\n');
      }
    }
    return out.toString();
  }
}
