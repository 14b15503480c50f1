package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.shadow.ThreadState;

/**
 * {@code ConcurrentHashMap}: an update of a key happens before whoever sees that key's entry, or
 * its absence. The stamps go by the key's hash alone, whatever the map, so an entry needs no
 * shadow. Keys that share a stamp can hide a race but not invent one.
 */
public final class MapHooks {
  private static final int STAMPS = 1 << 16;
  private static final Object[] BY_HASH = new Object[STAMPS];

  private MapHooks() {}

  public static void keyRead(int hash) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      thread.acquire(BY_HASH, Memory.element(hash & (STAMPS - 1)));
    }
  }

  public static void keyWritten(int hash) {
    ThreadState thread = Threads.current();
    if (thread.busy == 0) {
      thread.release(BY_HASH, Memory.element(hash & (STAMPS - 1)));
    }
  }
}
