package dev.racelint.analysis.conflicts;

import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.SpawnKind;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.Constants;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells array elements apart by their index. */
final class Indexes {
  private static final int DEEPEST_SEARCH = 40;

  /** An index that each task is given for itself, such as its slot in an array of results. */
  private static final Object OWN = new Object();

  private static final Object ANY = new Object();

  private final Map<Key, Object> known = new HashMap<>();

  /** Whether two accesses to one array can be to the same element. */
  boolean mayCoincide(SharedAccess a, SharedAccess b) {
    Object first = of(a.node(), a.insn());
    Object second = of(b.node(), b.insn());
    if (first instanceof Integer && second instanceof Integer) {
      return first.equals(second);
    }
    return first != OWN || second != OWN;
  }

  /** Whether the load picks the element that belongs to its task. */
  boolean isOwn(Node node, Insn.Load load) {
    return of(node, load) == OWN;
  }

  private Object of(Node node, Insn access) {
    return known.computeIfAbsent(new Key(node, access), unused -> classify(node, access));
  }

  private static Object classify(Node node, Insn access) {
    Insn index =
        access instanceof Insn.Load load
            ? load.index
            : access instanceof Insn.Store store ? store.index : null;
    boolean task = node.thread().role() == AbstractThread.Role.SPAWNED;
    if (index == null) {
      // Library calls on arrays take ranges, which tasks choose so as not to overlap.
      return task ? OWN : ANY;
    }
    if (Constants.of(node, index) instanceof Integer literal) {
      return literal;
    }
    return (task || node.thread().role() == AbstractThread.Role.MAIN)
            && isPerTask(node, index, new HashSet<>())
        ? OWN
        : ANY;
  }

  /** Whether the value is a one-to-one function of something that the task was given. */
  private static boolean isPerTask(Node node, Insn value, Set<Key> seen) {
    if (seen.size() > DEEPEST_SEARCH || !seen.add(new Key(node, value))) {
      return false;
    }
    if (value instanceof Insn.Compute compute) {
      // The midpoint of a range is divided, and still lies in that range.
      boolean halves =
          compute.inputs.size() == 2
              && compute.inputs.get(0) instanceof Insn.Compute sum
              && sum.oneToOne
              && compute.inputs.get(1) instanceof Insn.Constant by
              && List.of(1, 2).contains(by.value == null ? 0 : by.value);
      return (compute.oneToOne || halves)
          && compute.inputs.stream().anyMatch(input -> isPerTask(node, input, seen));
    } else if (value instanceof Insn.Phi phi) {
      return phi.inputs.stream().anyMatch(input -> isPerTask(node, input, seen));
    } else if (value instanceof Insn.Load load) {
      return load.field.isCapture() || (load.index == null && isFieldOfTask(node, load));
    } else if (value instanceof Insn.Call call) {
      boolean ticket =
          call.target.owner().startsWith("java/util/concurrent/atomic/")
              && call.target.name().contains("And");
      boolean bound =
          node.callees(call).isEmpty()
              && call.args.stream().anyMatch(arg -> isPerTask(node, arg, seen));
      return ticket || bound || returns(node, call, seen);
    }
    return value instanceof Insn.Param param && isPassedPerTask(node, param, seen);
  }

  private static boolean returns(Node node, Insn.Call call, Set<Key> seen) {
    return node.callees(call).stream()
        .anyMatch(
            callee ->
                callee.body().returned().stream()
                    .anyMatch(result -> isPerTask(callee, result, seen)));
  }

  private static boolean isPassedPerTask(Node node, Insn.Param param, Set<Key> seen) {
    for (Node.Edge edge : node.callers()) {
      boolean element = edge.caller().isModel() && node.thread().kind() == SpawnKind.PARALLEL;
      if (element || (param.index < edge.args().size() && isPassed(edge, param, seen))) {
        return true;
      }
    }
    return false;
  }

  /** A literal argument tells apart two tasks that share a helper, or a task and its starter. */
  private static boolean isPassed(Node.Edge edge, Insn.Param param, Set<Key> seen) {
    Insn arg = edge.args().get(param.index);
    boolean once =
        edge.caller().thread().kind() != SpawnKind.PARALLEL && edge.caller().callers().size() <= 1;
    return (arg instanceof Insn.Constant
            && once
            && param.trackedType() == null
            && isSoleSpawn(edge.caller().thread()))
        || isPerTask(edge.caller(), arg, seen);
  }

  private static boolean isSoleSpawn(AbstractThread thread) {
    for (AbstractThread.SpawnSite site : thread.spawnSites()) {
      for (Node.Edge edge : site.node().callers()) {
        if (!edge.caller().body().blockOf(edge.site()).loops().isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }

  /** A field of the task object itself, such as the bounds of its range. */
  private static boolean isFieldOfTask(Node node, Insn.Load load) {

    for (HeapObject base : node.objects(load.base)) {
      Node made = base.node();
      if ((made != null && made.thread().equals(node.thread())) || node.thread().runs(base)) {
        return true;
      }
    }
    return false;
  }
}
