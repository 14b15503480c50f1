package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.clock.Stamp;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.ThreadState;
import org.jspecify.annotations.Nullable;

/** The start, end and interruption of threads, and the end of the program. */
public final class ThreadHooks {
  /** The JVM runs shutdown hooks only after these threads have ended. */
  private static final Cell ENDED_USER_THREADS = new Cell();

  private ThreadHooks() {}

  public static void starting(Object started) {
    ThreadState thread = Threads.current();
    Threads.Life life = Threads.life(started);
    Threads.oneIsStarted();
    if (thread.busy == 0 && life.startedAt == null) {
      life.startedAt = new Throwable();
      Memory.publish(life.birth, Cell.FIRST, thread.clock.release());
    }
  }

  public static void exiting(Object self) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      if (!((Thread) self).isDaemon()) {
        thread.release(ENDED_USER_THREADS);
      }
      Threads.end(thread);
    }
  }

  /** After a join or a look at a thread's state. It orders nothing unless the thread has ended. */
  public static void joined(@Nullable Object other) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0 && other instanceof Thread) {
      thread.acquire(Threads.life(other).death);
    }
  }

  /** A structured scope learns that one of its threads ended; a carrier may be the messenger. */
  public static void leftScope(Object scope, Object member) {
    Cell cell = SyncCells.make(scope, Cell.SIGNAL);
    if (Memory.getLatest(Threads.life(member).death, Cell.FIRST) instanceof Stamp last) {
      Stamp before;
      do {
        before = (Stamp) Memory.getLatest(cell, Cell.FIRST);
      } while (!Memory.swap(cell, Cell.FIRST, before, before == null ? last : before.merge(last)));
    } else {
      SignalHooks.signal(scope);
    }
  }

  public static void interrupting(Object other) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      thread.release(Threads.life(other).interrupts);
    }
  }

  /** After a test of the interrupt status of {@code other}, or of this thread if it is null. */
  public static void interruptSeenIf(long seen, @Nullable Object other) {
    if (seen != 0) {
      ThreadState thread = Threads.current();
      if (thread.busy == 0) {
        thread.acquire(Threads.life(other != null ? other : Thread.currentThread()).interrupts);
      }
    }
  }

  /** An {@code InterruptedException} is made; if it ends a wait, the monitor is held again. */
  public static void interruptedException() {
    interruptSeenIf(1, null);
    MonitorHooks.woke();
  }

  public static void quietFrom() {
    Threads.current().quiet++;
  }

  public static void quietUntil() {
    Threads.current().quiet--;
  }

  /** The last user thread has ended, and the shutdown hooks are about to run. */
  public static void shuttingDown() {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      thread.acquire(ENDED_USER_THREADS);
    }
  }

  /** The hooks have run. Only a halt can still change the status, which is not known here. */
  public static void shutDown() {
    int status = exitStatus(0);
    if (status != 0) {
      Runtime.getRuntime().halt(status);
    }
  }

  public static int exitStatus(int programs) {
    ThreadState thread = Threads.current();
    thread.busy++;
    try {
      return Detector.parts().reporter().finish(programs);
    } finally {
      thread.busy--;
    }
  }
}
