package dev.racelint.cli;

import dev.racelint.cli.git.StagedCheck;
import dev.racelint.cli.report.Format;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Checker;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code racelint check}. */
@Command(
    name = "check",
    description = "Find data races in sources or class files.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "%nExit status: 0 clean, 1 races found, 2 the job could not be done.",
      "%nExamples:",
      "  racelint check",
      "  racelint check src/main/java/shop/Cart.java",
      "  racelint check app.jar --source-root app-sources.jar --classpath 'lib/*'",
      "  racelint check --format sarif --output racelint.sarif",
      "  racelint check --staged"
    })
final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Mixin final ReportOptions report = new ReportOptions();
  @Mixin final InputOptions inputs = new InputOptions();
  @Mixin final ObservedOption observed = new ObservedOption();

  @Option(names = "--no-baseline", description = "Report the findings in the baseline too.")
  boolean noBaseline;

  @Option(
      names = "--staged",
      description = "Check what git has staged, and report only what the commit introduces.")
  boolean staged;

  @Option(names = "--strict", description = "Exit with 2 if any code was not fully analyzed.")
  boolean strict;

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    report.checkOutput(console, inputs.paths(console));
    report.checkOutput(console, observed.files(console));
    CheckResult result;
    try (ProgressLine progress = ProgressLine.start(console)) {
      CheckRequest.Builder request =
          inputs.request(console).useBaseline(!noBaseline).progress(progress);
      observed.addTo(request, console);
      result = staged ? StagedCheck.run(console, request) : new Checker().check(request.build());
    }
    boolean analyzedNothing = result.report().classes() == 0;
    // A run that failed outright leaves an earlier report alone; a commit without Java is silent.
    boolean silent =
        analyzedNothing
            && (!result.errors().isEmpty()
                || (staged && report.format == Format.TEXT && report.output == null));
    if (!silent) {
      report.write(console, result);
    }
    result.errors().forEach(error -> console.error(error.toString()));
    int status = ExitStatus.of(result, strict);
    if (status == ExitStatus.FAILED && result.errors().isEmpty()) {
      console.error("some code was not fully analyzed, and --strict is on");
    }
    return status;
  }
}
