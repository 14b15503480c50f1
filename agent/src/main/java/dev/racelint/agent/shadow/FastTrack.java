package dev.racelint.agent.shadow;

import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.clock.ThreadClock;
import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/**
 * The FastTrack check (Flanagan and Freund, 2009). A variable's state is two references, given by
 * their offsets in {@code base}: the last write, and the reads since. The reads are one event while
 * they are ordered, and an array of events only while some are concurrent.
 *
 * <p>The two references change without a lock. Every event found in them is a real access, so that
 * cannot invent a race. Two accesses in the same few nanoseconds may miss each other, except those
 * that take a stack: they are fenced, and a line that runs only once is always among them.
 */
public final class FastTrack {
  private final StackBudget budget;
  private final RaceListener listener;

  public FastTrack(StackBudget budget, RaceListener listener) {
    this.budget = budget;
    this.listener = listener;
  }

  @ForceInline
  public void read(
      ThreadState thread, Object base, long write, long reads, Site site, @Nullable Shadow owner) {
    long now = thread.clock.epoch();
    if (!isIn(now, Memory.get(base, reads)) && !isIn(now, Memory.get(base, write))) {
      firstRead(thread, base, write, reads, site, owner);
    }
  }

  @ForceInline
  public void write(
      ThreadState thread, Object base, long write, long reads, Site site, @Nullable Shadow owner) {
    if (!isIn(thread.clock.epoch(), Memory.get(base, write))) {
      firstWrite(thread, base, write, reads, site, owner);
    }
  }

  @ForceInline
  private static boolean isIn(long epoch, @Nullable Object state) {
    return state instanceof Event event && event.epoch == epoch;
  }

  @DontInline
  private void firstRead(
      ThreadState thread, Object base, long write, long reads, Site site, @Nullable Shadow owner) {
    if (thread.busy > 0 || thread.quiet > 0 || thread.optimistic) {
      return;
    }
    if (thread.initializing == 0 && thread.clock.record() && !addRead(thread, base, reads, site)) {
      return;
    }
    if (Memory.getLatest(base, write) instanceof Event last && !thread.clock.follows(last.epoch)) {
      report(thread, site, false, last, true, owner);
    }
  }

  /** Returns false if the variable was already read in this epoch. */
  private boolean addRead(ThreadState thread, Object base, long reads, Site site) {
    ThreadClock clock = thread.clock;
    Object before = Memory.getLatest(base, reads);
    if (before instanceof Event[] concurrent) {
      for (int i = 0; i < concurrent.length; i++) {
        long epoch = concurrent[i].epoch;
        if (epoch == clock.epoch()) {
          return false;
        }
        if (ThreadClock.sameSlot(epoch, clock.epoch())) {
          Event event = thread.event(site, budget);
          if (event.stack != null) {
            return addRead(clock, base, reads, event);
          }
          concurrent[i] = event;
          return true;
        }
      }
    } else if (before instanceof Event last && ThreadClock.sameSlot(last.epoch, clock.epoch())) {
      Event event = thread.event(site, budget);
      if (event.stack != null) {
        return addRead(clock, base, reads, event);
      }
      Memory.put(base, reads, event);
      return true;
    }
    return addRead(clock, base, reads, thread.event(site, budget));
  }

  private static boolean addRead(ThreadClock clock, Object base, long reads, Event event) {
    Object before;
    do {
      before = Memory.getLatest(base, reads);
    } while (!Memory.swap(base, reads, before, withRead(clock, before, event)));
    return true;
  }

  /** The new read, and the earlier ones that it does not follow. */
  private static Object withRead(ThreadClock clock, @Nullable Object before, Event event) {
    if (before instanceof Event[] concurrent) {
      Event[] kept = new Event[concurrent.length + 1];
      int count = 0;
      for (Event read : concurrent) {
        if (!clock.follows(read.epoch)) {
          kept[count++] = read;
        }
      }
      kept[count++] = event;
      return count == 1 ? event : count == kept.length ? kept : Arrays.copyOf(kept, count);
    }
    return before instanceof Event last && !clock.follows(last.epoch)
        ? new Event[] {last, event}
        : event;
  }

  @DontInline
  private void firstWrite(
      ThreadState thread, Object base, long write, long reads, Site site, @Nullable Shadow owner) {
    if (thread.busy > 0 || thread.quiet > 0) {
      return;
    }
    ThreadClock clock = thread.clock;
    Event event = thread.initializing == 0 && clock.record() ? thread.event(site, budget) : null;
    Object lastWrite;
    if (event != null && event.stack != null) {
      lastWrite = Memory.exchange(base, write, event);
    } else {
      lastWrite = Memory.get(base, write);
      Memory.put(base, write, event);
    }
    Object lastReads = Memory.getLatest(base, reads);
    if (lastReads != null) {
      Memory.put(base, reads, null);
    }
    if (lastWrite instanceof Event last && !clock.follows(last.epoch)) {
      report(thread, site, true, last, true, owner);
    }
    if (lastReads instanceof Event[] concurrent) {
      for (Event read : concurrent) {
        if (!clock.follows(read.epoch)) {
          report(thread, site, true, read, false, owner);
        }
      }
    } else if (lastReads instanceof Event read && !clock.follows(read.epoch)) {
      report(thread, site, true, read, false, owner);
    }
  }

  @DontInline
  private void report(
      ThreadState thread,
      Site site,
      boolean writes,
      Event earlier,
      boolean earlierWrites,
      @Nullable Shadow owner) {
    thread.busy++;
    try {
      if (!writes && owner == null) {
        thread.readThroughRace = true;
      } else if (!writes && thread.readThroughRace && isFrozen(owner, earlier)) {
        return;
      }
      if (site.meetsAnew(earlier)) {
        if (earlier.stack == null) {
          budget.renew(earlier.site);
        }
        Event now = new Event(thread.clock.epoch(), site, thread.locks.current(), new Throwable());
        listener.raced(new Race(now, writes, earlier, earlierWrites, owner));
      }
    } finally {
      thread.busy--;
    }
  }

  /** What a constructor puts behind a final field is visible even through a race (JLS 17.5). */
  private static boolean isFrozen(@Nullable Shadow owner, Event write) {
    FieldRef holder = owner == null ? null : owner.holder;
    if (holder == null || !holder.isFinalInstanceField()) {
      return false;
    }
    if (write.stack == null) {
      return write.site.method.equals("<init>") && write.site.className.equals(holder.owner());
    }
    for (StackTraceElement frame : write.stack.getStackTrace()) {
      if (frame.getMethodName().equals("<init>")
          && frame.getClassName().equals(holder.className())) {
        return true;
      }
    }
    return false;
  }
}
