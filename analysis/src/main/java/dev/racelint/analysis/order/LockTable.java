package dev.racelint.analysis.order;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.ir.ViewKind;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Gives each lock of a root its one {@link HeldLock}. */
final class LockTable {
  private final World world;
  private final Map<Key, HeldLock> byIdentity = new HashMap<>();
  private final Map<Key, HeldLock> bySite = new HashMap<>();

  LockTable(World world) {
    this.world = world;
  }

  /** The lock that a value refers to. */
  HeldLock of(Node node, Insn value, HeldLock.Kind kind, boolean read) {
    return bySite.computeIfAbsent(
        new Key(node, value, kind, read), unused -> resolve(node, value, kind, read));
  }

  /** The monitor of a synchronized method. */
  HeldLock monitorOf(Node node, MethodInfo method) {
    if (!method.isStatic()) {
      return of(node, node.body().params().get(0), HeldLock.Kind.MONITOR, false);
    }
    String owner = method.owner().name();
    List<HeapObject> literal = List.of(world.heap().global(owner));
    return intern(HeldLock.Kind.MONITOR, literal, false, Types.simpleName(owner) + ".class", null);
  }

  HeldLock implicit(HeldLock.Kind kind, List<HeapObject> objects, String name) {
    return intern(kind, objects, false, name, null);
  }

  /** Releases the innermost held lock that may be the given one, preferably in the same mode. */
  static State release(State state, HeldLock named) {
    HeldLock found = null;
    for (HeldLock held : state.locks) {
      boolean same =
          held.overlaps(named)
              || (held.isUnknown() && named.isUnknown() && held.kind() == named.kind());
      boolean better = found == null || held.isRead() == named.isRead();
      boolean sameKind =
          (held.kind() == HeldLock.Kind.MONITOR) == (named.kind() == HeldLock.Kind.MONITOR);
      found = same && sameKind && better ? held : found;
    }
    return found == null ? state : state.unlock(found);
  }

  private HeldLock resolve(Node node, Insn value, HeldLock.Kind kind, boolean read) {
    Set<HeapObject> objects = new TreeSet<>(Comparator.comparingInt(HeapObject::id));
    boolean readSide = read;
    for (HeapObject object : node.objects(value)) {
      readSide |= object.is(ViewKind.READ_VIEW) && kind != HeldLock.Kind.MONITOR;
      objects.add(kind == HeldLock.Kind.MONITOR ? object : object.backing());
    }
    Holder holder = Holder.of(world, node, value);
    HeldLock lock =
        intern(kind, List.copyOf(objects), readSide, holder.expression(), holder.field());
    lock.chosen |=
        !lock.isUnknown()
            && !node.isModel()
            && objects.size() > 1
            && value instanceof Insn.Phi phi
            && phi.inputs.stream()
                .allMatch(input -> input instanceof Insn.Load && node.objects(input).size() == 1);
    return lock;
  }

  private HeldLock intern(
      HeldLock.Kind kind,
      List<HeapObject> objects,
      boolean read,
      String name,
      @Nullable FieldRef source) {
    HeldLock lock = new HeldLock(kind, objects, read, name, source);
    Key key = new Key(kind, objects, read, lock.isUnknown() ? name : null);
    return Objects.requireNonNullElse(byIdentity.putIfAbsent(key, lock), lock);
  }
}
