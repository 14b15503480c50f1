package dev.racelint.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The texts that ship inside the jar. */
public final class Resources {
  private Resources() {}

  /** With Unix line ends, however the sources were checked out. */
  public static String text(String name) {
    try (InputStream in = Objects.requireNonNull(Resources.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String version() {
    return Objects.requireNonNullElse(
        Resources.class.getPackage().getImplementationVersion(), "unpackaged");
  }
}
