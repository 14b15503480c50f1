package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.ir.Insn;
import org.jspecify.annotations.Nullable;

/** Finds the literal that a value is, looking through parameters that have one caller. */
public final class Constants {
  private static final int DEEPEST_CALL = 8;

  private Constants() {}

  /** The number or string, or null if the value is not known to be one. */
  public static @Nullable Object of(Node node, Insn value) {
    Insn.Constant literal = literal(node, value);
    return literal == null ? null : literal.value;
  }

  public static Insn.@Nullable Constant literal(Node start, Insn startValue) {
    Node node = start;
    Insn value = startValue;
    for (int depth = 0; depth < DEEPEST_CALL && value instanceof Insn.Param param; depth++) {
      if (node.callers.size() != 1 || node.external) {
        return null;
      }
      Node.Edge edge = node.callers.get(0);
      if (param.index >= edge.args().size()) {
        return null;
      }
      node = edge.caller();
      value = edge.args().get(param.index);
    }
    return value instanceof Insn.Constant constant ? constant : null;
  }
}
