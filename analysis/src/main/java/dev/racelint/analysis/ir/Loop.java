package dev.racelint.analysis.ir;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** A natural loop. */
public final class Loop {
  private final Block header;
  private final BitSet members = new BitSet();

  private Loop(Block header) {
    this.header = header;
  }

  public Block header() {
    return header;
  }

  public boolean contains(int block) {
    return members.get(block);
  }

  /** Tells each block which loops it is in. */
  static void findAll(List<Block> blocks) {
    for (Block header : blocks) {
      Deque<Block> pending = new ArrayDeque<>(0);
      for (Block from : header.predecessors) {
        // The handler that releases a monitor covers itself, which is no loop.
        if (from.index >= header.index && from.successors.contains(header)) {
          pending.add(from);
        }
      }
      if (pending.isEmpty()) {
        continue;
      }
      Loop loop = new Loop(header);
      loop.add(header);
      while (!pending.isEmpty()) {
        Block block = pending.remove();
        if (block.index > header.index && !loop.contains(block.index)) {
          loop.add(block);
          pending.addAll(block.predecessors);
        }
      }
    }
  }

  private void add(Block block) {
    members.set(block.index);
    block.loops.add(this);
  }
}
