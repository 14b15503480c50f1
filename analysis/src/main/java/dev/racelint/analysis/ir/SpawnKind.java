package dev.racelint.analysis.ir;

/** How code comes to run on another thread. */
public enum SpawnKind {
  /** A thread of its own. */
  THREAD,
  /** Run once by an executor. */
  TASK,
  /** Run again and again, one run after the other. */
  PERIODIC,
  /** Run by many threads at once, all of which end before the caller goes on. */
  PARALLEL,
  /** Run once by another thread while the caller waits. */
  AWAITED,
  /** Registered with code that calls it back later, perhaps on another thread. */
  CALLBACK,
  /** Run by the last thread to reach a barrier, while the others wait. */
  BARRIER_ACTION,
  /** Run once an object is unreachable. */
  FINALIZER;

  public boolean endsBeforeCallerResumes() {
    return this == PARALLEL || this == AWAITED;
  }
}
