package dev.racelint.agent.clock;

/**
 * The vector clock of a synchronization object. It is immutable, so threads share it without locks.
 *
 * <p>A stamp made by one thread names that thread's slot and time. Whoever knows that time knows
 * every access that the stamp covers, which makes most acquires one comparison. A stamp merged from
 * several has no slot.
 */
public final class Stamp {
  final int slot;
  final long time;

  /** Shared with the thread and its other stamps; the entry at {@link #slot} is out of date. */
  final long[] vector;

  Stamp(int slot, long time, long[] vector) {
    this.slot = slot;
    this.time = time;
    this.vector = vector;
  }

  long get(int index) {
    return index == slot ? time : index < vector.length ? vector[index] : 0;
  }

  int length() {
    return Math.max(vector.length, slot + 1);
  }

  /** Whether every access that {@code other} covers is covered by this stamp. */
  boolean covers(Stamp other) {
    if (other.slot != SlotPool.NONE) {
      return get(other.slot) >= other.time;
    }
    for (int i = 0; i < other.vector.length; i++) {
      if (get(i) < other.vector[i]) {
        return false;
      }
    }
    return true;
  }

  /** The stamp that covers this one and {@code other}. */
  public Stamp merge(Stamp other) {
    if (covers(other)) {
      return this;
    }
    long[] merged = new long[Math.max(length(), other.length())];
    for (int i = 0; i < merged.length; i++) {
      merged[i] = Math.max(get(i), other.get(i));
    }
    return new Stamp(SlotPool.NONE, 0, merged);
  }
}
