package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.clock.SlotPool;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.ThreadInfo;
import dev.racelint.agent.shadow.ThreadState;
import java.util.Arrays;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/** Finds the current thread's state. A thread-local would do, but some pools erase those. */
public final class Threads {
  private static final long ID = Memory.offset(Thread.class, "tid");
  private static final int CACHED = 4096;
  private static final SlotPool SLOTS = new SlotPool();

  /** Stands for threads that the JVM is still attaching, and for those that have ended. */
  private static final ThreadState IGNORED = ignored(-1);

  @SuppressWarnings(
      "racelint") // A thread uses only a state with its own id, which it stored itself.
  private static final ThreadState[] BY_ID = new ThreadState[CACHED];

  /** The thread that ran the agent, until any thread is started; then -1. */
  private static volatile long onlyThread = Memory.getLong(Thread.currentThread(), ID);

  static {
    Arrays.fill(BY_ID, IGNORED);
  }

  /** A thread's past and present. Starters and joiners use it as well as the thread. */
  static final class Life {
    /** What happens before the thread's first action. */
    final Cell birth = new Cell();

    /** What happens before a join returns. */
    final Cell death = new Cell();

    final Cell interrupts = new Cell();
    volatile @Nullable Throwable startedAt;
    volatile @Nullable ThreadState state;
  }

  private Threads() {}

  private static ThreadState ignored(long id) {
    ThreadState state = new ThreadState(new ThreadInfo("", id, null), SLOTS);
    // Far enough from zero that threads counting up and down on it at once never get there.
    state.busy = Integer.MAX_VALUE / 2;
    return state;
  }

  @ForceInline
  public static ThreadState current() {
    Thread thread = Thread.currentThread();
    long id = Memory.getLong(thread, ID);
    ThreadState state = BY_ID[(int) id & (CACHED - 1)];
    return state.id == id ? state : lookUp(thread, id);
  }

  @DontInline
  private static ThreadState lookUp(Thread thread, long id) {
    if (id == 0 || thread.getName() == null) {
      return IGNORED;
    }
    Life life = life(thread);
    ThreadState state = life.state;
    if (state == null) {
      // Carriers only schedule virtual threads, and must never wait for one.
      if (thread.getClass().getName().equals("jdk.internal.misc.CarrierThread")) {
        state = ignored(id);
      } else {
        state = new ThreadState(new ThreadInfo(thread.getName(), id, life.startedAt), SLOTS);
        state.acquire(life.birth);
      }
      life.state = state;
    }
    BY_ID[(int) id & (CACHED - 1)] = state;
    return state;
  }

  static void oneIsStarted() {
    onlyThread = -1;
  }

  /** Whether every thread that the program ever starts will be ordered after this moment. */
  static boolean isAncestorOfAll(ThreadState thread) {
    return thread.id == onlyThread;
  }

  static Life life(Object thread) {
    Shadow shadow = Detector.SHADOWS.of(thread);
    Object known = shadow.detail();
    return (Life) (known != null ? known : shadow.detailOr(new Life()));
  }

  static void end(ThreadState state) {
    Life life = life(Thread.currentThread());
    Memory.publish(life.death, Cell.FIRST, state.clock.finish());
    life.state = IGNORED;
    BY_ID[(int) state.id & (CACHED - 1)] = IGNORED;
  }
}
