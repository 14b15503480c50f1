package dev.racelint.analysis.lift;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import sootup.core.graph.BasicBlock;
import sootup.core.graph.ControlFlowGraph;
import sootup.core.jimple.common.expr.JNeExpr;
import sootup.core.jimple.common.stmt.JIfStmt;
import sootup.core.jimple.common.stmt.Stmt;

/** Numbers Jimple's reachable blocks in reverse postorder, the same way on every run. */
final class BlockOrder {
  private final List<BasicBlock<?>> blocks = new ArrayList<>();
  private final IdentityHashMap<BasicBlock<?>, Integer> numbers = new IdentityHashMap<>();
  private final List<Edge> edges = new ArrayList<>();

  record Edge(int from, int to, boolean exceptional) {}

  BlockOrder(ControlFlowGraph<?> graph) {
    visit(graph.getStartingStmtBlock());
    Collections.reverse(blocks);
    for (int i = 0; i < blocks.size(); i++) {
      numbers.put(blocks.get(i), i);
    }
    for (int i = 0; i < blocks.size(); i++) {
      for (BasicBlock<?> successor : successors(blocks.get(i))) {
        edges.add(new Edge(i, number(successor), false));
      }
      for (BasicBlock<?> handler : handlers(blocks.get(i))) {
        edges.add(new Edge(i, number(handler), true));
      }
    }
  }

  /** The blocks that catch a TimeoutException and nothing else. */
  List<Integer> timeoutHandlers() {
    Map<Integer, Boolean> only = new TreeMap<>();
    for (BasicBlock<?> block : blocks) {
      block
          .getExceptionalSuccessors()
          .forEach(
              (type, to) ->
                  only.merge(
                      number(to),
                      type.getClassName().equals("TimeoutException"),
                      Boolean::logicalAnd));
    }
    return only.keySet().stream().filter(only::get).toList();
  }

  int size() {
    return blocks.size();
  }

  List<Stmt> statements(int block) {
    return blocks.get(block).getStmts();
  }

  /** Sorted by source block. The first edge of an equality test is the one taken if equal. */
  List<Edge> edges() {
    return edges;
  }

  private int number(BasicBlock<?> block) {
    return Objects.requireNonNull(numbers.get(block));
  }

  private void visit(BasicBlock<?> block) {
    if (numbers.put(block, 0) != null) {
      return;
    }
    for (BasicBlock<?> handler : handlers(block)) {
      visit(handler);
    }
    List<? extends BasicBlock<?>> successors = block.getSuccessors();
    for (int i = successors.size() - 1; i >= 0; i--) {
      visit(successors.get(i));
    }
    blocks.add(block);
  }

  /** Jimple lists the branch not taken first. */
  private static List<? extends BasicBlock<?>> successors(BasicBlock<?> block) {
    List<? extends BasicBlock<?>> successors = block.getSuccessors();
    return block.getTail() instanceof JIfStmt test && !(test.getCondition() instanceof JNeExpr)
        ? List.of(successors.get(1), successors.get(0))
        : successors;
  }

  private static Collection<BasicBlock<?>> handlers(BasicBlock<?> block) {
    if (block.getExceptionalSuccessors().isEmpty()) {
      return List.of();
    }
    Map<String, BasicBlock<?>> byType = new TreeMap<>();
    block.getExceptionalSuccessors().forEach((type, to) -> byType.put(type.toString(), to));
    return byType.values();
  }
}
