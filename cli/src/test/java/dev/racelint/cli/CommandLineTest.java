package dev.racelint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Rule;
import dev.racelint.cli.report.RulePageText;
import dev.racelint.cli.report.Style;
import dev.racelint.fixtures.Samples;
import dev.racelint.fixtures.Tools;
import dev.racelint.fixtures.Tools.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** Usage, help, and what a failure looks like. */
class CommandLineTest {
  private Project project;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = Project.in(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "chek | Did you mean check?",
        "check --formt json | Did you mean --format?",
        "check --format xml | 'xml'",
        "check --min-confidence | Missing required parameter",
        "check --classpath nowhere/* | no such file or folder",
        "hook | uninstall",
        "explain deadlock | there is no rule `deadlock`; the rules are data-race, "
      })
  void badUsageExitsWith2AndSaysWhy(String args, String message) {
    Outcome outcome = project.racelint(args.split(" ")).expect(2);

    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith("error: ").contains(message).hasSizeLessThan(400);
  }

  @Test
  void withoutACommandTheUsageGoesToStandardError() {
    assertThat(project.racelint().expect(2).err()).startsWith("Usage: racelint");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--help", "check --help", "baseline -h", "explain -h", "hook --help"})
  void helpHasExamplesAndFitsATerminal(String args) {
    String help = project.racelint(args.split(" ")).expect(0).out();

    assertThat(help).containsSubsequence("Usage: racelint", "Example", "  racelint ");
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void theManualNamesEveryCommandAndOption() throws IOException {
    String manual = Files.readString(Tools.CHECKOUT.resolve("docs/cli.md"));
    CommandLine root = Main.commandLine(console(new ByteArrayOutputStream(), Map.of()));

    root.getSubcommands().keySet().forEach(name -> assertThat(manual).contains("racelint " + name));
    for (OptionSpec option : root.getSubcommands().get("check").getCommandSpec().options()) {
      assertThat(manual).contains(option.longestName());
    }
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void explainPrintsTheRulesPage(Rule rule) {
    assertThat(project.racelint("explain", rule.id()).expect(0).out()).isEqualTo(rule.page());
    assertThat(project.racelint("explain").expect(0).out()).contains(rule.id(), rule.summary());
    assertThat(RulePageText.of(rule, new Style(true)))
        .startsWith("\033[1;36m" + rule.id())
        .contains("\n    public ")
        .doesNotContain("```");
  }

  @Test
  void bashCompletesOptionsAndRules() {
    Tools.require("bash");
    project.write("completion", project.racelint("completion").expect(0).out());
    String complete =
        "source ./completion; COMP_WORDS=(racelint \"$@\"); COMP_CWORD=$#;"
            + " COMP_LINE=\"${COMP_WORDS[*]}\"; _complete_racelint; echo \"${COMPREPLY[*]}\"";

    assertThat(project.run("bash", "-c", complete, "-", "check", "--sta").out())
        .isEqualTo("--staged\n");
    assertThat(project.run("bash", "-c", complete, "-", "explain", "bu").out())
        .isEqualTo("busy-wait\n");
  }

  @Test
  void colourNeedsATerminalAndYieldsToNoColor() {
    assertThat(ColorChoice.AUTO.style(true, Map.of("NO_COLOR", "")).colored()).isTrue();
    assertThat(ColorChoice.AUTO.style(false, Map.of()).colored()).isFalse();
    assertThat(ColorChoice.AUTO.style(true, Map.of("NO_COLOR", "1")).colored()).isFalse();
    assertThat(ColorChoice.AUTO.style(true, Map.of("TERM", "dumb")).colored()).isFalse();
    assertThat(ColorChoice.ALWAYS.style(false, Map.of("NO_COLOR", "1")).colored()).isTrue();
    assertThat(ColorChoice.NEVER.style(true, Map.of()).colored()).isFalse();
  }

  @Test
  void runningOutOfMemoryInAnyThreadSaysHowToRaiseTheLimit() {
    assertThat(failure(new CompletionException(new OutOfMemoryError()), Map.of()))
        .hasLineCount(1)
        .containsPattern("out of memory .* RACELINT_JAVA_OPTS=-Xmx\\d+g");
  }

  @Test
  void aBugShowsItsStackTraceOnlyOnRequest() {
    Throwable bug = new IllegalStateException("odd");

    assertThat(failure(bug, Map.of())).contains("odd", "RACELINT_DEBUG=1").doesNotContain("\tat ");
    assertThat(failure(bug, Map.of("RACELINT_DEBUG", "1"))).contains("\tat ");
  }

  @Test
  void errorsOutrankFindingsInTheExitStatus() {
    Path root = project.root();

    assertThat(ExitStatus.of(Samples.result(root), true)).isZero();
    assertThat(ExitStatus.of(Samples.result(root, new Samples(root).finding()), true)).isOne();
    assertThat(ExitStatus.of(Samples.troubled(root, new Samples(root).finding()), false))
        .isEqualTo(2);
  }

  private String failure(Throwable failure, Map<String, String> environment) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    assertThat(Main.failed(console(err, environment), failure)).isEqualTo(2);
    return err.toString(UTF_8);
  }

  private Console console(ByteArrayOutputStream both, Map<String, String> environment) {
    return Console.of(both, both, environment, project.root());
  }
}
