package dev.racelint.cli.report;

import dev.racelint.api.Finding;
import dev.racelint.sarif.Wording;
import dev.racelint.workspace.LocatedAccess;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Place;
import dev.racelint.workspace.source.SourceRange;

/** Draws one finding as two thread lanes that end, side by side, in the conflicting accesses. */
final class FindingHtml {
  private static final int CONTEXT_LINES = 2;

  private final Html html;

  FindingHtml(Html html) {
    this.html = html;
  }

  static String packageOf(LocatedFinding located) {
    String type = located.finding().field().className();
    return type.contains(".") ? type.substring(0, type.lastIndexOf('.')) : "(default package)";
  }

  void draw(LocatedFinding located) {
    Finding finding = located.finding();
    String rule = finding.rule().id();
    String confidence = finding.confidence().id();
    html.open(
        "article",
        "class",
        "finding " + located.level().id(),
        "data-rule",
        rule,
        "data-confidence",
        confidence,
        "data-package",
        packageOf(located));
    html.open("h2").prose(finding.message()).close("h2");
    html.open("p", "class", "tags")
        .element("a", rule, "class", "tag rule", "href", "#rule-" + rule)
        .element("span", "confidence: " + confidence, "class", "tag " + confidence)
        .element("code", finding.field().toString(), "class", "field")
        .close("p");
    html.open("div", "class", "lanes");
    lane(located.primary(), "lane primary");
    lane(located.other(), "lane other");
    html.close("div").open("dl");
    term("Why", finding.overlap());
    term("Harm", finding.harm());
    term("Fix", finding.fix().advice());
    html.close("dl");
    further(located);
    html.close("article").trusted("\n");
  }

  private void lane(LocatedAccess access, String classes) {
    html.open("section", "class", classes);
    html.open("h3").prose(access.access().thread().description()).close("h3").open("ol");
    if (access.threadStart() != null) {
      step("started in ", access.threadStart());
    }
    access.callPath().forEach(call -> step("", call));
    Place place = access.place();
    html.close("ol").open("div", "class", "access").open("p");
    html.open("strong").prose(Wording.action(access.access())).close("strong");
    html.text(" in " + Wording.method(place.code()) + " ");
    html.open("span", "class", access.access().locks().isEmpty() ? "locks none" : "locks")
        .prose("holding " + Wording.locks(access.access()))
        .close("span")
        .close("p");
    html.element("p", Places.withLine(place.path(), place), "class", "where");
    if (place.range() != null) {
      source(place.range());
    }
    html.close("div").close("section");
  }

  private void step(String lead, Place place) {
    html.open("li").text(lead + Wording.method(place.code()) + " ");
    html.element("span", Places.brief(place), "class", "where");
    if (place.range() != null) {
      String line = place.range().file().line(place.range().startLine());
      html.element("code", MarkedLine.head(line.strip()), "class", "call");
    }
    html.close("li");
  }

  private void source(SourceRange range) {
    int first = Math.max(1, range.startLine() - CONTEXT_LINES);
    int last = Math.min(range.file().lineCount(), range.startLine() + CONTEXT_LINES);
    html.open("pre");
    for (int line = first; line <= last; line++) {
      boolean hit = line == range.startLine();
      html.open("span", "class", hit ? "line hit" : "line", "data-line", Integer.toString(line));
      if (hit) {
        MarkedLine parts = MarkedLine.of(range);
        html.text(parts.before()).element("mark", parts.marked()).text(parts.after());
      } else {
        html.text(MarkedLine.head(range.file().line(line)));
      }
      html.close("span");
    }
    html.close("pre");
  }

  private void term(String name, String text) {
    html.element("dt", name).open("dd").prose(Wording.sentence(text)).close("dd");
  }

  private void further(LocatedFinding located) {
    if (located.further().isEmpty()) {
      return;
    }
    String title =
        Wording.count(located.further().size(), "more unsafe access", "more unsafe accesses");
    html.open("details").element("summary", title).open("ul");
    for (LocatedAccess access : located.further()) {
      html.open("li")
          .element("span", Places.brief(access.place()), "class", "where")
          .prose(" " + Wording.accessInThread(access.access()))
          .close("li");
    }
    html.close("ul").close("details");
  }
}
