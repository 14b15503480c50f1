package dev.racelint.cli.report;

import static dev.racelint.sarif.Wording.count;

import dev.racelint.api.Confidence;
import dev.racelint.api.Report;
import dev.racelint.api.Skipped;
import dev.racelint.cli.report.Style.Ink;
import dev.racelint.sarif.Wording;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Notice;
import java.util.ArrayList;
import java.util.List;

/** Tells what was found, analyzed, skipped and filtered out. */
public final class Summary {
  private static final int MOST_SKIPPED = 20;

  private Summary() {}

  /** The end of the text report: the remarks, then the totals. */
  public static String text(CheckResult result, Style style) {
    StringBuilder out = new StringBuilder(remarks(result, style));
    Ink ink = !result.findings().isEmpty() ? Ink.RED : isComplete(result) ? Ink.GREEN : Ink.YELLOW;
    out.append(style.paint(ink, verdict(result))).append('\n');
    details(result).forEach(line -> out.append(line).append('\n'));
    return out.toString();
  }

  /** A line for each notice, and for what was skipped. */
  public static String remarks(CheckResult result, Style style) {
    StringBuilder out = new StringBuilder();
    result.notices().forEach(n -> out.append(style.labelled(Ink.CYAN, "note", n.message())));
    List<String> skipped = Wording.skipped(result);
    skipped.stream()
        .limit(MOST_SKIPPED)
        .forEach(line -> out.append(style.labelled(Ink.YELLOW, "warning", line)));
    if (skipped.size() > MOST_SKIPPED) {
      String more = (skipped.size() - MOST_SKIPPED) + " more are named by --format json";
      out.append(style.labelled(Ink.YELLOW, "warning", more));
    }
    return out.toString();
  }

  static String verdict(CheckResult result) {
    if (result.findings().isEmpty()) {
      String none = result.counts().baselined() > 0 ? "No new races found" : "No races found";
      return none + (isComplete(result) ? "." : " in the code that could be analyzed.");
    }
    List<String> parts = new ArrayList<>();
    for (Confidence confidence : Confidence.values()) {
      long found =
          result.findings().stream().filter(f -> f.finding().confidence() == confidence).count();
      if (found > 0) {
        String kind = confidence == Confidence.CONFIRMED ? "" : " confidence";
        parts.add(0, found + " " + confidence.id() + kind);
      }
    }
    return "Found "
        + count(result.findings().size(), "race", "races")
        + ": "
        + String.join(", ", parts)
        + ".";
  }

  static List<String> details(CheckResult result) {
    Report report = result.report();
    List<String> gaps = new ArrayList<>();
    add(gaps, result.errors().size(), "error in the input", "errors in the input");
    add(gaps, skipped(report, Skipped.Kind.METHOD), "method skipped", "methods skipped");
    add(gaps, skipped(report, Skipped.Kind.ROOT), "class cut short", "classes cut short");
    List<String> lines = new ArrayList<>();
    lines.add(
        "Analyzed "
            + count(report.classes(), "class", "classes")
            + " and "
            + count(report.methods(), "method", "methods")
            + (gaps.isEmpty() ? "." : "; " + String.join(", ", gaps) + "."));

    CheckResult.Counts counts = result.counts();
    List<String> filtered = new ArrayList<>();
    add(filtered, counts.baselined(), "known from before");
    add(filtered, counts.suppressed(), "suppressed");
    add(filtered, counts.excluded(), "excluded by the settings");
    add(filtered, counts.hidden(), "of lower confidence (see --min-confidence)");
    if (!filtered.isEmpty()) {
      lines.add("Not shown: " + String.join(", ", filtered) + ".");
    }
    if (counts.stale() > 0) {
      lines.add(
          count(counts.stale(), "baseline entry is", "baseline entries are")
              + " stale; `racelint baseline` writes the file anew.");
    }
    return lines;
  }

  /** Whether all the code was fully analyzed. */
  public static boolean isComplete(CheckResult result) {
    return result.errors().isEmpty()
        && result.report().skipped().isEmpty()
        && result.notices().stream().noneMatch(n -> n.kind() == Notice.Kind.SKIPPED_CODE);
  }

  private static int skipped(Report report, Skipped.Kind kind) {
    return (int) report.skipped().stream().filter(skipped -> skipped.kind() == kind).count();
  }

  private static void add(List<String> parts, int number, String words) {
    add(parts, number, words, words);
  }

  private static void add(List<String> parts, int number, String singular, String plural) {
    if (number > 0) {
      parts.add(count(number, singular, plural));
    }
  }
}
