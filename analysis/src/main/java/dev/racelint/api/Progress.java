package dev.racelint.api;

/** Watches an analysis, and may stop it. Called from many threads. */
public interface Progress {
  /** Tells that {@code done} of {@code total} roots are finished. */
  default void rootsDone(int done, int total) {}

  /** Polled often; true makes the analysis throw a {@code CancellationException}. */
  default boolean isCancelled() {
    return false;
  }

  static Progress none() {
    return new Progress() {};
  }
}
