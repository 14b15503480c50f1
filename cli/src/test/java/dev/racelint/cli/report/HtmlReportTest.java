package dev.racelint.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.racelint.api.Confidence;
import dev.racelint.api.Rule;
import dev.racelint.fixtures.Samples;
import dev.racelint.fixtures.Tools;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Level;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HtmlReportTest {
  /** Opens the report in a frame, uses it as a person would, and prints what it saw. */
  private static final String VISITOR =
      """
      <iframe src="report.html" width="1200" height="900"></iframe><output></output>
      <script>
      addEventListener("load", () => setTimeout(() => {
        const page = frames[0].document;
        const all = (selector) => [...page.querySelectorAll(selector)];
        const choose = (name, value) => {
          const select = page.querySelector(`select[name=${name}]`);
          select.value = value;
          select.dispatchEvent(new Event("change"));
          return all(".finding").flatMap((f, i) => (f.offsetHeight > 0 ? [i] : [])).join();
        };
        const [left, right] = all(".access").map((box) => box.getBoundingClientRect());
        all("a.rule")[1].click();
        const seen = {
          sideBySide: left.right < right.left && left.top === right.top,
          lanes: all(".finding:first-child .lane").map((lane) => lane.textContent),
          marked: all("mark")[0].textContent,
          hostileLine: all(".finding:last-child .hit")[0].textContent,
          hostileTitle: all(".finding:last-child h2")[0].textContent,
          injected: all("img, main script, nav script").length,
          title: page.title,
          openPages: all("details[open] h1").map((heading) => heading.textContent).join(),
          filtered: [
            choose("rule", "data-race"),
            choose("confidence", "medium"),
            choose("rule", ""),
            choose("package", "bank"),
          ],
          counter: page.getElementById("shown").textContent,
        };
        document.querySelector("output").textContent = encodeURIComponent(JSON.stringify(seen));
      }));
      </script>
      """;

  @TempDir Path root;

  @Test
  void aBrowserDrawsLanesFiltersAndShowsMarkupAsText() throws IOException {
    Tools.require("chromium");
    Files.writeString(root.resolve("report.html"), page());
    Files.writeString(root.resolve("visitor.html"), VISITOR);

    JsonNode seen = visit(root.resolve("visitor.html"));

    assertThat(seen.get("sideBySide").asBoolean()).isTrue();
    assertThat(seen.at("/lanes/0").asText())
        .containsSubsequence("a new thread", "started in Till.main", "holding no lock", "sold++;");
    assertThat(seen.at("/lanes/1").asText()).containsSubsequence("main thread", "holding this");
    assertThat(seen.get("marked").asText()).isEqualTo("sold");
    assertThat(seen.get("hostileLine").asText()).contains("</pre><img src=x><script>", "\"&amp;");
    assertThat(seen.get("hostileTitle").asText()).startsWith("</pre><img src=x><script>");
    assertThat(seen.get("injected").asInt(-1)).isZero();
    assertThat(seen.get("title").asText()).startsWith("racelint: Found 4 races");
    assertThat(seen.get("openPages").asText()).isEqualTo("busy-wait");
    assertThat(seen.get("filtered")).hasToString("[\"0,2,3\",\"2\",\"1,2\",\"1\"]");
    assertThat(seen.get("counter").asText()).isEqualTo("1 of 4 shown");
  }

  @Test
  void thePageLoadsNothingAndNamesWhatWasSkipped() {
    assertThat(page())
        .contains("default-src 'none'", "skipped shop.Till.odd", "error: lib.jar: not a zip file")
        .doesNotContain("<link", "<img", "<script src", "url(");
  }

  private String page() {
    CheckResult result =
        Samples.troubled(
            root,
            new Samples(root).finding(),
            medium(Rule.BUSY_WAIT).field("bank.Till", "open").finding(),
            medium(Rule.DATA_RACE).unlocated().finding(),
            new Samples(root)
                .field(Samples.MARKUP + ".B", Samples.MARKUP)
                .at("<img src=x>.java")
                .comment(Samples.MARKUP)
                .finding());
    return HtmlReport.render(result, new ReportContext("1", Style.PLAIN, root));
  }

  private Samples medium(Rule rule) {
    return new Samples(root).as(rule, Confidence.MEDIUM, Level.WARNING);
  }

  private JsonNode visit(Path page) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--allow-file-access-from-files",
                "--window-size=1300,1000",
                "--virtual-time-budget=5000",
                "--user-data-dir=" + root.resolve("profile"),
                "--dump-dom",
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    String dom = Tools.run(root, Map.of(), command.toArray()).expect(0).out();
    String encoded = dom.substring(dom.indexOf("<output>") + 8, dom.indexOf("</output>"));
    assertThat(encoded).as("what the visitor saw").isNotEmpty();
    return new ObjectMapper().readTree(URLDecoder.decode(encoded, StandardCharsets.UTF_8));
  }
}
