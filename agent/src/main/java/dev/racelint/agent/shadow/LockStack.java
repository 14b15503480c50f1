package dev.racelint.agent.shadow;

import java.util.Arrays;
import java.util.Objects;
import jdk.internal.vm.annotation.DontInline;
import org.jspecify.annotations.Nullable;

/** The locks that one thread holds. Locking allocates nothing until an access is recorded. */
public final class LockStack {
  private static final class Entry {
    @Nullable Object lock;
    @Nullable Cell cell;
    String name = "";
    boolean shared;
    int count;

    /** The list that ends in this entry. It is out of date above {@link #listed}. */
    @Nullable Held held;
  }

  private final Held none;

  /** Counted from 1. Those above {@link #depth} are kept for reuse. */
  private Entry[] entries = {new Entry()};

  private int depth;
  private int listed;

  LockStack(ThreadInfo thread) {
    none = new Held(thread, null, null, "", false);
    entries[0].held = none;
  }

  Held current() {
    for (; listed < depth; listed++) {
      Held outer = entries[listed].held;
      Entry entry = entries[listed + 1];
      Held last = entry.held;
      if (last == null
          || last.lock != entry.cell
          || last.outer != outer
          || last.shared != entry.shared
          || !last.name.equals(entry.name)) {
        entry.held = new Held(none.thread, outer, entry.cell, entry.name, entry.shared);
      }
    }
    return Objects.requireNonNull(entries[depth].held);
  }

  /** The position of a lock, or 0 if it is not held in that mode. */
  public int indexOf(Object lock, boolean shared) {
    int i = depth;
    while (i > 0 && (entries[i].lock != lock || entries[i].shared != shared)) {
      i--;
    }
    return i;
  }

  public Cell cellAt(int index) {
    return Objects.requireNonNull(entries[index].cell);
  }

  public void push(Object lock, Cell cell, String name, boolean shared) {
    if (depth + 1 == entries.length) {
      grow();
    }
    Entry entry = entries[++depth];
    entry.lock = lock;
    entry.cell = cell;
    entry.name = name;
    entry.shared = shared;
    entry.count = 1;
  }

  @DontInline
  private void grow() {
    Entry[] more = Arrays.copyOf(entries, 2 * entries.length);
    for (int i = entries.length; i < more.length; i++) {
      more[i] = new Entry();
    }
    entries = more;
  }

  public void reenter(int index) {
    entries[index].count++;
  }

  /** Undoes one entry, and tells whether it was the last. */
  public boolean leave(int index) {
    Entry entry = entries[index];
    if (--entry.count > 0) {
      return false;
    }
    entry.lock = null;
    if (index < depth) {
      System.arraycopy(entries, index + 1, entries, index, depth - index);
      entries[depth] = entry;
    }
    depth--;
    listed = Math.min(listed, index - 1);
    return true;
  }
}
