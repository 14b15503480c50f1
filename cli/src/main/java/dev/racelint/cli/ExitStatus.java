package dev.racelint.cli;

import dev.racelint.cli.report.Summary;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Level;

/** What the process exits with. */
public final class ExitStatus {
  public static final int CLEAN = 0;
  public static final int FINDINGS = 1;
  public static final int FAILED = 2;

  private ExitStatus() {}

  /** Warnings and notes do not fail a check; skipped code does only if {@code strict}. */
  public static int of(CheckResult result, boolean strict) {
    if (!result.errors().isEmpty() || (strict && !Summary.isComplete(result))) {
      return FAILED;
    }
    return result.findings().stream().anyMatch(finding -> finding.level() == Level.ERROR)
        ? FINDINGS
        : CLEAN;
  }
}
