package dev.racelint.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code racelint completion}. */
@Command(
    name = "completion",
    description = "Print the completion script for bash and zsh.",
    footer = {"%nExample:", "  source <(racelint completion)"})
final class CompletionCommand implements Runnable {
  private final Console console;

  CompletionCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    console.print(AutoComplete.bash("racelint", Main.commandLine(console)));
  }
}
