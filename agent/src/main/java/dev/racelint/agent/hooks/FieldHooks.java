package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.ThreadState;
import jdk.internal.vm.annotation.ForceInline;
import org.jspecify.annotations.Nullable;

/** Fields and class initialization. A read hook runs after a volatile read, a write hook before. */
public final class FieldHooks {
  private FieldHooks() {}

  public static void read(@Nullable Object receiver, int id) {
    if (receiver == null) {
      return;
    }
    FieldSite site = (FieldSite) Sites.get(id);
    ThreadState thread = Threads.current();
    FieldSite.Link link = site.link(thread, receiver);
    if (link.kind() == FieldSite.PLAIN) {
      Detector.fastTrack().read(thread, receiver, link.first(), link.second(), site, null);
    } else if (link.kind() == FieldSite.VOLATILE && thread.busy == 0) {
      AtomicHooks.acquire(thread, receiver, link.second(), link.first());
    }
  }

  public static void write(@Nullable Object receiver, int id) {
    if (receiver == null) {
      return;
    }
    FieldSite site = (FieldSite) Sites.get(id);
    ThreadState thread = Threads.current();
    FieldSite.Link link = site.link(thread, receiver);
    if (link.kind() == FieldSite.PLAIN) {
      Detector.fastTrack().write(thread, receiver, link.first(), link.second(), site, null);
    } else if (link.kind() == FieldSite.VOLATILE && thread.busy == 0) {
      AtomicHooks.release(thread, receiver, link.second(), link.first());
    }
  }

  @ForceInline
  public static void readStatic(int id) {
    if (!((FieldSite) Sites.get(id)).isIgnored()) {
      readLinkedStatic(id);
    }
  }

  private static void readLinkedStatic(int id) {
    useStatic(id, false);
  }

  public static void writeStatic(int id) {
    useStatic(id, true);
  }

  @ForceInline
  private static void useStatic(int id, boolean write) {
    ThreadState thread = Threads.current();
    if (thread.busy > 0) {
      return;
    }
    FieldSite site = (FieldSite) Sites.get(id);
    FieldSite.Link link = site.link(thread, null);
    thread.acquire(link.initialized());
    Cell cell = link.cell();
    if (cell == null) {
      return;
    }
    if (link.kind() == FieldSite.VOLATILE) {
      if (write) {
        thread.release(cell);
      } else {
        thread.acquire(cell);
      }
    } else if (write) {
      Detector.fastTrack().write(thread, cell, Cell.FIRST, Cell.SECOND, site, null);
    } else {
      Detector.fastTrack().read(thread, cell, Cell.FIRST, Cell.SECOND, site, null);
    }
  }

  public static void initializing(Object type) {
    ThreadState thread = Threads.current();
    thread.initializing++;
    Class<?> parent = ((Class<?>) type).getSuperclass();
    for (; parent != null && thread.busy == 0; parent = parent.getSuperclass()) {
      thread.acquire(Detector.findCell(parent, Cell.INITIALIZED));
    }
  }

  /** A class that is ready before any thread is started needs no stamp, and is marked so. */
  public static void initialized(Object type) {
    ThreadState thread = Threads.current();
    thread.initializing--;
    if (thread.busy == 0) {
      Cell cell = Detector.SHADOWS.of(type).cell(Cell.INITIALIZED);
      if (Threads.isAncestorOfAll(thread)) {
        Memory.publish(cell, Cell.SECOND, true);
      } else {
        Memory.publish(cell, Cell.FIRST, thread.clock.release());
      }
    }
  }

  /** A clone starts with copies of the original's shadow fields, but nobody has accessed it. */
  public static void cloned(@Nullable Object copy) {
    if (copy != null && Threads.current().busy == 0) {
      Layout.of(copy.getClass()).forgetAccesses(copy);
    }
  }

  /** An array, container or lock is stored in a field, which gives it its name in reports. */
  public static void stored(@Nullable Object value, int id) {
    if (value == null || Threads.current().busy > 0) {
      return;
    }
    Object named = value.getClass().isArray() ? value : ContainerHooks.nameable(value);
    if (named != null) {
      Shadow shadow = Detector.CONTENTS.of(named, Sites.get(id));
      if (shadow.holder == null) {
        shadow.holder = Sites.get(id).field;
      }
    }
  }
}
