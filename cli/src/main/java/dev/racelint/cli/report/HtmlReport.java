package dev.racelint.cli.report;

import dev.racelint.api.Rule;
import dev.racelint.cli.Resources;
import dev.racelint.sarif.Wording;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.LocatedFinding;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** One page that needs no other file, and whose policy lets it load none. */
final class HtmlReport {
  private final Html html = new Html();
  private final CheckResult result;

  private HtmlReport(CheckResult result) {
    this.result = result;
  }

  static String render(CheckResult result, ReportContext context) {
    return new HtmlReport(result).page(context.toolVersion());
  }

  private String page(String toolVersion) {
    String style = Resources.text("report.css");
    String script = Resources.text("report.js");
    String policy = "default-src 'none'; style-src " + hash(style) + "; script-src " + hash(script);
    html.trusted("<!DOCTYPE html>\n").open("html", "lang", "en").open("head");
    html.open("meta", "charset", "utf-8")
        .open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
        .open("meta", "http-equiv", "Content-Security-Policy", "content", policy)
        .element("title", "racelint: " + Summary.verdict(result));
    html.open("style").trusted(style).close("style").close("head").open("body");
    header(toolVersion);
    if (!result.findings().isEmpty()) {
      filters();
    }
    html.open("main");
    result.findings().forEach(new FindingHtml(html)::draw);
    html.close("main");
    result.findings().stream().map(f -> f.finding().rule()).distinct().sorted().forEach(this::rule);
    html.open("script").trusted(script).close("script").close("body").close("html");
    return html + "\n";
  }

  private void header(String toolVersion) {
    html.open("header").element("p", "racelint " + toolVersion, "class", "tool");
    html.element("h1", Summary.verdict(result));
    html.open("p").prose(String.join(" ", Summary.details(result))).close("p");
    List<String> remarks = new ArrayList<>();
    result.errors().forEach(error -> remarks.add("error: " + error));
    result.notices().forEach(notice -> remarks.add(notice.message()));
    remarks.addAll(Wording.skipped(result));
    if (!remarks.isEmpty()) {
      html.open("details", "id", "remarks")
          .element("summary", Wording.count(remarks.size(), "remark", "remarks") + " on the input")
          .open("ul");
      remarks.forEach(remark -> html.element("li", remark));
      html.close("ul").close("details");
    }
    html.close("header");
  }

  private void filters() {
    html.open("nav", "id", "filters");
    filter("Rule", "rule", located -> located.finding().rule().id());
    filter("Confidence", "confidence", located -> located.finding().confidence().id());
    filter("Package", "package", FindingHtml::packageOf);
    html.element("output", "", "id", "shown").close("nav");
  }

  private void filter(String label, String name, Function<LocatedFinding, String> key) {
    Map<String, Integer> counts = new TreeMap<>();
    result.findings().forEach(finding -> counts.merge(key.apply(finding), 1, Integer::sum));
    html.open("label").text(label + " ").open("select", "name", name);
    html.element("option", "all", "value", "");
    counts.forEach(
        (value, count) -> html.element("option", value + " (" + count + ")", "value", value));
    html.close("select").close("label");
  }

  private void rule(Rule rule) {
    String page =
        HtmlRenderer.builder()
            .escapeHtml(true)
            .build()
            .render(Parser.builder().build().parse(rule.page()));
    html.open("details", "class", "page")
        .element("summary", rule.id() + ": " + rule.summary())
        .open("div", "id", "rule-" + rule.id())
        .trusted(page)
        .close("div")
        .close("details");
  }

  private static String hash(String source) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
