package dev.racelint.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Confidence;
import dev.racelint.api.Rule;
import dev.racelint.fixtures.Samples;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Level;
import dev.racelint.workspace.LocatedFinding;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextReportTest {
  private static final Path ROOT = Path.of("/project");

  @Test
  void aFindingShowsBothAccessesAndItsArgument() {
    assertThat(text(new Samples(ROOT).finding()))
        .isEqualTo(
            """
            error[data-race]: `sold` is written without the lock that guards its read
              --> shop/Till.java:7:5
               |
             7 |     sold++;
               |     ^^^^ write, holding no lock
               = thread: a new thread, started at Till.java:16
               = path:   a lambda in Till.main (Till.java:16) -> Till.sell
               |
              ::: shop/Till.java:11:18
               |
            11 |     return /* 数量 */ sold;
               |                       ---- read, holding `this`
               = thread: the main thread
               = path:   Till.main (Till.java:17) -> Till.sold
               |
               = field:  shop.Till.sold (high confidence)
               = why:    nothing joins the new thread before the main thread reads
               = harm:   the read may see a stale value
               = also:   Till.java:7: write, holding no lock
               = fix:    Make `sell` synchronized.

            Found 1 race: 1 high confidence.
            Analyzed 1 class and 1,200 methods.
            To learn about a rule, run `racelint explain data-race`.
            """);
  }

  @Test
  void anAccessThatRacesWithItselfIsShownOnce() {
    LocatedFinding two = new Samples(ROOT).finding();
    LocatedFinding one =
        new LocatedFinding(
            two.finding(), Level.ERROR, "", two.primary(), two.primary(), List.of(), null);

    assertThat(text(one))
        .containsOnlyOnce("sold++")
        .contains("= other:  the same access, in a second thread");
  }

  @Test
  void withoutSourcesTheAccessesAreStillDescribed() {
    assertThat(text(new Samples(ROOT).unlocated().finding()))
        .contains(" --> shop/Till.java\n  | write, holding no lock\n")
        .doesNotContain(":0");
  }

  @Test
  void theLevelAndConfidenceAreNamed() {
    Samples confirmed = new Samples(ROOT).as(Rule.BUSY_WAIT, Confidence.CONFIRMED, Level.WARNING);

    assertThat(text(confirmed.finding(), new Samples(ROOT).finding()))
        .startsWith("warning[busy-wait]: ")
        .contains("(confirmed at run time)", "Found 2 races: 1 confirmed, 1 high confidence.");
  }

  @Test
  void longPathsListsAndLinesAreShortened() {
    String text = text(new Samples(ROOT).repeated(40).comment("x".repeat(5_000)).finding());

    assertThat(text).contains("-> ... 35 more calls\n", "and 36 more\n", "xx...\n");
    assertThat(text.lines()).hasSizeLessThan(45).allMatch(line -> line.length() < 130);
  }

  @Test
  void theCodesTextCannotSteerTheTerminal() {
    Samples hostile =
        new Samples(ROOT).field("a.B", Samples.MARKUP).comment(Samples.MARKUP + (char) 0x202E);

    assertThat(text(hostile.finding()))
        .doesNotContain("\033", "\n::error", String.valueOf((char) 0x202E));
  }

  @Test
  void colourAddsNothingButColour() {
    CheckResult result = Samples.troubled(ROOT, new Samples(ROOT).finding());

    String colored = TextReport.render(result, new ReportContext("1", new Style(true), ROOT));

    assertThat(colored).startsWith("\033[1;31merror[data-race]\033[0m");
    assertThat(colored.replaceAll("\033\\[[0-9;]*m", "")).isEqualTo(text(result));
  }

  @Test
  void filesAreNamedSoThatTheyOpenFromTheCurrentFolder() {
    CheckResult result = Samples.result(ROOT, new Samples(ROOT).finding());

    assertThat(TextReport.render(result, new ReportContext("1", Style.PLAIN, ROOT.resolve("shop"))))
        .contains("--> Till.java:7:5");
    assertThat(TextReport.render(result, new ReportContext("1", Style.PLAIN, Path.of("/tmp"))))
        .contains("--> /project/shop/Till.java:7:5");
  }

  @Test
  void onlyACompleteCheckIsCalledClean() {
    assertThat(text()).isEqualTo("No races found.\nAnalyzed 1 class and 1,200 methods.\n");
    assertThat(text(Samples.troubled(ROOT)))
        .isEqualTo(
            """
            note: 2 classes are missing
            warning: skipped shop.Till.odd: invalid bytecode
            warning: not fully analyzed: shop.Big: over its budget
            No new races found in the code that could be analyzed.
            Analyzed 1 class and 1,200 methods; 1 error in the input, 1 method skipped, \
            1 class cut short.
            Not shown: 4 known from before, 3 suppressed, 2 excluded by the settings, \
            1 of lower confidence (see --min-confidence).
            5 baseline entries are stale; `racelint baseline` writes the file anew.
            """);
  }

  private static String text(LocatedFinding... findings) {
    return text(Samples.result(ROOT, findings));
  }

  private static String text(CheckResult result) {
    return TextReport.render(result, new ReportContext("1", Style.PLAIN, ROOT));
  }
}
