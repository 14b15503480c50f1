package dev.racelint.agent.hooks;

import dev.racelint.agent.clock.Memory;
import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/** The memory that a {@code VarHandle} addresses, read from the handle's own fields. */
final class HandleTarget {
  private static final HandleTarget OFF_HEAP = new HandleTarget(null, false, 0, -1, Memory.ABSENT);

  /** The class of the receiver, or the class that holds a static field; null off the heap. */
  private final @Nullable WeakReference<Class<?>> type;

  private final boolean isStatic;
  private final long offset;
  private final int elementShift;

  /** Where the receiver keeps the field's stamp, or {@link Memory#ABSENT}. */
  final long inline;

  private HandleTarget(
      @Nullable Class<?> type, boolean isStatic, long offset, int elementShift, long inline) {
    this.type = type == null ? null : new WeakReference<>(type);
    this.isStatic = isStatic;
    this.offset = offset;
    this.elementShift = elementShift;
    this.inline = inline;
  }

  static HandleTarget of(Object handle) {
    Object wrapped = reference(handle, "target");
    if (wrapped != null) {
      return of(wrapped);
    }
    long fieldOffset = Memory.inheritedOffset(handle.getClass(), "fieldOffset");
    if (fieldOffset != Memory.ABSENT) {
      long offset = Memory.getLong(handle, fieldOffset);
      if (reference(handle, "receiverType") instanceof Class<?> receiver) {
        return new HandleTarget(
            receiver, false, offset, -1, Layout.of(receiver).stampOffset(offset));
      }
      if (reference(handle, "base") instanceof Class<?> holder) {
        return new HandleTarget(holder, true, offset, -1, Memory.ABSENT);
      }
    }
    long base = Memory.offset(handle.getClass(), "abase");
    long shift = Memory.offset(handle.getClass(), "ashift");
    if (base == Memory.ABSENT || shift == Memory.ABSENT) {
      return OFF_HEAP;
    }
    return new HandleTarget(
        Object.class,
        false,
        Memory.getInt(handle, base),
        Memory.getInt(handle, shift),
        Memory.ABSENT);
  }

  private static @Nullable Object reference(Object handle, String field) {
    long offset = Memory.inheritedOffset(handle.getClass(), field);
    return offset == Memory.ABSENT ? null : Memory.get(handle, offset);
  }

  /** The object addressed, or null if it is not in the heap or is of the wrong class. */
  @Nullable Object base(@Nullable Object receiver) {
    Class<?> known = type == null ? null : type.get();
    if (isStatic || known == null) {
      return known;
    }
    return known.isInstance(receiver) ? receiver : null;
  }

  long offset(int index) {
    return elementShift < 0 ? offset : offset + ((long) index << elementShift);
  }
}
