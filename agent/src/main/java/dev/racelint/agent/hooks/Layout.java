package dev.racelint.agent.hooks;

import dev.racelint.agent.classes.ClassInfo;
import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.classes.ShadowFields;
import dev.racelint.agent.classes.UnsafeTypes;
import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.clock.SpinLock;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.ThreadState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import jdk.internal.vm.annotation.DontInline;

/** Where the objects of one class keep their shadow state, and what kind of object they are. */
final class Layout {
  /** The field that holds the monitor's cell, or {@link Memory#ABSENT}. */
  long monitor = Memory.ABSENT;

  /** The {@code sync} field of a JDK lock, or {@link Memory#ABSENT}. */
  long synchronizer = Memory.ABSENT;

  boolean finalizes;

  // For SyncCells: how many cells the objects of the class have had, and whether that is enough.
  final SpinLock cellLock = new SpinLock();
  int cells;
  volatile boolean crowded;

  /** Whether the class is, or extends, one that is not thread-safe. */
  boolean unsafe;

  /** The field through which a view, iterator or wrapper reaches its container. */
  long delegate = Memory.ABSENT;

  boolean synchronizedWrapper;

  /** The {@code accessOrder} field of a {@code LinkedHashMap}. */
  long accessOrder = Memory.ABSENT;

  /** The subclasses outside the JDK, whose overriding methods may well take locks. */
  private final List<ClassInfo> overriders = new ArrayList<>();

  /** The shadow fields of plain fields. */
  private long[] accessStates = {};

  /** Pairs of a volatile field's offset and its stamp's. */
  private long[] stamps = {};

  private Layout() {}

  static Layout of(Class<?> type) {
    Shadow shadow = Detector.SHADOWS.of(type);
    return shadow.detail() instanceof Layout known ? known : (Layout) shadow.detailOr(read(type));
  }

  @DontInline
  private static Layout read(Class<?> type) {
    ThreadState thread = Threads.current();
    thread.busy++;
    try {
      Layout layout = new Layout();
      for (Class<?> each = type; each != null; each = each.getSuperclass()) {
        layout.add(each);
      }
      return layout;
    } finally {
      thread.busy--;
    }
  }

  private void add(Class<?> type) {
    String name = Detector.internalName(type);
    ClassInfo info = Detector.classes(type.getClassLoader()).defined(name);
    if (Detector.JDK.contains(name)) {
      addJdkClass(type, name);
    } else if (info != null) {
      overriders.add(info);
      finalizes |= info.declares("finalize");
    }
    if (info != null && !info.shadowFields.isEmpty()) {
      addShadowFields(type, info);
    }
  }

  private void addJdkClass(Class<?> type, String name) {
    unsafe |= UnsafeTypes.isUnsafe(name);
    synchronizedWrapper |= name.startsWith("java/util/Collections$Synchronized");
    String field = UnsafeTypes.delegateField(name);
    if (field != null && delegate == Memory.ABSENT) {
      delegate = Memory.offset(type, field);
    }
    if (type == LinkedHashMap.class) {
      accessOrder = Memory.offset(type, "accessOrder");
    }
    if (name.startsWith("java/util/concurrent/locks/Reentrant")) {
      synchronizer = Memory.offset(type, "sync");
    }
  }

  private void addShadowFields(Class<?> type, ClassInfo info) {
    if (monitor == Memory.ABSENT) {
      monitor = Memory.offset(type, ShadowFields.MONITOR);
    }
    for (FieldRef field : info.fields()) {
      String name = field.name();
      if (field.isStatic()) {
        continue;
      }
      if (field.isVolatile()) {
        long stamp = Memory.offset(type, ShadowFields.stamp(name));
        stamps = with(stamps, Memory.offset(type, name), stamp);
      } else if (field.isPlain()) {
        long write = Memory.offset(type, ShadowFields.lastWrite(name));
        accessStates = with(accessStates, write, Memory.offset(type, ShadowFields.reads(name)));
      }
    }
  }

  private static long[] with(long[] offsets, long first, long second) {
    if (first == Memory.ABSENT || second == Memory.ABSENT) {
      return offsets;
    }
    long[] more = Arrays.copyOf(offsets, offsets.length + 2);
    more[offsets.length] = first;
    more[offsets.length + 1] = second;
    return more;
  }

  /** Where the stamp of the field at {@code offset} is kept, or {@link Memory#ABSENT}. */
  long stampOffset(long offset) {
    for (int i = 0; i < stamps.length; i += 2) {
      if (stamps[i] == offset) {
        return stamps[i + 1];
      }
    }
    return Memory.ABSENT;
  }

  boolean overrides(String method) {
    for (int i = 0; i < overriders.size(); i++) {
      if (overriders.get(i).declares(method)) {
        return true;
      }
    }
    return false;
  }

  void forgetAccesses(Object object) {
    for (long offset : accessStates) {
      Memory.put(object, offset, null);
    }
  }
}
