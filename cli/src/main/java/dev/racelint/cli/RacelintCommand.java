package dev.racelint.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code racelint} itself, which only leads to the other commands. */
@Command(
    name = "racelint",
    description = "Finds data races in Java before the code runs.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = RacelintCommand.Version.class,
    footerHeading = "%nExamples:%n",
    footer = {
      "  racelint check                   check the project in this folder",
      "  racelint check app.jar           check a jar",
      "  racelint baseline                accept today's findings, report only new ones",
      "  racelint hook install            check every commit",
      "  racelint explain data-race       read about a rule"
    })
final class RacelintCommand implements Callable<Integer> {
  private final Console console;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  RacelintCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    console.err().print(Main.commandLine(console).getUsageMessage(CommandLine.Help.Ansi.OFF));
    return ExitStatus.FAILED;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"racelint " + Resources.version()};
    }
  }
}
