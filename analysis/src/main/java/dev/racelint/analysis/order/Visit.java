package dev.racelint.analysis.order;

import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.pointsto.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node walked from one state. */
final class Visit {
  final Node node;
  final State entry;

  /** What each block did in the last round, which is the one that counts. */
  final List<List<Step>> steps;

  boolean finished;

  /** Null if it never returns. */
  @Nullable State exit;

  /** An access, a spawn, a call of {@code callee}, or the sending of {@code signals}. */
  record Step(Insn insn, State state, @Nullable Visit callee, Ids signals) {}

  Visit(Node node, State entry) {
    this.node = node;
    this.entry = entry;
    steps = new ArrayList<>(Collections.nCopies(node.body().blocks().size(), List.of()));
  }
}
