package dev.racelint.analysis.order;

import dev.racelint.analysis.ir.Block;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows a value back to where it comes from, so that temporaries and helpers change nothing. */
public final class Slicer {
  private static final int LARGEST_SLICE = 120;
  private static final int LARGEST_PREDICATE = 12;

  private final boolean throughCallers;
  private final Set<Key> seen = new HashSet<>();
  private final List<Source> found = new ArrayList<>(2);

  private Slicer(boolean throughCallers) {
    this.throughCallers = throughCallers;
  }

  /** The loads, library calls, allocations and parameters behind a value, looking into callees. */
  public static List<Source> within(Node node, Insn value) {
    Slicer slicer = new Slicer(false);
    slicer.visit(node, value, true, null);
    return slicer.found;
  }

  /** Like {@link #within}, but also looks at what callers pass. */
  public static List<Source> across(Node node, Insn value) {
    Slicer slicer = new Slicer(true);
    slicer.visit(node, value, true, null);
    return slicer.found;
  }

  /** The sources of both sides of a test. */
  public static List<Source> tested(Node node, Insn.Branch branch) {
    Slicer slicer = new Slicer(false);
    slicer.visit(node, branch.left, true, null);
    slicer.visit(node, branch.right, false, null);
    return slicer.found;
  }

  /** What a phi merges, what a call returns, or what callers pass for a parameter. */
  static List<Source> oneStepBack(Node node, Insn value) {
    List<Source> sources = new ArrayList<>(2);
    if (value instanceof Insn.Phi phi) {
      phi.inputs.forEach(input -> sources.add(new Source(node, input)));
    } else if (value instanceof Insn.Call call) {
      for (Node callee : node.callees(call)) {
        callee.body().returned().forEach(result -> sources.add(new Source(callee, result)));
      }
    } else if (value instanceof Insn.Param param) {
      for (Node.Edge edge : node.callers()) {
        if (param.index < edge.args().size()) {
          sources.add(new Source(edge.caller(), edge.args().get(param.index)));
        }
      }
    }
    return sources;
  }

  /** The values that a lambda or a local class captured. */
  static List<Source> captured(Node node, Insn.Load load) {
    List<Source> sources = new ArrayList<>(1);
    for (HeapObject closure : node.objects(load.base)) {
      Node creator = closure.node();
      for (Insn insn : creator == null ? List.<Insn>of() : creator.body().values()) {
        Node at = Objects.requireNonNull(creator);
        if (insn instanceof Insn.Store store
            && store.base == closure.site()
            && store.field.equals(load.field)) {
          sources.add(new Source(at, store.value));
        } else if (insn instanceof Insn.Call call
            && call.target.isConstructor()
            && call.args.get(0) == closure.site()) {
          at.callees(call).forEach(constructor -> stored(constructor, load.field, sources));
        }
      }
    }
    return sources;
  }

  private static void stored(Node constructor, FieldRef field, List<Source> sources) {
    for (Insn insn : constructor.body().values()) {
      if (insn instanceof Insn.Store store && store.field.equals(field)) {
        sources.add(new Source(constructor, store.value));
      }
    }
  }

  /** A call that the slice went down into, so that the callee's parameters lead back to it. */
  private record Descent(Node caller, Insn.Call call, @Nullable Descent outer) {}

  private void visit(Node node, Insn value, boolean exact, @Nullable Descent descent) {
    if (seen.size() > LARGEST_SLICE || !seen.add(new Key(node, value))) {
      return;
    }
    if (value instanceof Insn.Compute compute) {
      boolean same = exact && compute.oneToOne && compute.inputs.size() == 1;
      compute.inputs.forEach(input -> visit(node, input, same, descent));
    } else if (value instanceof Insn.Cast cast) {
      visit(node, cast.value, exact, descent);
    } else if (value instanceof Insn.Phi phi) {
      phi.inputs.forEach(input -> visit(node, input, exact, descent));
      if (node.body().blockOf(phi).setsFlag()) {
        deciding(node, phi, descent);
      }
    } else if (value instanceof Insn.Call call) {
      call(node, call, exact, descent);
    } else if (value instanceof Insn.Param param && descent != null) {
      if (param.index < descent.call.args.size()) {
        visit(descent.caller, descent.call.args.get(param.index), exact, descent.outer);
      }
    } else if (value instanceof Insn.Param && throughCallers && !node.callers().isEmpty()) {
      oneStepBack(node, value).forEach(arg -> visit(arg.node(), arg.insn(), exact, null));
    } else if (!(value instanceof Insn.Constant)) {
      found.add(new Source(node, value, exact));
    }
  }

  private void call(Node node, Insn.Call call, boolean exact, @Nullable Descent descent) {
    boolean library = node.callees(call).isEmpty();
    for (Node callee : node.callees(call)) {
      library |= callee.isModel();
      if (callee.isModel()) {
        continue;
      }
      Descent inner = new Descent(node, call, descent);
      for (Insn result : callee.body().returned()) {
        visit(callee, result, exact, inner);
        if (result instanceof Insn.Constant && callee.body().blocks().size() <= LARGEST_PREDICATE) {
          callee.body().blocks().forEach(block -> tests(callee, block, inner));
        }
      }
    }
    if (library) {
      found.add(new Source(node, call, exact));
      // An unknown function of a value, such as equals or max, depends on that value.
      if (node.callees(call).isEmpty()) {
        call.args.forEach(arg -> visit(node, arg, false, descent));
      }
    }
  }

  /** A boolean made from a comparison depends on the branches just before its merge. */
  private void deciding(Node node, Insn.Phi phi, @Nullable Descent descent) {
    for (Block before : node.body().blockOf(phi).predecessors()) {
      tests(node, before, descent);
      if (before.branch() == null) {
        before.predecessors().forEach(earlier -> tests(node, earlier, descent));
      }
    }
  }

  private void tests(Node node, Block block, @Nullable Descent descent) {
    Insn.Branch branch = block.branch();
    if (branch != null) {
      visit(node, branch.left, false, descent);
      visit(node, branch.right, false, descent);
    }
  }
}
