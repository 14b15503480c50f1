package dev.racelint.cli;

import dev.racelint.cli.report.Style;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/**
 * The surroundings of one run of the command.
 *
 * @param folder what relative paths start from; the empty path for the process's own folder
 */
public record Console(
    OutputStream out,
    PrintStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    Map<String, String> environment,
    Path folder) {

  /** Java cannot tell which stream is a terminal, so the launcher says it. */
  static Console ofProcess() {
    return new Console(
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        Boolean.getBoolean("racelint.terminal.out"),
        Boolean.getBoolean("racelint.terminal.err"),
        System.getenv(),
        Path.of(""));
  }

  /** Surroundings without a terminal. */
  public static Console of(
      OutputStream out, OutputStream err, Map<String, String> environment, Path folder) {
    PrintStream messages = new PrintStream(err, true, StandardCharsets.UTF_8);
    return new Console(out, messages, false, false, environment, folder);
  }

  Path resolve(Path path) {
    return folder.resolve(path);
  }

  Style errStyle() {
    return ColorChoice.AUTO.style(errIsTerminal, environment);
  }

  void print(String text) {
    print(text.getBytes(StandardCharsets.UTF_8));
  }

  void print(byte[] bytes) {
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      // A reader such as `head` that has seen enough is no failure.
      if (!"Broken pipe".equals(e.getMessage())) {
        throw new CommandFailure("standard output", e);
      }
    }
  }

  void error(String message) {
    err.print(errStyle().labelled(Style.Ink.RED, "error", message));
  }
}
