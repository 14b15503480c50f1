package dev.racelint.agent.shadow;

import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.clock.SpinLock;
import java.lang.ref.WeakReference;
import java.lang.reflect.Array;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.Stable;
import org.jspecify.annotations.Nullable;

/** Shadows by object identity. Finding one takes no lock, and a shadow dies with its object. */
public final class ShadowTable {
  private static final int SEGMENT_BITS = 5;
  private static final int MIN_CAPACITY = 64;

  @Stable private final Segment[] segments = new Segment[1 << SEGMENT_BITS];

  /** Cleared by the next garbage collection; before it, a sweep would find nothing. */
  private volatile WeakReference<Object> canary = new WeakReference<>(new Object());

  public ShadowTable() {
    for (int i = 0; i < segments.length; i++) {
      segments[i] = new Segment();
    }
  }

  public @Nullable Shadow find(Object object) {
    int hash = System.identityHashCode(object);
    return segments[hash & (segments.length - 1)].find(object, hash);
  }

  public Shadow of(Object object) {
    Shadow found = find(object);
    return found != null ? found : add(object);
  }

  @DontInline
  private Shadow add(Object object) {
    int hash = System.identityHashCode(object);
    int weight = object.getClass().isArray() ? 1 + Array.getLength(object) / 8 : 1;
    Segment segment = segments[hash & (segments.length - 1)];
    Shadow shadow = segment.add(object, hash, weight);
    // A sweep visits every shadow, so it waits until a comparable amount of state was added.
    if (segment.addedWeight > segment.survivors && canary.get() == null) {
      canary = new WeakReference<>(new Object());
      for (Segment each : segments) {
        each.sweep();
      }
    }
    return shadow;
  }

  /** The number of shadows held, those of dead objects included. */
  public int size() {
    int size = 0;
    for (Segment segment : segments) {
      size += segment.size();
    }
    return size;
  }

  private static final class Segment {
    private final SpinLock lock = new SpinLock();
    private volatile @Nullable Shadow[] table = new Shadow[MIN_CAPACITY];
    private int size;
    private int survivors;
    private long addedWeight;

    @Nullable Shadow find(Object object, int hash) {
      @Nullable Shadow[] shadows = table;
      for (int i = hash >>> SEGMENT_BITS; ; i++) {
        Shadow shadow = shadows[i & (shadows.length - 1)];
        if (shadow == null || (shadow.hash == hash && shadow.get() == object)) {
          return shadow;
        }
      }
    }

    Shadow add(Object object, int hash, int weight) {
      lock.lock();
      try {
        Shadow shadow = find(object, hash);
        if (shadow == null) {
          if (size * 2 >= table.length) {
            rebuild(table.length * 2);
          }
          shadow = new Shadow(object, hash);
          insert(table, shadow);
          size++;
          addedWeight += weight;
        }
        return shadow;
      } finally {
        lock.unlock();
      }
    }

    int size() {
      lock.lock();
      try {
        return size;
      } finally {
        lock.unlock();
      }
    }

    void sweep() {
      lock.lock();
      try {
        boolean sparse = size * 8 < table.length && table.length > MIN_CAPACITY;
        rebuild(sparse ? table.length / 2 : table.length);
        survivors = size;
        addedWeight = 0;
      } finally {
        lock.unlock();
      }
    }

    private void rebuild(int capacity) {
      @Nullable Shadow[] live = new Shadow[capacity];
      int count = 0;
      for (Shadow shadow : table) {
        if (shadow == null) {
          continue;
        }
        if (shadow.refersTo(null)) {
          shadow.discard();
        } else {
          insert(live, shadow);
          count++;
        }
      }
      table = live;
      size = count;
    }

    private static void insert(@Nullable Shadow[] shadows, Shadow shadow) {
      int i = shadow.hash >>> SEGMENT_BITS;
      while (shadows[i & (shadows.length - 1)] != null) {
        i++;
      }
      Memory.publish(shadows, Memory.element(i & (shadows.length - 1)), shadow);
    }
  }
}
