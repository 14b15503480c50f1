package dev.racelint.workspace;

import dev.racelint.api.Progress;

/** Watches a check, and may cancel it. Called from many threads. */
public interface CheckProgress extends Progress {
  /** Tells that a stage begins, such as "Compiling 120 files" or "Analyzing 950 classes". */
  default void stage(String description) {}

  static CheckProgress none() {
    return new CheckProgress() {};
  }
}
