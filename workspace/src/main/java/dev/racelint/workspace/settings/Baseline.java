package dev.racelint.workspace.settings;

import dev.racelint.workspace.CheckException;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.io.TextDecoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The findings that a project has accepted for now: one {@code field rule} line each.
 *
 * @param entries the findings' keys, sorted
 */
public record Baseline(NavigableSet<String> entries) {
  private static final int VERSION = 1;
  private static final String HEADER = "racelint-baseline ";

  public static Baseline empty() {
    return new Baseline(new TreeSet<>());
  }

  /**
   * Reads a baseline file.
   *
   * @throws CheckException if it is not one
   */
  public static Baseline read(Path file, FileView files) {
    try {
      return parse(file.toString(), TextDecoder.decode(files.read(file)));
    } catch (IOException e) {
      throw new CheckException(new InputError(file.toString(), Messages.describe(e)));
    }
  }

  static Baseline parse(String file, String text) {
    NavigableSet<String> entries = new TreeSet<>();
    boolean hasHeader = false;
    int number = 0;
    for (String raw : text.lines().toList()) {
      String line = raw.strip();
      number++;
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      Optional<String> problem = hasHeader ? addEntry(line, entries) : checkHeader(line);
      if (line.startsWith("<<<<<<<")) {
        problem =
            Optional.of(
                "a merge conflict is not resolved; keep both sides, or run `racelint baseline`");
      }
      if (problem.isPresent()) {
        throw new CheckException(new InputError(file, number, problem.get()));
      }
      hasHeader = true;
    }
    if (!hasHeader) {
      throw new CheckException(
          new InputError(file, "the baseline is empty; run `racelint baseline` to write it anew"));
    }
    return new Baseline(entries);
  }

  /** Whether writing over a file would lose something other than a baseline that we can read. */
  public static Optional<String> objectionToReplacing(String text) {
    Optional<String> header =
        text.lines().map(String::strip).filter(line -> line.startsWith(HEADER)).findFirst();
    return text.isBlank() ? Optional.empty() : checkHeader(header.orElse(""));
  }

  public byte[] toBytes() {
    StringBuilder text =
        new StringBuilder(
            "# Findings that racelint does not report. Update with `racelint baseline`.\n");
    text.append(HEADER).append(VERSION).append('\n');
    entries.forEach(entry -> text.append(entry).append('\n'));
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  private static Optional<String> checkHeader(String line) {
    String version = line.startsWith(HEADER) ? line.substring(HEADER.length()).strip() : "";
    if (version.equals(String.valueOf(VERSION))) {
      return Optional.empty();
    }
    return Optional.of(
        version.matches("[1-9]\\d*")
            ? "the baseline has version "
                + version
                + ", but this racelint reads only version "
                + VERSION
                + "; upgrade racelint"
            : "not a racelint baseline: it must begin with `" + HEADER + VERSION + "`");
  }

  private static Optional<String> addEntry(String line, Set<String> entries) {
    int gap = Math.max(line.lastIndexOf(' '), line.lastIndexOf('\t'));
    String field = line.substring(0, Math.max(gap, 0)).strip();
    String rule = line.substring(gap + 1);
    if (!field.contains(".") || !rule.matches("[a-z][a-z-]*")) {
      return Optional.of("expected a field and a rule, such as `com.example.Cache.size data-race`");
    }
    entries.add(field + " " + rule);
    return Optional.empty();
  }
}
