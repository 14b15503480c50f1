package dev.racelint.analysis.order;

import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import java.util.Arrays;

/** Tells how often one run of a thread executes an instruction, as a depth of loops. */
public final class Repeats {
  private static final int UNSEEN = -1;

  private final int[] depths;

  Repeats(World world) {
    depths = new int[world.nodes().size()];
    Arrays.fill(depths, UNSEEN);
    // Callers are mostly made before their callees, so this order keeps the recursion shallow.
    world.nodes().forEach(this::depth);
  }

  /** 0 if at most once. */
  public int depth(Node node, Insn insn) {
    boolean perElement =
        insn instanceof Insn.Call call && call.kind == Insn.Call.Kind.REPEATED_CALLBACK;
    return depth(node) + node.body().blockOf(insn).loops().size() + (perElement ? 1 : 0);
  }

  /** 0 if each run of its thread makes at most one. */
  public int depth(HeapObject object) {
    Node node = object.node();
    Insn site = object.site();
    int depth = node == null || site == null ? 0 : depth(node, site);
    return object.isSummary() ? Math.max(depth, 1) : depth;
  }

  private int depth(Node node) {
    if (depths[node.id()] != UNSEEN) {
      return depths[node.id()];
    }
    depths[node.id()] = 1;
    int depth = 0;
    int calls = 0;
    for (Node.Edge edge : node.callers()) {
      if (edge.site() instanceof Insn.Call) {
        depth = Math.max(depth, depth(edge.caller(), edge.site()));
        calls++;
      }
    }
    // However many constructors lead to this one, it runs once for its object.
    boolean several = calls > 1 && !node.body().method().isConstructor();
    depths[node.id()] = several ? Math.max(depth, 1) : depth;
    return depths[node.id()];
  }
}
