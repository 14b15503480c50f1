package dev.racelint.analysis.ir;

import java.util.ArrayList;
import java.util.List;

/**
 * The code of a method, a model or a lambda's call. Compared by identity.
 *
 * <p>Only {@link Kind#METHOD} bodies exist in the user's source.
 */
public final class Body {
  private final Kind kind;
  private final MethodRef method;
  private final List<Insn.Param> params;
  private final List<Block> blocks;
  private final List<Insn> values;
  private final List<Insn> returned = new ArrayList<>(1);
  private final boolean allocates;
  private final boolean returns;

  /** Where the code comes from. */
  public enum Kind {
    METHOD,
    /** A row of the library tables. */
    MODEL,
    /** Passes a lambda's captures and arguments on to the method behind it. */
    LAMBDA
  }

  Body(Kind kind, MethodRef method, List<Insn.Param> params, List<Block> blocks, List<Insn> all) {
    this.kind = kind;
    this.method = method;
    this.params = params;
    this.blocks = blocks;
    this.values = all;
    boolean anyNew = false;
    boolean anyReturn = false;
    for (Insn insn : all) {
      anyReturn |= insn instanceof Insn.Return;
      anyNew |=
          insn instanceof Insn.New made
              && !made.type.endsWith("Exception")
              && !made.type.equals("java/lang/StringBuilder");
      if (insn instanceof Insn.Return exit && exit.value != null) {
        returned.add(exit.value);
      }
    }
    allocates = anyNew;
    returns = anyReturn;
  }

  public Kind kind() {
    return kind;
  }

  /** For a model, the method as it was called; for a lambda, the method it implements. */
  public MethodRef method() {
    return method;
  }

  public List<Insn.Param> params() {
    return params;
  }

  public List<Block> blocks() {
    return blocks;
  }

  /** Every instruction. */
  public List<Insn> values() {
    return values;
  }

  public List<Insn> returned() {
    return returned;
  }

  /** Whether it makes objects, other than to build a message or to throw. */
  public boolean allocates() {
    return allocates;
  }

  public boolean alwaysThrows() {
    return !returns;
  }

  public Block blockOf(Insn insn) {
    return blocks.get(insn.block());
  }

  /** Whether it is a model that synchronizes in this way. */
  public boolean has(SyncKind kind) {
    for (Insn insn : this.kind == Kind.MODEL ? values : List.<Insn>of()) {
      if (insn instanceof Insn.Sync sync && sync.kind == kind) {
        return true;
      }
    }
    return false;
  }
}
