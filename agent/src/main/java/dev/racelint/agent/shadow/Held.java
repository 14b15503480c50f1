package dev.racelint.agent.shadow;

import org.jspecify.annotations.Nullable;

/** A thread and the locks it holds, as an immutable list with the innermost lock first. */
public final class Held {
  public final ThreadInfo thread;
  public final @Nullable Held outer;

  /** Null at the end of the list. */
  public final @Nullable Cell lock;

  public final String name;
  public final boolean shared;

  Held(ThreadInfo thread, @Nullable Held outer, @Nullable Cell lock, String name, boolean shared) {
    this.thread = thread;
    this.outer = outer;
    this.lock = lock;
    this.name = name;
    this.shared = shared;
  }
}
