package dev.racelint.analysis.order;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A read or write of an object that another thread may reach, with all that is known there. */
public final class SharedAccess {
  final State state;
  final Run run;

  private final Frame frame;
  private final HeapObject object;
  private final FieldRef cell;
  private final Kind kind;
  private final boolean write;
  private final Claim claim;
  private final List<HeldLock> locks;

  /** What is accessed. */
  public enum Kind {
    PLAIN_FIELD,
    VOLATILE_FIELD,
    ARRAY_ELEMENT,
    /** The inner state of a library object that is not thread-safe. */
    UNSAFE_OBJECT,
    /** The inner state of an atomic variable or a concurrent container. */
    ATOMIC_OBJECT
  }

  /** How the thread stands to the object. */
  public enum Claim {
    NONE,
    /** Made here and not yet reachable for others. */
    FRESH,
    /** Removed from a container by this thread. */
    TAKEN,
    /** Made or taken here, and since given away. */
    PUBLISHED
  }

  /** An instruction and the calls that lead to it from the start of its thread. */
  public record Frame(Node node, Insn insn, @Nullable Frame caller) {
    /** How many of the user's methods are on the stack. */
    public int depth() {
      return (node.isPlumbing() ? 0 : 1) + (caller == null ? 0 : caller.depth());
    }

    /** The innermost frame that is in the user's source. */
    public Frame visible() {
      Frame at = this;
      while (at.node.isPlumbing() && at.caller != null) {
        at = at.caller;
      }
      return at;
    }
  }

  SharedAccess(
      Frame frame,
      Run run,
      State state,
      HeapObject object,
      FieldRef cell,
      Kind kind,
      boolean write,
      Claim claim) {
    this.frame = frame;
    this.run = run;
    this.state = state;
    this.object = object;
    this.cell = cell;
    this.kind = kind;
    this.write = write;
    this.claim = claim;
    this.locks = state.locks;
  }

  public Frame frame() {
    return frame;
  }

  public Node node() {
    return frame.node;
  }

  public Insn insn() {
    return frame.insn;
  }

  public AbstractThread thread() {
    return frame.node.thread();
  }

  /** Where its thread entered the code. */
  public AbstractThread.Start start() {
    return run.start;
  }

  public HeapObject object() {
    return object;
  }

  /** The declared field, or {@link FieldRef#ELEMENT} for arrays and library objects. */
  public FieldRef cell() {
    return cell;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isWrite() {
    return write;
  }

  public Claim claim() {
    return claim;
  }

  public List<HeldLock> locks() {
    return locks;
  }

  /** Whether it is reached only by catching an exception in its own method. */
  public boolean isExceptional() {
    return state.exceptional;
  }

  /** The value whose field or state is accessed; null for a static field. */
  public @Nullable Insn base() {
    return baseOf(frame.insn);
  }

  static @Nullable Insn baseOf(Insn insn) {
    if (insn instanceof Insn.Load load) {
      return load.base;
    }
    return insn instanceof Insn.Store store ? store.base : ((Insn.Touch) insn).operand;
  }
}
