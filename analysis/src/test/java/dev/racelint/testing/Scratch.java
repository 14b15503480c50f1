package dev.racelint.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;

/** Holds what the tests compile. It is emptied before a run, so a failure can be looked into. */
final class Scratch {
  static final Path FOLDER = emptied(Path.of("target", "test-programs"));

  private Scratch() {}

  private static Path emptied(Path folder) {
    try {
      Files.createDirectories(folder);
      for (Path path :
          Testdata.files(folder, "").stream().sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
      return Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
