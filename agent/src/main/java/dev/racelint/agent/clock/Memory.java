package dev.racelint.agent.clock;

import jdk.internal.misc.Unsafe;
import org.jspecify.annotations.Nullable;

/** Fields and array elements by offset. No hook fires for these accesses. */
public final class Memory {
  /** The offset of a field that does not exist. */
  public static final long ABSENT = -1;

  private static final Unsafe UNSAFE = Unsafe.getUnsafe();
  private static final long ARRAY_BASE = unsafeConstant("ARRAY_OBJECT_BASE_OFFSET");
  private static final long ARRAY_SCALE = unsafeConstant("ARRAY_OBJECT_INDEX_SCALE");

  private Memory() {}

  /** By reflection, since the constants' types differ between JDKs. */
  private static long unsafeConstant(String name) {
    try {
      return Unsafe.class.getField(name).getLong(null);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** The offset of a field that {@code type} itself declares, or {@link #ABSENT}. */
  public static long offset(Class<?> type, String field) {
    try {
      return UNSAFE.objectFieldOffset(type, field);
    } catch (InternalError e) {
      return ABSENT;
    }
  }

  /** The offset of a field that {@code type} declares or inherits, or {@link #ABSENT}. */
  public static long inheritedOffset(Class<?> type, String field) {
    long found = ABSENT;
    for (Class<?> c = type; c != null && found == ABSENT; c = c.getSuperclass()) {
      found = offset(c, field);
    }
    return found;
  }

  /** The offset of a static field within its class object, or {@link #ABSENT}. */
  public static long staticOffset(Class<?> type, String field) {
    long found = offset(type, field);
    try {
      return found != ABSENT ? found : UNSAFE.staticFieldOffset(type.getDeclaredField(field));
    } catch (NoSuchFieldException | LinkageError e) {
      return ABSENT;
    }
  }

  /** The offset of an element of an {@code Object[]}. */
  public static long element(int index) {
    return ARRAY_BASE + index * ARRAY_SCALE;
  }

  public static @Nullable Object get(Object base, long offset) {
    return UNSAFE.getReference(base, offset);
  }

  public static @Nullable Object getLatest(Object base, long offset) {
    return UNSAFE.getReferenceVolatile(base, offset);
  }

  public static void put(Object base, long offset, @Nullable Object value) {
    UNSAFE.putReference(base, offset, value);
  }

  public static void publish(Object base, long offset, @Nullable Object value) {
    UNSAFE.putReferenceRelease(base, offset, value);
  }

  public static @Nullable Object exchange(Object base, long offset, @Nullable Object value) {
    return UNSAFE.getAndSetReference(base, offset, value);
  }

  public static boolean swap(
      Object base, long offset, @Nullable Object expected, @Nullable Object value) {
    return UNSAFE.compareAndSetReference(base, offset, expected, value);
  }

  public static long getLong(Object base, long offset) {
    return UNSAFE.getLong(base, offset);
  }

  public static int getInt(Object base, long offset) {
    return UNSAFE.getInt(base, offset);
  }

  public static boolean getBoolean(Object base, long offset) {
    return UNSAFE.getBoolean(base, offset);
  }
}
