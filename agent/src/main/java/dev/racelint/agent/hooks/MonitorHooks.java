package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.ThreadState;
import org.jspecify.annotations.Nullable;

/** {@code synchronized} and {@code wait}. */
public final class MonitorHooks {
  /** The site of every monitor inside the JDK. */
  public static final int IN_JDK = 0;

  private MonitorHooks() {}

  /** Before {@code monitorenter}: an object's hash is cheaper to get while it is not locked. */
  public static @Nullable Object find(@Nullable Object monitor, int site) {
    ThreadState thread = Threads.current();
    if (thread.busy > 0 || monitor == null) {
      return null;
    }
    long inline = Layout.of(monitor.getClass()).monitor;
    if (inline == Memory.ABSENT) {
      Cell cell = SyncCells.of(monitor, Cell.MONITOR);
      return cell != null || site == IN_JDK ? cell : SyncCells.make(monitor, Cell.MONITOR);
    }
    if (Memory.getLatest(monitor, inline) == null) {
      Memory.swap(monitor, inline, null, new Cell());
    }
    return Memory.getLatest(monitor, inline);
  }

  public static void entered(Object monitor, @Nullable Object found, int site) {
    if (!(found instanceof Cell cell)) {
      return;
    }
    ThreadState thread = Threads.current();
    int index = thread.locks.indexOf(monitor, false);
    if (index > 0 && thread.locks.cellAt(index) == cell) {
      thread.locks.reenter(index);
    } else {
      String name = site == IN_JDK ? null : Sites.get(site).label;
      thread.locks.push(monitor, cell, name != null ? name : monitor.getClass().getName(), false);
      thread.acquire(cell);
    }
    Runnable waiting = thread.onceLocked;
    if (waiting != null) {
      thread.onceLocked = null;
      waiting.run();
    }
  }

  public static void exiting(Object monitor) {
    ThreadState thread = Threads.current();
    int index = thread.busy > 0 ? 0 : thread.locks.indexOf(monitor, false);
    if (index > 0) {
      Cell cell = thread.locks.cellAt(index);
      if (thread.locks.leave(index)) {
        thread.release(cell);
      }
    }
  }

  public static void methodEntered(Object monitor, int site) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      entered(monitor, find(monitor, site), site);
      thread.methodMonitors.add(monitor);
    }
  }

  /** Takes no monitor, because the method may have reused the variable that held it. */
  public static void methodExiting() {
    ThreadState thread = Threads.current();
    if (thread.busy == 0 && !thread.methodMonitors.isEmpty()) {
      exiting(thread.methodMonitors.remove(thread.methodMonitors.size() - 1));
    }
  }

  public static void waiting(@Nullable Object monitor) {
    if (find(monitor, -1) instanceof Cell cell) {
      ThreadState thread = Threads.current();
      thread.release(cell);
      thread.waitingOn = cell;
    }
  }

  public static void woke() {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      thread.acquire(thread.waitingOn);
      thread.waitingOn = null;
    }
  }
}
