package dev.racelint.testing;

import dev.racelint.api.Confidence;
import dev.racelint.api.Finding;
import dev.racelint.api.Report;
import java.util.List;

/** Views of a report that tests compare. */
public final class Findings {
  private Findings() {}

  /** The findings that a user sees by default. */
  public static List<Finding> shown(List<Finding> findings) {
    return findings.stream().filter(f -> f.confidence().isAtLeast(Confidence.MEDIUM)).toList();
  }

  /** One program's part of a report on many. */
  public static List<Finding> in(Program program, Report report) {
    String prefix = program.packageName() + ".";
    return report.findings().stream()
        .filter(f -> f.field().className().startsWith(prefix))
        .toList();
  }

  /** The shown findings as sorted "field rule" lines, which no compiler or rewrite may change. */
  public static List<String> verdicts(List<Finding> findings) {
    return shown(findings).stream()
        .map(f -> f.field().name() + " " + f.rule().id())
        .sorted()
        .toList();
  }
}
