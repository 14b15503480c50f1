package dev.racelint.analysis.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Assembles a {@link Body}. */
public final class BodyBuilder {
  private final Body.Kind kind;
  private final MethodRef method;
  private final List<Insn.Param> params = new ArrayList<>();
  private final List<Block> blocks = new ArrayList<>();
  private final List<Insn> values = new ArrayList<>();
  private int block;
  private int line;

  /** The blocks must be numbered in reverse postorder. */
  public BodyBuilder(Body.Kind kind, MethodRef method, int blockCount) {
    this.kind = kind;
    this.method = method;
    for (int i = 0; i < blockCount; i++) {
      blocks.add(new Block(i));
    }
  }

  public Insn.Param param(String descriptor) {
    Insn.Param param = value(new Insn.Param(params.size(), descriptor));
    params.add(param);
    return param;
  }

  /** Sets where the next instructions go. */
  public void moveTo(int block, int line) {
    this.block = block;
    this.line = line;
  }

  /** Adds an instruction that only names a value. */
  public <T extends Insn> T value(T insn) {
    return place(insn, block);
  }

  /** Adds an instruction whose place in the order matters. */
  public <T extends Insn> T effect(T insn) {
    blocks.get(block).effects.add(insn);
    return value(insn);
  }

  public Insn.Phi phi(int block) {
    return place(new Insn.Phi(), block);
  }

  /** A value about which nothing is known. */
  public Insn unknown() {
    return value(new Insn.Compute(List.of(), false));
  }

  public void edge(int from, int to, boolean exceptional) {
    Block source = blocks.get(from);
    (exceptional ? source.handlers : source.successors).add(blocks.get(to));
    blocks.get(to).predecessors.add(source);
  }

  public void markTimeoutHandler(int block) {
    blocks.get(block).catchesTimeout = true;
  }

  public Body build() {
    Loop.findAll(blocks);
    for (Insn insn : values) {
      if (insn instanceof Insn.Phi phi && isFlag(phi)) {
        blocks.get(phi.block).setsFlag = true;
      }
    }
    return new Body(kind, method, params, blocks, values);
  }

  private boolean isFlag(Insn.Phi phi) {
    Block at = blocks.get(phi.block);
    if (!at.loops.isEmpty() && at.loops.get(at.loops.size() - 1).header() == at) {
      return false;
    }
    boolean literal = false;
    for (Insn input : phi.inputs) {
      if (input instanceof Insn.Constant constant) {
        literal |= Objects.equals(constant.value, 0) || Objects.equals(constant.value, 1);
      } else if (input instanceof Insn.Compute) {
        return false;
      }
    }
    return literal;
  }

  private <T extends Insn> T place(T insn, int block) {
    insn.id = values.size();
    insn.block = block;
    insn.line = line;
    values.add(insn);
    return insn;
  }
}
