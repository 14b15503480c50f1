package dev.racelint.agent.hooks;

import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.ThreadState;
import org.jspecify.annotations.Nullable;

/** One-way signals: latches, semaphores, the end of a pool's work, and finalization. */
public final class SignalHooks {
  /** What precedes cleaning: {@code reachabilityFence} and {@code enqueue}. */
  private static final Cell REFERENCES = new Cell();

  private SignalHooks() {}

  public static void signal(Object object) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      SyncCells.release(thread, object, Cell.SIGNAL);
    }
  }

  public static void observe(Object object) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      thread.acquire(SyncCells.find(object, Cell.SIGNAL));
    }
  }

  public static void observeIf(long succeeded, Object object) {
    if (succeeded != 0) {
      observe(object);
    }
  }

  /** The state of a program's own synchronizer. The JDK's have rows of their own. */
  public static void stateWritten(Object synchronizer) {
    if (synchronizer.getClass().getClassLoader() != null) {
      signal(synchronizer);
    }
  }

  public static void stateRead(Object synchronizer) {
    if (synchronizer.getClass().getClassLoader() != null) {
      observe(synchronizer);
    }
  }

  /** The end of a constructor, in a class that may have a finalizer. */
  public static void constructed(Object object) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0 && Layout.of(object.getClass()).finalizes) {
      thread.release(Detector.SHADOWS.of(object.getClass()).cell(Cell.CONSTRUCTED));
    }
  }

  /** Goes by class, since an object loses its shadow before it is finalized. */
  public static void finalizing(Object object) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      thread.acquire(Detector.findCell(object.getClass(), Cell.CONSTRUCTED));
      thread.acquire(REFERENCES);
    }
  }

  public static void keptReachable() {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      thread.release(REFERENCES);
    }
  }

  public static void cleaning(@Nullable Object reference) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0 && reference != null) {
      observe(reference);
      thread.acquire(REFERENCES);
    }
  }
}
