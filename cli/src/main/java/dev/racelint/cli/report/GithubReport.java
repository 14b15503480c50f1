package dev.racelint.cli.report;

import dev.racelint.api.Finding;
import dev.racelint.sarif.RepositoryPaths;
import dev.racelint.sarif.Wording;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Level;
import dev.racelint.workspace.LocatedAccess;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Place;
import dev.racelint.workspace.source.SourceRange;
import java.util.List;
import java.util.stream.Collectors;

/** Workflow commands, which GitHub Actions shows as annotations on the code. */
final class GithubReport {
  private GithubReport() {}

  static String render(CheckResult result) {
    RepositoryPaths paths = RepositoryPaths.around(result.projectRoot());
    StringBuilder out = new StringBuilder();
    for (LocatedFinding finding : result.findings()) {
      out.append(annotation(finding, paths));
    }
    result.errors().forEach(e -> out.append(general("error", List.of(e.toString()))));
    List<String> skipped = Wording.skipped(result);
    if (!skipped.isEmpty()) {
      out.append(general("warning", skipped));
    }
    return out.toString();
  }

  private static String general(String command, List<String> lines) {
    return "::" + command + " title=racelint::" + message(lines) + "\n";
  }

  private static String annotation(LocatedFinding located, RepositoryPaths paths) {
    Finding finding = located.finding();
    Place place = located.primary().place();
    StringBuilder out = new StringBuilder("::");
    out.append(located.level() == Level.NOTE ? "notice" : located.level().id())
        .append(" file=")
        .append(property(paths.of(place)))
        .append(",line=")
        .append(Math.max(1, Places.line(place)));
    SourceRange range = place.range();
    if (range != null) {
      out.append(",endLine=").append(range.endLine());
      // GitHub takes columns only on a single line.
      if (range.endLine() == range.startLine()) {
        out.append(",col=").append(range.startColumn());
        out.append(",endColumn=").append(range.endColumn());
      }
    }
    List<String> lines =
        List.of(
            Wording.sentence(finding.message()),
            side(located.primary(), paths),
            side(located.other(), paths),
            Wording.sentence(finding.overlap()),
            Wording.sentence(finding.harm()),
            "Fix: " + finding.fix().advice());
    String title = "racelint " + finding.rule().id() + " (" + finding.confidence().id() + ")";
    return out + ",title=" + property(title) + "::" + message(lines) + "\n";
  }

  private static String side(LocatedAccess access, RepositoryPaths paths) {
    return Places.withLine(paths.of(access.place()), access.place())
        + ": "
        + Wording.accessInThread(access.access());
  }

  private static String message(List<String> lines) {
    return lines.stream().map(GithubReport::escape).collect(Collectors.joining("%0A"));
  }

  private static String property(String value) {
    return escape(value).replace(":", "%3A").replace(",", "%2C");
  }

  private static String escape(String text) {
    return TerminalText.printable(
        text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A"));
  }
}
