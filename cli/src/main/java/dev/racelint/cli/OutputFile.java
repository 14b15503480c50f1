package dev.racelint.cli;

import dev.racelint.workspace.io.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;

/** Saves a file so that a reader sees the old content or the new, never a part. */
public final class OutputFile {
  private OutputFile() {}

  public static void write(Path file, byte[] content) {
    try {
      // An open stream must not be replaced, even when the shell has redirected it to a file.
      if (Stream.of("/dev/fd", "/dev/stdout", "/dev/stderr").anyMatch(file::startsWith)) {
        Files.write(file, content, StandardOpenOption.APPEND);
      } else {
        AtomicFile.write(file, content);
      }
    } catch (IOException e) {
      throw new CommandFailure("cannot write " + file, e);
    }
  }
}
