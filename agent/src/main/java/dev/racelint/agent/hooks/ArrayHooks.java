package dev.racelint.agent.hooks;

import dev.racelint.agent.shadow.Elements;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.Site;
import dev.racelint.agent.shadow.ThreadState;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Array elements. The hooks run before the access, which may yet throw. */
public final class ArrayHooks {
  private ArrayHooks() {}

  public static void read(@Nullable Object array, int index, int id) {
    ThreadState thread = Threads.current();
    Site site = Sites.get(id);
    Shadow shadow = watchedShadow(thread, array, site);
    int length = shadow == null ? 0 : Array.getLength(array);
    if (shadow != null && index >= 0 && index < length) {
      read(thread, shadow, length, index, site);
    }
  }

  public static void write(@Nullable Object array, int index, int id) {
    ThreadState thread = Threads.current();
    Site site = Sites.get(id);
    Shadow shadow = watchedShadow(thread, array, site);
    int length = shadow == null ? 0 : Array.getLength(array);
    if (shadow != null && index >= 0 && index < length) {
      write(thread, shadow, length, index, site);
    }
  }

  /** The source of {@code System.arraycopy}. */
  public static void readRange(@Nullable Object array, int from, int count, int id) {
    range(array, from, count, Sites.get(id), false);
  }

  /** The target of {@code System.arraycopy}. */
  public static void writeRange(@Nullable Object array, int from, int count, int id) {
    range(array, from, count, Sites.get(id), true);
  }

  /** {@code Arrays.fill} and {@code Arrays.sort} of a whole array. */
  public static void writeAll(@Nullable Object array, int id) {
    if (array != null) {
      range(array, 0, Array.getLength(array), Sites.get(id), true);
    }
  }

  private static void range(@Nullable Object array, int from, int count, Site site, boolean write) {
    if (array == null || !array.getClass().isArray() || count <= 0 || from < 0) {
      return;
    }
    ThreadState thread = Threads.current();
    Shadow shadow = watchedShadow(thread, array, site);
    int length = Array.getLength(array);
    for (int i = 0; shadow != null && count <= length - from && i < count; i++) {
      if (write) {
        write(thread, shadow, length, from + i, site);
      } else {
        read(thread, shadow, length, from + i, site);
      }
    }
  }

  private static void read(ThreadState thread, Shadow array, int length, int index, Site site) {
    Object[] page = Elements.page(array, length, index);
    Detector.fastTrack()
        .read(thread, page, Elements.writeOffset(index), Elements.readOffset(index), site, array);
  }

  private static void write(ThreadState thread, Shadow array, int length, int index, Site site) {
    Object[] page = Elements.page(array, length, index);
    Detector.fastTrack()
        .write(thread, page, Elements.writeOffset(index), Elements.readOffset(index), site, array);
  }

  /**
   * The shadow of an array or container, unless only named fields are watched and none holds it.
   */
  static @Nullable Shadow watchedShadow(ThreadState thread, @Nullable Object object, Site site) {
    if (object == null || thread.busy > 0) {
      return null;
    }
    if (Detector.parts().scope().watchesAllFields() || site.field != null) {
      return thread.shadow(object, site, Detector.CONTENTS);
    }
    Shadow shadow = Detector.CONTENTS.find(object);
    return shadow != null && shadow.holder != null ? shadow : null;
  }
}
