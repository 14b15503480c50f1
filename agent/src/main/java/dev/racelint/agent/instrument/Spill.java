package dev.racelint.agent.instrument;

import org.objectweb.asm.Type;

/** Operands moved to spare local variables, so that a hook can get at those beneath them. */
final class Spill {
  private final Type[] types;
  private final int[] locals;

  Spill(MethodEditor method, Type... types) {
    this.types = types;
    locals = new int[types.length];
    int size = 0;
    for (int i = 0; i < types.length; i++) {
      locals[i] = method.firstSpareLocal + size;
      size += types[i].getSize();
    }
    method.node.maxLocals = Math.max(method.node.maxLocals, method.firstSpareLocal + size);
  }

  /** Starts code that pops the operands. */
  Code save() {
    Code code = new Code();
    for (int i = types.length - 1; i >= 0; i--) {
      code.store(types[i], locals[i]);
    }
    return code;
  }

  Code load(Code code, int operand) {
    return code.load(types[operand], locals[operand]);
  }

  Code restore(Code code) {
    for (int i = 0; i < types.length; i++) {
      load(code, i);
    }
    return code;
  }
}
