package dev.racelint.workspace;

import dev.racelint.api.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The outcome of a check.
 *
 * @param projectRoot absolute, with symbolic links resolved, as are all paths in the result
 * @param findings what is left after settings, suppressions and the baseline, sorted by path and
 *     line
 * @param errors inputs that could not be used, sources that do not compile, or that there was
 *     nothing to analyze
 * @param brokenSources the source files among {@code errors} that do not compile
 * @param report as the analysis gave it. Its unreadable classes are also in {@code errors}, and its
 *     missing classes in {@code notices}; its skipped methods include those left out in compiling.
 */
public record CheckResult(
    Path projectRoot,
    List<LocatedFinding> findings,
    Counts counts,
    List<Notice> notices,
    List<InputError> errors,
    Set<Path> brokenSources,
    Report report,
    Locator locator) {
  public CheckResult {
    findings = List.copyOf(findings);
    notices = List.copyOf(notices);
    errors = List.copyOf(errors);
    brokenSources = Set.copyOf(brokenSources);
  }

  /**
   * What was filtered out.
   *
   * @param hidden below the minimum confidence
   * @param excluded by the settings: an excluded path or a rule that is off
   * @param suppressed by an annotation
   * @param stale baseline entries whose finding is gone
   */
  public record Counts(int hidden, int excluded, int suppressed, int baselined, int stale) {}
}
