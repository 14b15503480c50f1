package dev.racelint.agent.clock;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands out the positions of vector clocks, and reuses those of finished threads. */
public final class SlotPool {
  static final int NONE = -1;

  /** How many finished threads that nobody joined are told apart from new ones. */
  private static final int KEPT_FINISHED = 128;

  private final SpinLock lock = new SpinLock();

  /** The last stamps of finished threads, oldest first. */
  private final List<Stamp> finished = new ArrayList<>();

  private int allocated;

  /** The last stamp of a free slot, or null while every slot belongs to a running thread. */
  @Nullable Stamp take(ThreadClock taker) {
    lock.lock();
    try {
      for (int i = finished.size() - 1; i >= 0; i--) {
        if (taker.knows(finished.get(i))) {
          return finished.remove(i);
        }
      }
      if (finished.size() <= KEPT_FINISHED && allocated < ThreadClock.MAX_SLOTS) {
        return new Stamp(allocated++, 0, new long[0]);
      }
      // Orders the taker after a thread it never met: that can hide a race but not invent one.
      return finished.isEmpty() ? null : finished.remove(0);
    } finally {
      lock.unlock();
    }
  }

  void giveBack(Stamp last) {
    lock.lock();
    try {
      finished.add(last);
    } finally {
      lock.unlock();
    }
  }

  /** How many slots were ever in use at once, which bounds the length of every vector. */
  public int allocated() {
    lock.lock();
    try {
      return allocated;
    } finally {
      lock.unlock();
    }
  }
}
