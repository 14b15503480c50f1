package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.CellTable;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.ThreadState;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Calls on containers, formats and the like. Such an object counts as one variable. Replacing the
 * value at an index or a present key is no structural change, so it counts for that entry alone.
 */
public final class ContainerHooks {
  private static final long NO_KEY = Long.MIN_VALUE;
  private static final int MOST_WRAPPERS = 12;

  private ContainerHooks() {}

  public static void call(@Nullable Object receiver, int id) {
    call(receiver, null, NO_KEY, id);
  }

  public static void callAt(@Nullable Object receiver, int index, int id) {
    call(receiver, null, receiver instanceof ArrayList ? index : NO_KEY, id);
  }

  public static void callWith(@Nullable Object receiver, @Nullable Object key, int id) {
    call(receiver, key, NO_KEY, id);
  }

  private static void call(@Nullable Object receiver, @Nullable Object key, long index, int id) {
    ThreadState thread = Threads.current();
    if (thread.busy > 0) {
      return;
    }
    CallSite site = (CallSite) Sites.get(id);
    boolean locks = false;
    Object object = receiver;
    for (int depth = 0; object != null && depth < MOST_WRAPPERS; depth++) {
      Layout layout = depth == 0 ? site.layout(object.getClass()) : Layout.of(object.getClass());
      if ((!layout.unsafe && layout.delegate == Memory.ABSENT)
          || (!(site.direct && depth == 0) && layout.overrides(site.operation))) {
        return;
      }
      if (layout.unsafe) {
        // Two allocations, so that the usual one does not escape and is optimized away.
        if (locks) {
          thread.onceLocked = new Call(thread, object, layout, key, index, site);
        } else {
          new Call(thread, object, layout, key, index, site).run();
        }
        return;
      }
      locks |= layout.synchronizedWrapper && !site.traverses;
      object = Memory.get(object, layout.delegate);
    }
  }

  /** The object whose shadow bears the name of the field that {@code value} is stored in. */
  static @Nullable Object nameable(Object value) {
    Object object = value;
    for (int depth = 0; object != null && depth < MOST_WRAPPERS; depth++) {
      Layout layout = Layout.of(object.getClass());
      if (layout.unsafe) {
        return object;
      }
      object = layout.delegate == Memory.ABSENT ? null : Memory.get(object, layout.delegate);
    }
    return value.getClass().getName().startsWith("java.util.concurrent.locks.")
        ? LockHooks.core(value)
        : null;
  }

  private record Call(
      ThreadState thread,
      Object container,
      Layout layout,
      @Nullable Object key,
      long index,
      CallSite site)
      implements Runnable {
    @Override
    public void run() {
      Shadow shadow = ArrayHooks.watchedShadow(thread, container, site);
      if (shadow == null) {
        return;
      }
      boolean reorders =
          layout.accessOrder != Memory.ABSENT && Memory.getBoolean(container, layout.accessOrder);
      boolean hasEntries = site.writes || shadow.detail() != null;
      long entry = reorders || !hasEntries ? NO_KEY : index != NO_KEY ? index : presentKey();
      boolean structural = site.writes ? entry == NO_KEY : reorders && site.touches;
      access(shadow.cell(Cell.CONTENTS), structural, shadow);
      if (structural) {
        shadow.dropDetail();
      } else if (entry != NO_KEY && (site.replaces || shadow.detail() != null)) {
        Object entries = shadow.detail();
        entries = entries != null ? entries : shadow.detailOr(new CellTable());
        access(((CellTable) entries).cell(entry), site.replaces, shadow);
      }
    }

    private void access(Cell cell, boolean write, Shadow shadow) {
      if (write) {
        Detector.fastTrack().write(thread, cell, Cell.FIRST, Cell.SECOND, site, shadow);
      } else {
        Detector.fastTrack().read(thread, cell, Cell.FIRST, Cell.SECOND, site, shadow);
      }
    }

    /** Asks the map only where that runs none of the program's code. */
    private long presentKey() {
      Class<?> type = container.getClass();
      boolean plainKey =
          key instanceof String
              || key instanceof Integer
              || key instanceof Long
              || key instanceof Character
              || key instanceof Enum;
      if (key == null
          || !plainKey
          || (type != HashMap.class && type != LinkedHashMap.class && type != EnumMap.class)) {
        return NO_KEY;
      }
      try {
        return ((Map<?, ?>) container).containsKey(key) ? key.hashCode() : NO_KEY;
      } catch (RuntimeException e) {
        // Another thread is changing the map, which is the race about to be reported.
        return NO_KEY;
      }
    }
  }
}
