package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.ThreadState;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import jdk.internal.vm.annotation.Stable;
import org.jspecify.annotations.Nullable;

/**
 * Thread pools. Their workers share counters and queues, but a pool promises no order between
 * tasks, so only the hand-over of a task and the pool's end are edges.
 */
public final class PoolHooks {
  private static final Cell FINISHED_FORK_JOIN_TASKS = new Cell();

  @SuppressWarnings("racelint") // Every thread computes the same small offset.
  @Stable
  private static long statusOffset;

  private PoolHooks() {}

  /** A pool that runs one task at a time does so even when it replaces its thread. */
  public static void workerStarting(Object pool) {
    int threads =
        pool instanceof ScheduledThreadPoolExecutor scheduled
            ? scheduled.getCorePoolSize()
            : ((ThreadPoolExecutor) pool).getMaximumPoolSize();
    if (threads <= 1) {
      SignalHooks.observe(pool);
    }
  }

  /** Counts as a write of the task's status, which running it reads first. */
  public static void forked(@Nullable Object task) {
    if (task != null) {
      if (statusOffset == 0) {
        statusOffset = Memory.inheritedOffset(forkJoinTask(task.getClass()), "status");
      }
      AtomicHooks.releaseAt(task, statusOffset);
    }
  }

  /** By name: loading the class any earlier would deny it its shadow fields. */
  private static Class<?> forkJoinTask(Class<?> subclass) {
    Class<?> type = subclass;
    while (type.getSuperclass() != Object.class) {
      type = type.getSuperclass();
    }
    return type;
  }

  public static void taskFinished() {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      thread.release(FINISHED_FORK_JOIN_TASKS);
    }
  }

  public static void quiescentIf(long quiescent) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0 && quiescent != 0) {
      thread.acquire(FINISHED_FORK_JOIN_TASKS);
    }
  }

  /** Makes a lock, counter or stream of the JDK's order nothing. */
  public static void silence(@Nullable Object object) {
    if (object != null && Threads.current().busy == 0) {
      Detector.SHADOWS.of(LockHooks.core(object)).silent = true;
    }
  }

  /** Printing is no promise of order, and would hide most races of a program that prints. */
  public static void silenceConsole(Object stream) {
    silence(stream);
    for (String part : new String[] {"out", "textOut", "charOut"}) {
      long offset = Memory.inheritedOffset(stream.getClass(), part);
      if (offset != Memory.ABSENT) {
        silence(Memory.get(stream, offset));
      }
    }
  }
}
