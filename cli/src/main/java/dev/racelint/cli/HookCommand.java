package dev.racelint.cli;

import dev.racelint.cli.git.PreCommitHook;
import dev.racelint.cli.report.TerminalText;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code racelint hook}. */
@Command(
    name = "hook",
    description = "Add or remove the git hook that runs `check --staged` before a commit.",
    footer = {
      "%nAn existing hook keeps running, and core.hooksPath is honoured.",
      "%nExample:",
      "  racelint hook install"
    })
final class HookCommand implements Runnable {
  enum Action {
    INSTALL,
    UNINSTALL;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Console console;

  @Parameters(paramLabel = "install|uninstall", description = "What to do.")
  Action action = Action.INSTALL;

  HookCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    PreCommitHook hook = PreCommitHook.of(console);
    String outcome =
        action == Action.INSTALL
            ? hook.install(System.getProperty("racelint.launcher", "racelint"))
            : hook.uninstall();
    console.print(TerminalText.printable(outcome) + "\n");
  }
}
