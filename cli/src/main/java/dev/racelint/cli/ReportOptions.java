package dev.racelint.cli;

import dev.racelint.cli.report.Format;
import dev.racelint.cli.report.ReportContext;
import dev.racelint.cli.report.Style;
import dev.racelint.cli.report.Summary;
import dev.racelint.workspace.CheckResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how and where to report, and the reporting itself. */
final class ReportOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "The report: ${COMPLETION-CANDIDATES}. Default: text.")
  Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report to a file instead of standard output.")
  @Nullable Path output;

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "Colour the text report: ${COMPLETION-CANDIDATES}. Default: auto.")
  ColorChoice color = ColorChoice.AUTO;

  /** Fails before the work is done if the report could not be saved, or would replace an input. */
  void checkOutput(Console console, List<Path> inputs) {
    if (output == null) {
      return;
    }
    Path file = console.resolve(output);
    if (Files.isDirectory(file)) {
      throw new CommandFailure(output + ": is a folder; --output needs a file name");
    }
    try {
      for (Path input : inputs) {
        if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new CommandFailure(output + ": is an input; the report would replace it");
        }
      }
    } catch (IOException e) {
      throw new CommandFailure(output.toString(), e);
    }
  }

  /** Writes the report. Unless that puts the summary before the user, standard error gets it. */
  void write(Console console, CheckResult result) {
    write(console, result, UnaryOperator.identity());
  }

  void write(Console console, CheckResult result, UnaryOperator<byte[]> amend) {
    Style style = color.style(output == null && console.outIsTerminal(), console.environment());
    ReportContext context =
        new ReportContext(Resources.version(), style, console.folder().toAbsolutePath());
    byte[] report = amend.apply(format.render(result, context));
    if (output == null) {
      console.print(report);
    } else {
      OutputFile.write(console.resolve(output), report);
    }
    if (output != null || format != Format.TEXT) {
      console.err().print(Summary.text(result, console.errStyle()));
    }
  }
}
