package dev.racelint.cli;

import dev.racelint.lsp.LanguageServerMain;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code racelint lsp}. */
@Command(name = "lsp", description = "Serve an editor over standard input and output.")
final class LspCommand implements Callable<Integer> {
  // Editors add these two by themselves.
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Option(names = "--clientProcessId", hidden = true)
  @Nullable String clientProcessId;

  @Override
  public Integer call() {
    return LanguageServerMain.serve();
  }
}
