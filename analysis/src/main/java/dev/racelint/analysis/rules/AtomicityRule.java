package dev.racelint.analysis.rules;

import dev.racelint.analysis.conflicts.Conflict;
import dev.racelint.analysis.conflicts.ConflictFinder;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.order.Slicer;
import dev.racelint.analysis.order.Source;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.analysis.roots.Evidence;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds updates of thread-safe state that take two steps, between which another thread can act. */
final class AtomicityRule {
  private final World world;
  private final Dataflow dataflow;
  private final ConflictFinder finder;

  AtomicityRule(World world, Dataflow dataflow, ConflictFinder finder) {
    this.world = world;
    this.dataflow = dataflow;
    this.finder = finder;
  }

  List<Diagnosis> check(Location location) {
    Map<SharedAccess, Defect> compound = new LinkedHashMap<>();
    List<SharedAccess> writes =
        ConflictFinder.distinct(
            location.accesses().stream().filter(SharedAccess::isWrite).toList());
    for (SharedAccess write : writes) {
      Defect defect = isSingleStepSafe(write) ? defect(write, location) : null;
      if (defect != null) {
        compound.put(write, defect);
      }
    }
    List<Diagnosis> found = new ArrayList<>(0);
    compound.forEach(
        (write, defect) -> {
          // A wrapper's own lock covers each step, not the two together.
          List<HeldLock> locks = write.locks().stream().filter(lock -> !lock.isWrapper()).toList();
          for (SharedAccess other : writes) {
            boolean interferes = defect == Defect.READ_MODIFY_WRITE || compound.containsKey(other);
            Conflict conflict = interferes ? finder.betweenUpdates(write, locks, other) : null;
            if (conflict != null) {
              found.add(
                  new Diagnosis(
                      defect, location, conflict, write, other, isHarmless(write, defect)));
            }
          }
        });
    return found;
  }

  private static boolean isSingleStepSafe(SharedAccess write) {
    return write.kind() != SharedAccess.Kind.UNSAFE_OBJECT
        || write.locks().stream().anyMatch(HeldLock::isWrapper);
  }

  private @Nullable Defect defect(SharedAccess write, Location location) {
    if (write.insn() instanceof Insn.Store store) {
      if (Slicer.across(write.node(), store.value).stream()
          .anyMatch(source -> !source.exact() && reads(source, write))) {
        return Defect.READ_MODIFY_WRITE;
      }
      boolean literal = store.value instanceof Insn.Constant;
      return !literal && !dataflow.checksBefore(write, location).isEmpty()
          ? Defect.CHECK_THEN_ACT
          : null;
    }
    Insn.Touch.Effect kind = ((Insn.Touch) write.insn()).kind;
    if (kind == Insn.Touch.Effect.OVERWRITES
        && dataflow.inputsOf(write, location).stream().anyMatch(read -> isSameEntry(read, write))) {
      // Putting back what was there, or else something new, fills a gap rather than counts.
      List<Insn.Param> params = write.node().body().params();
      boolean computed =
          Slicer.across(write.node(), params.get(params.size() - 1)).stream()
              .anyMatch(source -> !source.exact() && !location.readsAt(source).isEmpty());
      return computed ? Defect.READ_MODIFY_WRITE : Defect.CHECK_THEN_ACT;
    }
    boolean blind =
        kind == Insn.Touch.Effect.OVERWRITES
            || (kind == Insn.Touch.Effect.ADDS && !isResultUsed(write));
    return blind
            && dataflow.checksBefore(write, location).stream()
                .anyMatch(read -> isSameEntry(read, write))
        ? Defect.CHECK_THEN_ACT
        : null;
  }

  private boolean reads(Source source, SharedAccess write) {
    return source.insn() instanceof Insn.Load load
        && world.heap().canonical(load.field).equals(write.cell())
        && world.bases(source.node(), load.base).contains(write.object());
  }

  /** Code that tests what its update returned is not relying on the earlier check. */
  private static boolean isResultUsed(SharedAccess write) {
    Node.Edge call = write.node().callers().get(0);
    return call.caller().body().values().stream()
        .anyMatch(
            insn ->
                insn instanceof Insn.Branch branch
                    && (branch.left == call.site() || branch.right == call.site()));
  }

  /** Whether both calls are about the same key, or about an object that has none. */
  private static boolean isSameEntry(SharedAccess read, SharedAccess write) {
    List<Insn.Param> checked = read.node().body().params();
    List<Insn.Param> written = write.node().body().params();
    if (checked.size() < 2 || written.size() < 2) {
      return write.object().type().startsWith("java/util/concurrent/atomic/") && checked.size() < 2;
    }
    Set<Insn> keys = origins(read.node(), checked.get(1));
    Set<Insn> writtenKeys = origins(write.node(), written.get(1));
    return keys.isEmpty() ? writtenKeys.isEmpty() : !Collections.disjoint(keys, writtenKeys);
  }

  private static Set<Insn> origins(Node model, Insn key) {
    return Slicer.across(model, key).stream().map(Source::insn).collect(Collectors.toSet());
  }

  /**
   * In a library, a lost check mostly costs a second computation of a cached value. It is taken
   * seriously where the value is one that the caller goes on to fill, or the check's answer is
   * returned.
   */
  private boolean isHarmless(SharedAccess write, Defect defect) {
    if (world.root().isProgram()) {
      return false;
    }
    if (defect == Defect.READ_MODIFY_WRITE) {
      // Replacing a reference with a converted form of itself is a cache; with a changed copy, an
      // update.
      return write.insn() instanceof Insn.Store
          && write.cell().descriptor().equals(Types.OBJECT_DESCRIPTOR);
    }
    if (write.insn() instanceof Insn.Store
        || (world.root().has(Evidence.DECLARED) && !isMap(write))) {
      return write.insn() instanceof Insn.Store;
    }
    List<Insn.Param> params = write.node().body().params();
    if (((Insn.Touch) write.insn()).kind == Insn.Touch.Effect.ADDS) {
      return true;
    }
    boolean accumulator =
        write.node().objects(params.get(params.size() - 1)).stream()
            .filter(value -> value.kind() == HeapObject.Kind.ALLOCATED)
            .map(value -> world.program().typeRow(value.type()))
            .anyMatch(row -> row.has(Trait.UNSAFE) || row.has(Trait.CONCURRENT));
    boolean answers = write.frame().visible().node().body().method().descriptor().endsWith(")Z");
    return !accumulator && !answers;
  }

  private boolean isMap(SharedAccess access) {
    return world.program().isSubtype(access.object().type(), "java/util/Map");
  }
}
