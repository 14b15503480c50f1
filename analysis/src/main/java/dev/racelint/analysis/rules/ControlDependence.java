package dev.racelint.analysis.rules;

import com.ibm.wala.util.graph.Graph;
import com.ibm.wala.util.graph.dominators.Dominators;
import com.ibm.wala.util.graph.impl.SlowSparseNumberedGraph;
import dev.racelint.analysis.ir.Block;
import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.Insn;
import java.util.ArrayList;
import java.util.List;

/** Finds the branches that decide whether a block runs. */
final class ControlDependence {
  private static final int EXIT = -1;

  private final Body body;
  private final Dominators<Integer> postDominators;

  ControlDependence(Body body) {
    this.body = body;
    Graph<Integer> reversed = SlowSparseNumberedGraph.make();
    reversed.addNode(EXIT);
    body.blocks().forEach(block -> reversed.addNode(block.index()));
    for (Block block : body.blocks()) {
      // The end of a round counts as an exit, which also gives an endless loop one.
      boolean ends = block.successors().isEmpty();
      for (Block next : block.successors()) {
        if (next.index() > block.index()) {
          reversed.addEdge(next.index(), block.index());
        } else {
          ends = true;
        }
      }
      if (ends) {
        reversed.addEdge(EXIT, block.index());
      }
    }
    postDominators = Dominators.make(reversed, EXIT);
  }

  /** The branches that the block depends on, directly or through other branches. */
  List<Insn.Branch> controlling(int block) {
    List<Insn.Branch> found = new ArrayList<>();
    List<Integer> dependents = new ArrayList<>(List.of(block));
    for (int at = block - 1; at >= 0; at--) {
      Block candidate = body.blocks().get(at);
      Insn.Branch branch = candidate.branch();
      if (branch != null && dependents.stream().anyMatch(each -> decides(candidate, each))) {
        found.add(branch);
        dependents.add(at);
      }
    }
    return found;
  }

  private boolean decides(Block branching, int block) {
    return !postDominators.isDominatedBy(branching.index(), block)
        && branching.successors().stream()
            .anyMatch(
                next ->
                    next.index() > branching.index()
                        && postDominators.isDominatedBy(next.index(), block));
  }
}
