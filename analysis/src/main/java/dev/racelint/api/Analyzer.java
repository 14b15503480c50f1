package dev.racelint.api;

import dev.racelint.analysis.engine.Engine;
import java.util.List;

/**
 * Finds data races in class files. An analyzer remembers its last run and redoes only the roots
 * that a change touches; the report always equals a new analyzer's. Runs on one analyzer take
 * turns.
 */
public final class Analyzer {
  private final Engine engine = new Engine(Engine.STEPS_PER_ROOT);

  public Analyzer() {}

  /** Starts from a {@link #snapshot()} of the same racelint build; unreadable bytes are ignored. */
  public static Analyzer restore(byte[] snapshot) {
    Analyzer analyzer = new Analyzer();
    analyzer.engine.restore(snapshot);
    return analyzer;
  }

  /** What this analyzer remembers, for a cache. */
  public synchronized byte[] snapshot() {
    return engine.snapshot();
  }

  /** Analyzes classes with default options and no dependencies. */
  public Report analyze(List<ClassFile> classes) {
    return analyze(classes, Dependencies.none(), Options.defaults(), Progress.none());
  }

  /**
   * Analyzes classes. Of two with the same name, the first counts.
   *
   * @throws IllegalArgumentException if a row of the options is malformed
   */
  public synchronized Report analyze(
      List<ClassFile> classes, Dependencies dependencies, Options options, Progress progress) {
    return engine.analyze(classes, dependencies, options, progress);
  }
}
