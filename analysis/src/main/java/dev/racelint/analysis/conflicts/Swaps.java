package dev.racelint.analysis.conflicts;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.FieldRef;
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
  private static final int MOST_BLOCKS_BETWEEN = 2;
  private static final int DEEPEST_PART = 3;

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
      if (source.insn() instanceof Insn.Load load
          && isReplaced(source.node(), load, load.field, true)) {
        any = true;
      } else if (depth < DEEPEST_PART && ownerOf(source.insn()) != null) {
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

  /**
   * Whether a locking method assigns the field soon after {@code read}; either may be in a helper.
   */
  private static boolean isReplaced(Node node, Insn read, FieldRef field, boolean tryCallers) {
    MethodInfo method = node.method();
    if (method == null || field.isSlot()) {
      return false;
    }
    if (!method.locks()) {
      return tryCallers
          && !node.callers().isEmpty()
          && node.callers().stream()
              .allMatch(
                  edge ->
                      isReplaced(edge.caller(), edge.site(), field, false)
                          || (assigns(node, read, field)
                              && edge.caller().method() != null
                              && Objects.requireNonNull(edge.caller().method()).locks()));
    }
    return assigns(node, read, field);
  }

  private static boolean assigns(Node node, Insn read, FieldRef field) {
    for (Insn insn : node.body().values()) {
      boolean soon = insn.id() > read.id() && insn.block() - read.block() <= MOST_BLOCKS_BETWEEN;
      if (soon
          && (stores(insn, field, read)
              || node.callees(insn).stream()
                  .anyMatch(
                      helper ->
                          helper.body().values().stream()
                              .anyMatch(inner -> stores(inner, field, read))))) {
        return true;
      }
    }
    return false;
  }

  private static boolean stores(Insn insn, FieldRef field, Insn oldValue) {
    return insn instanceof Insn.Store store && store.field.equals(field) && store.value != oldValue;
  }
}
