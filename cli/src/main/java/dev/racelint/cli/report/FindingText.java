package dev.racelint.cli.report;

import dev.racelint.api.Finding;
import dev.racelint.api.Rule;
import dev.racelint.cli.report.Style.Ink;
import dev.racelint.sarif.RepositoryPaths;
import dev.racelint.sarif.Wording;
import dev.racelint.workspace.LocatedAccess;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Place;
import dev.racelint.workspace.source.SourceRange;
import java.util.ArrayList;
import java.util.List;

/** Draws one finding for a terminal: both accesses, then the argument and the fix. */
final class FindingText {
  private static final int WIDTH = 100;
  private static final int LABEL_WIDTH = "thread: ".length();
  private static final int MOST_CALLS = 6;
  private static final int MOST_FURTHER = 4;

  private final StringBuilder out = new StringBuilder();
  private final LocatedFinding located;
  private final Style style;
  private final RepositoryPaths paths;
  private final String margin;

  private FindingText(LocatedFinding located, ReportContext context) {
    this.located = located;
    this.style = context.style();
    this.paths = new RepositoryPaths(context.folder());
    int lastLine =
        Math.max(Places.line(located.primary().place()), Places.line(located.other().place()));
    this.margin = " ".repeat(Integer.toString(lastLine).length());
  }

  static String of(LocatedFinding located, ReportContext context) {
    return new FindingText(located, context).draw();
  }

  private String draw() {
    Finding finding = located.finding();
    Ink ink = Ink.of(located.level());
    out.append(style.paint(ink, located.level().id() + "[" + finding.rule().id() + "]"))
        .append(style.paint(Ink.BOLD, ": " + finding.message()))
        .append('\n');
    source(located.primary(), "-->", "^", ink);
    route(located.primary());
    if (located.other().equals(located.primary())) {
      if (finding.rule() != Rule.GUARDED_BY) {
        note(Ink.BOLD, "other", "the same access, in a second thread");
      }
    } else {
      rule("");
      source(located.other(), ":::", "-", Ink.BLUE);
      route(located.other());
    }
    rule("");
    note(Ink.BOLD, "field", finding.field() + " (" + confidence(finding) + ")");
    note(Ink.BOLD, "why", finding.overlap());
    note(Ink.BOLD, "harm", finding.harm());
    note(Ink.BOLD, "also", further());
    note(Ink.CYAN, "fix", finding.fix().advice());
    return out.toString();
  }

  private void source(LocatedAccess access, String arrow, String mark, Ink ink) {
    Place place = access.place();
    SourceRange range = place.range();
    String where = Places.withLine(paths.of(place), place);
    out.append(margin)
        .append(style.paint(Ink.BLUE, arrow))
        .append(' ')
        .append(TerminalText.printable(range == null ? where : where + ":" + range.startColumn()))
        .append('\n');
    String label = Wording.access(access.access());
    if (range == null) {
      rule(" " + style.paint(ink, label));
      return;
    }
    MarkedLine line = MarkedLine.of(range);
    String number = Integer.toString(range.startLine());
    rule("");
    out.append(style.paint(Ink.BLUE, margin.substring(number.length()) + number + " |"))
        .append(TerminalText.printable(" " + line.before() + line.marked() + line.after()))
        .append('\n');
    String underline = mark.repeat(Math.max(1, TerminalText.width(line.marked())));
    rule(
        " ".repeat(1 + TerminalText.width(line.before()))
            + style.paint(ink, underline + " " + label));
  }

  private void route(LocatedAccess access) {
    Place start = access.threadStart();
    String started = start == null ? "" : ", started at " + Places.brief(start);
    note(Ink.BOLD, "thread", access.access().thread().description() + started);
    List<String> steps = new ArrayList<>();
    for (Place call : access.callPath()) {
      steps.add(Wording.method(call.code()) + " (" + Places.brief(call) + ")");
    }
    if (steps.size() > MOST_CALLS) {
      List<String> middle = steps.subList(2, steps.size() - (MOST_CALLS - 3));
      String summary = "... " + middle.size() + " more calls";
      middle.clear();
      middle.add(summary);
    }
    steps.add(Wording.method(access.place().code()));
    for (int i = 1; i < steps.size(); i++) {
      steps.set(i, "-> " + steps.get(i));
    }
    String oneLine = String.join(" ", steps);
    note(Ink.BOLD, "path", oneLine.length() <= textWidth() ? List.of(oneLine) : steps);
  }

  private List<String> further() {
    List<String> lines = new ArrayList<>();
    for (LocatedAccess access : located.further()) {
      if (lines.size() == MOST_FURTHER && located.further().size() > MOST_FURTHER + 1) {
        lines.add("and " + (located.further().size() - MOST_FURTHER) + " more");
        break;
      }
      lines.add(Places.brief(access.place()) + ": " + Wording.access(access.access()));
    }
    return lines;
  }

  private static String confidence(Finding finding) {
    return switch (finding.confidence()) {
      case CONFIRMED -> "confirmed at run time";
      case LOW, MEDIUM, HIGH -> finding.confidence().id() + " confidence";
    };
  }

  private void rule(String painted) {
    out.append(margin).append(style.paint(Ink.BLUE, " |")).append(painted).append('\n');
  }

  private void note(Ink ink, String label, String text) {
    note(ink, label, text.isEmpty() ? List.of() : TerminalText.wrap(text, textWidth()));
  }

  private void note(Ink ink, String label, List<String> lines) {
    String lead =
        style.paint(Ink.BLUE, " = ")
            + style.paint(ink, label + ":")
            + " ".repeat(LABEL_WIDTH - label.length() - 1);
    for (String line : lines) {
      out.append(margin).append(lead).append(TerminalText.printable(line)).append('\n');
      lead = " ".repeat(3 + LABEL_WIDTH);
    }
  }

  private int textWidth() {
    return WIDTH - margin.length() - 3 - LABEL_WIDTH;
  }
}
