package dev.racelint.analysis.order;

import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.pointsto.Node;

/**
 * An instruction in a node, as the origin of a value.
 *
 * @param exact whether the value is this very one, rather than computed from it
 */
public record Source(Node node, Insn insn, boolean exact) {
  Source(Node node, Insn insn) {
    this(node, insn, true);
  }
}
