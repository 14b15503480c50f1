package dev.racelint.analysis.order;

import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;

/** Finds the nodes worth walking: those that synchronize or touch what other threads can reach. */
final class Relevance {
  private Relevance() {}

  static BitSet of(World world, Ownership ownership) {
    BitSet relevant = new BitSet();
    Deque<Node> pending = new ArrayDeque<>();
    for (Node node : world.nodes()) {
      for (Insn insn : node.body().values()) {
        if (matters(world, ownership, node, insn)) {
          pending.add(node);
          break;
        }
      }
    }
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      if (!relevant.get(node.id())) {
        relevant.set(node.id());
        node.callers().forEach(edge -> pending.add(edge.caller()));
      }
    }
    return relevant;
  }

  private static boolean matters(World world, Ownership ownership, Node node, Insn insn) {
    if (insn instanceof Insn.Sync || insn instanceof Insn.Spawn) {
      return true;
    }
    if (insn instanceof Insn.New) {
      return node.objects(insn).stream().anyMatch(ownership::escapes);
    }
    FieldRef named;
    if (insn instanceof Insn.Load load) {
      named = load.field;
    } else if (insn instanceof Insn.Store store) {
      named = store.field;
    } else if (insn instanceof Insn.Touch) {
      named = FieldRef.ELEMENT;
    } else {
      return false;
    }
    for (HeapObject base : world.bases(node, SharedAccess.baseOf(insn))) {
      if (ownership.escapes(base) || (base.isUnknown() && isGuarded(world, named))) {
        return true;
      }
    }
    return false;
  }

  static boolean isGuarded(World world, FieldRef named) {
    FieldInfo field = world.program().field(named);
    return field != null && world.program().isAnnotated(field, Trait.GUARDED_BY);
  }
}
