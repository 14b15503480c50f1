package dev.racelint.agent.instrument;

import dev.racelint.agent.hooks.ThreadHooks;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * A hook in a method of the JDK. The hook's parameters say what it is given: a {@code long} is the
 * method's result, or 1 if it has none, and an object is {@code this}, or null in a static method.
 *
 * @param member the method called or the field stored, for the placements that name one
 */
record Row(Set<String> methods, Placement placement, String member, Hook hook) {
  private static final Hook QUIET_UNTIL = new Hook(ThreadHooks.class, "quietUntil");

  enum Placement {
    ENTRY,
    /** At entry, with the first argument after, or in place of, {@code this}. */
    ARGUMENT,
    /** At entry of a static method; the hook's result replaces the first argument. */
    REPLACE_ARGUMENT,
    /** Before each return; not when an exception ends the method. */
    EXIT,
    /** Before each return, with the object returned. A result of the hook's replaces it. */
    RESULT,
    /** For the whole of the method, the thread is quiet. */
    QUIET,
    BEFORE_CALL,
    AFTER_CALL,
    /** Before a store to a field, with the value. A result of the hook's replaces it. */
    STORE
  }

  void apply(MethodEditor method) {
    if (!methods.contains(method.node.name)) {
      return;
    }
    switch (placement) {
      case ENTRY -> method.atEntry(withThis(method, new Code()));
      case ARGUMENT -> {
        Code code =
            Type.getArgumentCount(hook.descriptor) == 2 ? new Code().loadObject(0) : new Code();
        method.atEntry(code.loadObject(1).call(hook));
      }
      case REPLACE_ARGUMENT -> {
        Type type = Type.getReturnType(hook.descriptor);
        method.atEntry(new Code().load(type, 0).call(hook).store(type, 0));
      }
      case QUIET -> method.surround(new Code().call(hook), QUIET_UNTIL, false);
      case EXIT, RESULT -> {
        for (AbstractInsnNode exit : method.returns()) {
          method.before(
              exit, placement == Placement.RESULT ? withTop() : withThis(method, result(exit)));
        }
      }
      case BEFORE_CALL, AFTER_CALL, STORE -> applyAtMembers(method);
    }
  }

  private void applyAtMembers(MethodEditor method) {
    for (AbstractInsnNode instruction : method.original) {
      if (placement == Placement.STORE) {
        if (instruction instanceof FieldInsnNode field
            && field.getOpcode() == Opcodes.PUTFIELD
            && field.name.equals(member)) {
          method.before(field, withTop());
        }
      } else if (instruction instanceof MethodInsnNode call && call.name.equals(member)) {
        if (placement == Placement.BEFORE_CALL) {
          method.before(call, withThis(method, new Code()));
        } else {
          method.after(call, withThis(method, new Code()));
        }
      }
    }
  }

  private Code withTop() {
    return (hook.descriptor.endsWith("V") ? new Code().op(Opcodes.DUP) : new Code()).call(hook);
  }

  private Code result(AbstractInsnNode exit) {
    if (!hook.descriptor.startsWith("(J")) {
      return new Code();
    }
    return switch (exit.getOpcode()) {
      case Opcodes.IRETURN -> new Code().op(Opcodes.DUP, Opcodes.I2L);
      case Opcodes.LRETURN -> new Code().op(Opcodes.DUP2);
      default -> new Code().op(Opcodes.LCONST_1);
    };
  }

  private Code withThis(MethodEditor method, Code code) {
    if (!hook.descriptor.contains("Ljava/lang/Object;)")) {
      return code.call(hook);
    }
    return (method.isStatic() ? code.op(Opcodes.ACONST_NULL) : code.loadObject(0)).call(hook);
  }
}
