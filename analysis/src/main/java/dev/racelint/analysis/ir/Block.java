package dev.racelint.analysis.ir;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A basic block. Blocks are numbered in reverse postorder, so a back edge goes to no later one. */
public final class Block {
  final int index;
  final List<Insn> effects = new ArrayList<>();
  final List<Block> successors = new ArrayList<>(2);
  final List<Block> handlers = new ArrayList<>(0);
  final List<Block> predecessors = new ArrayList<>(2);
  final List<Loop> loops = new ArrayList<>(0);
  boolean setsFlag;
  boolean catchesTimeout;

  Block(int index) {
    this.index = index;
  }

  public int index() {
    return index;
  }

  /** Its instructions in order, without those that only name a value. */
  public List<Insn> effects() {
    return effects;
  }

  public List<Block> successors() {
    return successors;
  }

  /** Where an exception thrown in it is caught. */
  public List<Block> handlers() {
    return handlers;
  }

  /** The blocks that lead here, normally or by an exception. */
  public List<Block> predecessors() {
    return predecessors;
  }

  /** The loops it is in, outermost first. */
  public List<Loop> loops() {
    return loops;
  }

  /** Whether paths merge here with a boolean that remembers which was taken. */
  public boolean setsFlag() {
    return setsFlag;
  }

  public boolean catchesTimeout() {
    return catchesTimeout;
  }

  public Insn.@Nullable Branch branch() {
    return !effects.isEmpty() && effects.get(effects.size() - 1) instanceof Insn.Branch branch
        ? branch
        : null;
  }
}
