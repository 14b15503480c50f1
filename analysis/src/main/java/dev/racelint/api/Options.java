package dev.racelint.api;

import dev.racelint.analysis.library.Library;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a project tells the analysis beyond its code. Types are binary names.
 *
 * @param entryPoints methods that many threads call at once, as {@code a.b.Type#method}
 * @param types rows of the type table: {@code "a.b.Cache" = "thread-safe"}; also {@code "shared"},
 *     {@code "confined"} and others
 * @param methods rows of the method table: {@code "a.b.Mutex#enter" = "lock this"}
 */
public record Options(
    List<String> entryPoints, Map<String, String> types, Map<String, String> methods) {
  public Options {
    entryPoints = List.copyOf(entryPoints);
    types = Map.copyOf(types);
    methods = Map.copyOf(methods);
  }

  public static Options defaults() {
    return new Options(List.of(), Map.of(), Map.of());
  }

  /** Says what is wrong with a row of the type table, if anything. */
  public static Optional<String> checkTypeRow(String key, String value) {
    return problem(() -> Library.checkTypeRow(key, value));
  }

  /** Says what is wrong with a row of the method table, if anything. */
  public static Optional<String> checkMethodRow(String key, String value) {
    return problem(() -> Library.checkMethodRow(key, value));
  }

  private static Optional<String> problem(Runnable check) {
    try {
      check.run();
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of(String.valueOf(e.getMessage()));
    }
  }
}
