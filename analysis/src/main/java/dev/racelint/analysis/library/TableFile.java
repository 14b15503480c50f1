package dev.racelint.analysis.library;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Reads a built-in table. They are TOML, kept to one {@code "key" = "value"} per line, because
 * starting a TOML parser would take longer than analyzing a small program.
 */
final class TableFile {
  private static final String SEPARATOR = "\" = \"";

  private TableFile() {}

  static void read(
      String name, BiConsumer<String, String> types, BiConsumer<String, String> methods) {
    BiConsumer<String, String> section = types;
    for (String line : text(name).split("\n", -1)) {
      if (line.startsWith("[")) {
        section = line.startsWith("[types]") ? types : methods;
      } else if (line.startsWith("\"")) {
        int separator = line.indexOf(SEPARATOR);
        section.accept(
            line.substring(1, separator),
            line.substring(separator + SEPARATOR.length(), line.lastIndexOf('"')));
      }
    }
  }

  private static String text(String name) {
    try (InputStream in = TableFile.class.getResourceAsStream(name + ".toml")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
