package dev.racelint.analysis.conflicts;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.order.Slicer;
import dev.racelint.analysis.order.Source;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes an object taken out of a field under a lock: {@code batch = pending; pending = new}.
 */
final class Swaps {
  private final Map<Key, Boolean> known = new HashMap<>();

  /** Whether one side has taken the object out of the other's reach. */
  boolean separates(SharedAccess a, SharedAccess b) {
    return a.object().kind() == HeapObject.Kind.ALLOCATED
        && ((isSwappedOut(a) && (!b.locks().isEmpty() || isSwappedOut(b)))
            || (!a.locks().isEmpty() && isSwappedOut(b)));
  }

  private boolean isSwappedOut(SharedAccess access) {
    Insn base = access.base();
    return base != null
        && known.computeIfAbsent(
            new Key(access.node(), base), unused -> isSwappedOut(access.node(), base, 0));
  }

  private static boolean isSwappedOut(Node node, Insn value, int depth) {
    List<Source> sources = Slicer.across(node, value);
    boolean any = false;
    for (Source source : sources) {
      if (source.insn() instanceof Insn.Load load && isReplaced(source.node(), load)) {
        any = true;
      } else if (depth < 3 && ownerOf(source.insn()) != null) {
        // An iterator or element of a list that was swapped out goes with it.
        if (!isSwappedOut(
            source.node(), Objects.requireNonNull(ownerOf(source.insn())), depth + 1)) {
          return false;
        }
        any = true;
      } else if (!(source.insn() instanceof Insn.New)) {
        return false;
      }
    }
    return any;
  }

  private static @Nullable Insn ownerOf(Insn part) {
    return part instanceof Insn.Call call && call.kind == Insn.Call.Kind.VIRTUAL
        ? call.args.get(0)
        : null;
  }

  private static boolean isReplaced(Node node, Insn.Load load) {
    MethodInfo method = node.method();
    if (method == null || !method.locks() || load.field.isSlot()) {
      return false;
    }
    for (Insn insn : node.body().values()) {
      if (insn instanceof Insn.Store store
          && store.id() > load.id()
          && store.field.equals(load.field)
          && store.block() - load.block() <= 2
          && store.value != load) {
        return true;
      }
    }
    return false;
  }
}
