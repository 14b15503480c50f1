package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.SpinLock;
import dev.racelint.agent.shadow.Site;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;

/** Sites by number. The tables are stable, so compiled code has its sites as constants. */
public final class Sites {
  private static final int PAGE_BITS = 12;
  private static final int PAGE = 1 << PAGE_BITS;
  private static final SpinLock LOCK = new SpinLock();

  @SuppressWarnings("racelint") // A site is registered before the class that reads it is defined.
  @Stable
  private static final Site[][] PAGES = new Site[1 << 14][];

  private static int count;

  private Sites() {}

  public static int register(Site site) {
    LOCK.lock();
    try {
      int id = count + 1;
      if (PAGES[id >>> PAGE_BITS] == null) {
        PAGES[id >>> PAGE_BITS] = new Site[PAGE];
      }
      site.id = id;
      PAGES[id >>> PAGE_BITS][id & (PAGE - 1)] = site;
      count = id;
      return id;
    } finally {
      LOCK.unlock();
    }
  }

  @ForceInline
  static Site get(int id) {
    return PAGES[id >>> PAGE_BITS][id & (PAGE - 1)];
  }
}
