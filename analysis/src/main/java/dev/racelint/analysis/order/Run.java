package dev.racelint.analysis.order;

import dev.racelint.analysis.pointsto.AbstractThread;
import org.jspecify.annotations.Nullable;

/** One walk from a start of a thread: a task's whole life, or one call from outside. */
final class Run {
  final AbstractThread.Start start;

  /** Every signal that it sends, and every thread that it starts. */
  Ids releases = Ids.NONE;

  Ids starts = Ids.NONE;

  /** The threads that are still running when it ends; null if it never does. */
  @Nullable State exit;

  Run(AbstractThread.Start start) {
    this.start = start;
  }
}
