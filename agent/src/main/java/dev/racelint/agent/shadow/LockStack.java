package dev.racelint.agent.shadow;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The locks that one thread holds. Entering the same locks again allocates nothing. */
public final class LockStack {
  /** {@code held[0]} is the empty list; entries above {@link #depth} are kept for reuse. */
  private Held[] held = new Held[4];

  private @Nullable Object[] objects = new Object[4];
  private int[] counts = new int[4];
  private int depth;

  LockStack(ThreadInfo thread) {
    held[0] = new Held(thread, null, null, "", false);
  }

  Held current() {
    return held[depth];
  }

  /** The position of a lock, or 0 if it is not held in that mode. */
  public int indexOf(Object lock, boolean shared) {
    int i = depth;
    while (i > 0 && (objects[i] != lock || held[i].shared != shared)) {
      i--;
    }
    return i;
  }

  public Cell cellAt(int index) {
    return Objects.requireNonNull(held[index].lock);
  }

  public void push(Object lock, Cell cell, String name, boolean shared) {
    if (depth + 1 == held.length) {
      held = Arrays.copyOf(held, 2 * held.length);
      objects = Arrays.copyOf(objects, held.length);
      counts = Arrays.copyOf(counts, held.length);
    }
    Held outer = held[depth];
    Held last = held[depth + 1];
    if (last == null
        || last.lock != cell
        || last.outer != outer
        || last.shared != shared
        || !last.name.equals(name)) {
      held[depth + 1] = new Held(outer.thread, outer, cell, name, shared);
    }
    depth++;
    objects[depth] = lock;
    counts[depth] = 1;
  }

  public void reenter(int index) {
    counts[index]++;
  }

  /** Undoes one entry, and tells whether it was the last. */
  public boolean leave(int index) {
    if (--counts[index] > 0) {
      return false;
    }
    for (int i = index; i < depth; i++) {
      Held moved = held[i + 1];
      held[i] = new Held(moved.thread, held[i - 1], moved.lock, moved.name, moved.shared);
      objects[i] = objects[i + 1];
      counts[i] = counts[i + 1];
    }
    objects[depth--] = null;
    return true;
  }
}
