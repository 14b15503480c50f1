package dev.racelint.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a JDK 25: in JAVA25_HOME, or beside the running JDK. */
final class Jdk25 {
  private Jdk25() {}

  /** Skips the calling test if there is none, or fails it in CI. */
  static Path require() {
    String reason = "needs a JDK 25: set JAVA25_HOME";
    return find()
        .orElseGet(() -> "true".equals(System.getenv("CI")) ? fail(reason) : abort(reason));
  }

  private static Optional<Path> find() {
    File[] siblings = new File(System.getProperty("java.home")).getParentFile().listFiles();
    return Stream.concat(
            Stream.ofNullable(System.getenv("JAVA25_HOME")).map(Path::of),
            Arrays.stream(Objects.requireNonNullElse(siblings, new File[0])).map(File::toPath))
        .filter(Jdk25::isJdk25)
        .findFirst();
  }

  private static boolean isJdk25(Path home) {
    try {
      return Files.readString(home.resolve("release")).contains("JAVA_VERSION=\"25")
          && Files.exists(home.resolve("lib/ct.sym"));
    } catch (IOException notAJdk) {
      return false;
    }
  }
}
