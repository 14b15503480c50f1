package dev.racelint.agent.shadow;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.clock.SlotPool;
import dev.racelint.agent.clock.Stamp;
import dev.racelint.agent.clock.ThreadClock;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The detector's view of one thread. Only that thread uses it. */
public final class ThreadState {
  private static final int RECENT = 64;

  public final long id;
  public final ThreadClock clock;
  public final LockStack locks;

  /** Above zero while the detector's own code runs, or in a thread it ignores: hooks do nothing. */
  public int busy;

  /**
   * Above zero inside the JDK's bookkeeping, such as loading a class or fetching a pool's next
   * task. The thread then releases nothing, since such accidental order would hide races, and so
   * its accesses go unchecked.
   */
  public int quiet;

  /**
   * Above zero in a class initializer. Its accesses are checked but not remembered: they happen
   * before every use of the class, including the calls and allocations that have no hook.
   */
  public int initializing;

  /** Between an optimistic read's stamp and its validation, where reads may race by design. */
  public boolean optimistic;

  /** Whether the thread may have got hold of an object without synchronization. */
  public boolean readThroughRace;

  /** The monitors of the synchronized methods that the thread is in. */
  public final List<Object> methodMonitors = new ArrayList<>();

  /** The monitor that {@code wait} gave up. */
  public @Nullable Cell waitingOn;

  /** A call on a synchronized wrapper, to be checked once the wrapper has its lock. */
  public @Nullable Runnable onceLocked;

  private final @Nullable Event[] events = new Event[RECENT];
  private final @Nullable Shadow[] shadows = new Shadow[RECENT];

  public ThreadState(ThreadInfo info, SlotPool slots) {
    id = info.id();
    clock = new ThreadClock(slots);
    locks = new LockStack(info);
  }

  /** An access made now. */
  Event event(Site site, StackBudget budget) {
    Held held = locks.current();
    if (budget.grants(site)) {
      return new Event(clock.epoch(), site, held, new Throwable());
    }
    Event last = events[site.id & (RECENT - 1)];
    if (last == null || last.epoch != clock.epoch() || last.site != site || last.held != held) {
      last = new Event(clock.epoch(), site, held, null);
      events[site.id & (RECENT - 1)] = last;
    }
    return last;
  }

  /** The shadow of an object, found at once if the site used the same object last time. */
  public Shadow shadow(Object object, Site site, AccessShadows table) {
    Shadow last = shadows[site.id & (RECENT - 1)];
    if (last == null || last.get() != object || last.discarded) {
      last = table.of(object, site);
      shadows[site.id & (RECENT - 1)] = last;
    }
    return last;
  }

  /** Takes on the stamp at an address of shadow state. */
  public void acquire(Object base, long offset) {
    clock.acquire((Stamp) Memory.getLatest(base, offset));
  }

  public void acquire(@Nullable Cell cell) {
    if (cell != null) {
      acquire(cell, Cell.FIRST);
    }
  }

  /** Adds all that this thread has done to the stamp at an address of shadow state. */
  public void release(Object base, long offset) {
    if (quiet > 0) {
      return;
    }
    Stamp before;
    Stamp after;
    do {
      before = (Stamp) Memory.getLatest(base, offset);
      after = clock.release(before);
    } while (after != before && !Memory.swap(base, offset, before, after));
  }

  public void release(Cell cell) {
    release(cell, Cell.FIRST);
  }
}
