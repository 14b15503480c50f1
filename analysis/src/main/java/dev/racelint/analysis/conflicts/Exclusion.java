package dev.racelint.analysis.conflicts;

import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.Repeats;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.World;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides whether the locks that two accesses hold keep them apart. */
public final class Exclusion {
  private final World world;
  private final Repeats repeats;
  private final Sharing sharing;
  private final Map<Key, Boolean> unique = new HashMap<>();

  Exclusion(World world, Repeats repeats, Sharing sharing) {
    this.world = world;
    this.repeats = repeats;
    this.sharing = sharing;
  }

  boolean excludes(List<HeldLock> first, List<HeldLock> second, SharedAccess access) {
    for (HeldLock a : first) {
      for (HeldLock b : second) {
        if (!(a.isRead() && b.isRead()) && isSameLock(a, b, access)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether two threads that hold these hold one lock, as far as the accessed object goes. */
  public boolean isSameLock(HeldLock a, HeldLock b, SharedAccess access) {
    boolean executor = a.kind() == HeldLock.Kind.SERIAL_EXECUTOR;
    if (executor != (b.kind() == HeldLock.Kind.SERIAL_EXECUTOR) || a.varies() || b.varies()) {
      return false;
    }
    if (a.isUnknown() || b.isUnknown()) {
      return !isOutOfReach(a, b) && !isOutOfReach(b, a);
    }
    // The monitor of a Lock object has nothing to do with the lock itself.
    boolean mixed =
        a.isDeliberate()
            && b.isDeliberate()
            && (a.kind() == HeldLock.Kind.MONITOR) != (b.kind() == HeldLock.Kind.MONITOR);
    if (mixed || !a.overlaps(b)) {
      return false;
    }
    boolean striped = access.kind() == SharedAccess.Kind.ARRAY_ELEMENT && a.source() != null;
    return striped
        || a.objects().stream()
            .anyMatch(
                lock -> b.objects().contains(lock) && isOnePer(lock.backing(), access.object()));
  }

  /**
   * Whether there is one such lock for each such object. Two locks from one allocation are not the
   * same lock; but where the guarded objects are many too, each is taken to go with its own.
   */
  private boolean isOnePer(HeapObject lock, HeapObject guarded) {
    AbstractThread home = sharing.maker(guarded);
    boolean manyGuarded =
        repeats.depth(guarded) > 0
            || (home.role() != AbstractThread.Role.SETUP
                && !isSingle(sharing.maker(guarded), world.setup()));
    return manyGuarded
        || unique.computeIfAbsent(new Key(lock, home), unused -> isUnique(lock, home));
  }

  private boolean isUnique(HeapObject lock, AbstractThread home) {
    Set<HeapObject> seen = new HashSet<>(List.of(lock));
    Deque<HeapObject> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      HeapObject held = pending.remove();
      if (repeats.depth(held) == 0 && isSingle(sharing.maker(held), home)) {
        return true;
      }
      // However many were made, a field of a single object holds one at a time.
      for (HeapObject holder : world.heap().objects()) {
        boolean holds =
            holder.cells().entrySet().stream()
                .anyMatch(
                    cell ->
                        !cell.getKey().isSlot()
                            && !cell.getKey().name().startsWith("this$")
                            && cell.getValue().objects().contains(held));
        if (holds && seen.add(holder)) {
          pending.add(holder);
        }
      }
    }
    return false;
  }

  /** Whether one run of {@code home} leads to at most one run of the thread. */
  private boolean isSingle(AbstractThread thread, AbstractThread home) {
    for (AbstractThread at = thread; at != null && !home.isWithin(at); at = at.parent()) {
      if (sharing.runsInParallelWithItself(at)) {
        return false;
      }
    }
    return true;
  }

  /** Callers cannot be holding a lock that the class made and keeps to itself. */
  private boolean isOutOfReach(HeldLock callers, HeldLock lock) {
    FieldRef source = lock.source();
    FieldInfo field =
        callers.kind() != HeldLock.Kind.CALLERS || source == null || lock.isUnknown()
            ? null
            : world.program().field(source);
    return field != null
        && field.isPrivate()
        && source != null
        && source.descriptor().equals(Types.OBJECT_DESCRIPTOR);
  }
}
