package dev.racelint.analysis.order;

import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Mark;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.ir.ViewKind;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.library.TypeRow;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the steps of walked threads into {@link SharedAccess}es, grouped by what they access. */
final class AccessCollector {
  /** The same access in the same state is kept for this many of the methods that lead to it. */
  private static final int MOST_RUNS = 4;

  private final World world;
  private final Ownership ownership;
  private final LockTable locks;
  private final List<Seen> reads = new ArrayList<>();
  private final Map<Key, List<SharedAccess>> byLocation = new LinkedHashMap<>();
  private final IdentityHashMap<Visit.Step, Integer> runs = new IdentityHashMap<>();

  private record Seen(SharedAccess.Frame frame, Run run, State state) {}

  AccessCollector(World world, Ownership ownership, LockTable locks) {
    this.world = world;
    this.ownership = ownership;
    this.locks = locks;
  }

  void add(Run run, Node node, Visit.Step step, SharedAccess.@Nullable Frame caller) {
    Insn insn = step.insn();
    if (isAccess(insn) && runs.merge(step, 1, Integer::sum) <= MOST_RUNS) {
      Seen seen = new Seen(new SharedAccess.Frame(node, insn, caller), run, step.state());
      if (insn instanceof Insn.Load) {
        reads.add(seen);
      } else {
        expand(seen);
      }
    }
  }

  /** The accesses of each field, array or library object that is written after construction. */
  Collection<List<SharedAccess>> finish() {
    reads.forEach(this::expand);
    return byLocation.values();
  }

  private static boolean isAccess(Insn insn) {
    if (insn instanceof Insn.Load load) {
      return !load.field.isSlot() || load.index != null;
    } else if (insn instanceof Insn.Store store) {
      return !store.field.isSlot() || store.index != null;
    }
    return insn instanceof Insn.Touch;
  }

  private void expand(Seen seen) {
    Insn insn = seen.frame.insn();
    FieldRef named =
        insn instanceof Insn.Load load
            ? load.field
            : insn instanceof Insn.Store store ? store.field : FieldRef.ELEMENT;
    FieldInfo field = world.program().field(named);
    if (!named.isSlot()
        && (field == null || field.isCompilerMade() || !field.owner().isApplication())) {
      return;
    }
    boolean guarded =
        field != null && !field.annotations().isEmpty() && Relevance.isGuarded(world, named);
    FieldRef cell = field == null ? FieldRef.ELEMENT : field.ref();
    Insn base = SharedAccess.baseOf(insn);
    for (HeapObject reached : world.bases(seen.frame.node(), base)) {
      boolean peer = !guarded && isPeer(reached, seen);
      HeapObject object = peer ? world.instance() : reached.backing();
      Key location = new Key(object, cell);
      boolean wanted =
          insn instanceof Insn.Load ? guarded || byLocation.containsKey(location) : true;
      if (!wanted || !(ownership.escapes(object) || (guarded && object.isUnknown()))) {
        continue;
      }
      SharedAccess.Kind kind = kind(field, insn, object);
      SharedAccess.Claim claim = ownership.claim(seen.frame.node(), base, reached, seen.state);
      if (kind != null && claim != SharedAccess.Claim.FRESH) {
        State state = peer ? withoutOwnLocks(seen.state) : withWrapperLock(reached, seen.state);
        byLocation
            .computeIfAbsent(location, unused -> new ArrayList<>())
            .add(
                new SharedAccess(
                    seen.frame, seen.run, state, object, cell, kind, writes(insn, object), claim));
      }
    }
  }

  private SharedAccess.@Nullable Kind kind(
      @Nullable FieldInfo field, Insn insn, HeapObject object) {
    if (field != null) {
      return field.isVolatile() ? SharedAccess.Kind.VOLATILE_FIELD : SharedAccess.Kind.PLAIN_FIELD;
    }
    if (!(insn instanceof Insn.Touch) || Types.isArray(object.type())) {
      return SharedAccess.Kind.ARRAY_ELEMENT;
    }
    TypeRow row = world.program().typeRow(object.type());
    if (row.has(Trait.UNSAFE)) {
      return SharedAccess.Kind.UNSAFE_OBJECT;
    }
    return row.has(Trait.THREAD_SAFE) ? SharedAccess.Kind.ATOMIC_OBJECT : null;
  }

  private State withWrapperLock(HeapObject view, State state) {
    if (!view.is(ViewKind.SYNCHRONIZED) || view.is(ViewKind.ITERATOR)) {
      return state;
    }
    List<HeapObject> wrapper = List.of(world.heap().monitorOf(view));
    return state.lock(locks.implicit(HeldLock.Kind.IMPLICIT, wrapper, "the synchronized wrapper"));
  }

  private static boolean writes(Insn insn, HeapObject object) {
    if (insn instanceof Insn.Touch touch) {
      return touch.kind == Insn.Touch.Effect.LOOKS_UP
          ? object.has(Mark.ACCESS_ORDERED)
          : touch.kind != Insn.Touch.Effect.READS;
    }
    return insn instanceof Insn.Store;
  }

  /**
   * Another instance of the root's class, passed to a locked method, as in {@code addAll(other)}.
   */
  private boolean isPeer(HeapObject object, Seen seen) {
    return object.isUnknown()
        && object.type().equals(world.root().className())
        && SharedAccess.baseOf(seen.frame.insn()) instanceof Insn.Param
        && seen.frame.depth() <= 2
        && world.instance().equals(seen.frame.node().receiver())
        && seen.state.locks.stream().anyMatch(HeldLock::isDeliberate);
  }

  /** Seen from the other instance, the locks of this one guard nothing. */
  private static State withoutOwnLocks(State state) {
    State rest = state;
    for (HeldLock lock : state.locks) {
      boolean ownedByInstance =
          lock.objects().stream()
              .allMatch(
                  object ->
                      object.kind() == HeapObject.Kind.ROOT
                          || (object.node() != null
                              && object.node().thread().role() == AbstractThread.Role.SETUP));
      rest = !lock.isUnknown() && ownedByInstance ? rest.unlock(lock) : rest;
    }
    return rest;
  }
}
