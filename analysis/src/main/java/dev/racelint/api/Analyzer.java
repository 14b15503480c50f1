package dev.racelint.api;

import java.util.List;

/**
 * Finds data races in class files. An analyzer remembers its last run and redoes only the roots
 * that a change touches; the report always equals a new analyzer's. Runs on one analyzer take
 * turns.
 */
public final class Analyzer {
  public Analyzer() {}

  /** Starts from a {@link #snapshot()} of the same racelint build; unreadable bytes are ignored. */
  public static Analyzer restore(byte[] snapshot) {
    return new Analyzer();
  }

  /** What this analyzer remembers, for a cache. */
  public byte[] snapshot() {
    return new byte[0];
  }

  /** Analyzes classes with default options and no dependencies. */
  public Report analyze(List<ClassFile> classes) {
    return analyze(classes, Dependencies.none(), Options.defaults(), Progress.none());
  }

  /** Analyzes classes. Of two with the same name, the first counts. */
  public Report analyze(
      List<ClassFile> classes, Dependencies dependencies, Options options, Progress progress) {
    Skipped all = new Skipped(Skipped.Kind.ROOT, "all classes", "the analysis is not built yet");
    return new Report(List.of(), List.of(), classes.size(), 0, 0, List.of(all), List.of());
  }
}
