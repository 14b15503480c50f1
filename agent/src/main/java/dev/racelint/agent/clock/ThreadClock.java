package dev.racelint.agent.clock;

import jdk.internal.vm.annotation.DontInline;
import org.jspecify.annotations.Nullable;

/**
 * One thread's vector clock. Only that thread uses it.
 *
 * <p>A time has two parts. The high part counts epochs, the stretches in which the thread recorded
 * an access. The low part counts stamps that only pass on what the thread learned from others.
 * Learning a low part is no news and needs no new stamp, so threads that synchronize without
 * touching watched data soon stop allocating.
 */
public final class ThreadClock {
  private static final int SLOT_BITS = 10;
  static final int MAX_SLOTS = 1 << SLOT_BITS;
  private static final long RELAY_MASK = (1 << 10) - 1;
  private static final long NO_EPOCH = -1;

  private final SlotPool pool;
  private int slot = SlotPool.NONE;
  private long epoch = NO_EPOCH;
  private long[] vector = {};
  private boolean vectorIsShared;
  private long published;
  private @Nullable Stamp stamp;
  private boolean recorded;

  public ThreadClock(SlotPool pool) {
    this.pool = pool;
  }

  /** The slot and time that an access made now bears. */
  public long epoch() {
    return epoch;
  }

  /** Whether two epochs are of one slot. */
  public static boolean sameSlot(long epoch, long other) {
    return ((epoch ^ other) & (MAX_SLOTS - 1)) == 0;
  }

  /** Announces an access in the current epoch. False if no slot is free to record it under. */
  public boolean record() {
    if (!recorded) {
      if (!hasSlot()) {
        return false;
      }
      recorded = true;
      stamp = null;
    }
    return true;
  }

  /** Whether an access made in {@code otherEpoch} happens before now. */
  public boolean follows(long otherEpoch) {
    return knows((int) otherEpoch & (MAX_SLOTS - 1), otherEpoch >>> SLOT_BITS);
  }

  private boolean knows(int index, long time) {
    return index == slot || (index < vector.length && vector[index] >= time);
  }

  /** Whether all that {@code other} covers happens before now. */
  public boolean knows(Stamp other) {
    if (other.slot != SlotPool.NONE) {
      return knows(other.slot, other.time);
    }
    for (int i = 0; i < other.vector.length; i++) {
      if (other.vector[i] != 0 && !knows(i, other.vector[i])) {
        return false;
      }
    }
    return true;
  }

  public void acquire(@Nullable Stamp other) {
    if (other != null && !knows(other)) {
      learn(other);
    }
  }

  @DontInline
  private void learn(Stamp other) {
    int length = other.length();
    if (vectorIsShared || vector.length < length) {
      long[] copy = new long[Math.max(length, vector.length)];
      System.arraycopy(vector, 0, copy, 0, vector.length);
      vector = copy;
      vectorIsShared = false;
    }
    for (int i = 0; i < length; i++) {
      long time = other.get(i);
      if (time > vector[i] && i != slot) {
        if (time > (vector[i] | RELAY_MASK)) {
          stamp = null;
        }
        vector[i] = time;
      }
    }
  }

  /** What a synchronization object holds after this thread releases it. */
  public Stamp release(@Nullable Stamp before) {
    Stamp mine = release();
    if (before == null || before == mine) {
      return mine;
    }
    return before.covers(mine) ? before : knows(before) ? mine : before.merge(mine);
  }

  /** A stamp of all that happens before now. Later accesses are in a new epoch. */
  public Stamp release() {
    Stamp current = stamp;
    return current != null ? current : newStamp();
  }

  @DontInline
  private Stamp newStamp() {
    if (hasSlot()) {
      publish(recorded ? epoch >>> SLOT_BITS : published + 1);
    }
    recorded = false;
    vectorIsShared = true;
    Stamp made = new Stamp(slot, published, vector);
    stamp = made;
    return made;
  }

  private void publish(long time) {
    published = time;
    epoch = ((time | RELAY_MASK) + 1) << SLOT_BITS | slot;
  }

  private boolean hasSlot() {
    if (slot == SlotPool.NONE) {
      Stamp previousOwner = pool.take(this);
      if (previousOwner == null) {
        return false;
      }
      // Whoever knows a later time of this slot is taken to know all its earlier owners knew.
      acquire(previousOwner);
      slot = previousOwner.slot;
      stamp = null;
      publish(previousOwner.time);
    }
    return true;
  }

  /** Ends the thread: gives up its slot and returns what a join acquires. */
  public Stamp finish() {
    if (slot == SlotPool.NONE) {
      vectorIsShared = true;
      return new Stamp(SlotPool.NONE, 0, vector);
    }
    Stamp last = release();
    pool.giveBack(last);
    slot = SlotPool.NONE;
    epoch = NO_EPOCH;
    stamp = null;
    acquire(last);
    return last;
  }
}
