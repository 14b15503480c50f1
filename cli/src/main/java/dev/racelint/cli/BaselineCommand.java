package dev.racelint.cli;

import dev.racelint.cli.report.Summary;
import dev.racelint.cli.report.TerminalText;
import dev.racelint.sarif.Wording;
import dev.racelint.workspace.BaselineUpdate;
import dev.racelint.workspace.Checker;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code racelint baseline}. */
@Command(
    name = "baseline",
    description = "Record today's findings, so that only new ones are reported.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {"%nExample:", "  racelint baseline && git add racelint-baseline.txt"})
final class BaselineCommand implements Callable<Integer> {
  private final Console console;

  @Mixin final InputOptions inputs = new InputOptions();

  BaselineCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    BaselineUpdate update;
    try (ProgressLine progress = ProgressLine.start(console)) {
      update = new Checker().writeBaseline(inputs.request(console).progress(progress).build());
    }
    console.err().print(Summary.remarks(update.result(), console.errStyle()));
    update.result().errors().forEach(error -> console.error(error.toString()));
    if (!update.written()) {
      console.error(update.file() + ": left as it was, because the check was incomplete");
      return ExitStatus.FAILED;
    }
    String entries = Wording.count(update.entries(), "finding", "findings");
    console.print(TerminalText.printable("Wrote " + entries + " to " + update.file()) + "\n");
    return ExitStatus.CLEAN;
  }
}
