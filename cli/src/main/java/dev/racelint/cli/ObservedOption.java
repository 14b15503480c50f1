package dev.racelint.cli;

import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.observed.Observations;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** {@code check --observed}. */
final class ObservedOption {
  @Option(
      names = "--observed",
      paramLabel = "FILE",
      description =
          "Confirm findings, and add others, from what `racelint run` saw. May be repeated.")
  List<Path> files = new ArrayList<>();

  List<Path> files(Console console) {
    return files.stream().map(console::resolve).toList();
  }

  void addTo(CheckRequest.Builder request, Console console) {
    if (!files.isEmpty()) {
      request.amendFindings(Observations.read(files(console))::amend);
    }
  }
}
