package dev.racelint.agent.instrument;

import dev.racelint.agent.hooks.ArrayHooks;
import dev.racelint.agent.shadow.Site;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** Hooks accesses to array elements, one at a time or in bulk. */
final class ArrayRewriter {
  private static final Hook READ = new Hook(ArrayHooks.class, "read");
  private static final Hook WRITE = new Hook(ArrayHooks.class, "write");
  private static final Hook READ_RANGE = new Hook(ArrayHooks.class, "readRange");
  private static final Hook WRITE_RANGE = new Hook(ArrayHooks.class, "writeRange");
  private static final Hook WRITE_ALL = new Hook(ArrayHooks.class, "writeAll");

  private ArrayRewriter() {}

  static void rewriteLoad(Step step) {
    if (step.watchesContents(1)) {
      step.before(new Code().op(Opcodes.DUP2).site(step.withHolder(step.place(), 1)).call(READ));
    }
  }

  static void rewriteStore(Step step) {
    if (step.watchesContents(2)) {
      Spill value = new Spill(step.method(), elementType(step.instruction().getOpcode()));
      Site site = step.withHolder(step.place(), 2);
      step.before(value.restore(value.save().op(Opcodes.DUP2).site(site).call(WRITE)));
    }
  }

  private static Type elementType(int store) {
    return switch (store) {
      case Opcodes.LASTORE -> Type.LONG_TYPE;
      case Opcodes.FASTORE -> Type.FLOAT_TYPE;
      case Opcodes.DASTORE -> Type.DOUBLE_TYPE;
      case Opcodes.AASTORE -> Type.getType(Object.class);
      default -> Type.INT_TYPE;
    };
  }

  static void rewriteCall(Step step, MethodInsnNode call) {
    if (call.owner.equals("java/lang/System") && call.name.equals("arraycopy")) {
      rewriteCopy(step, call);
    } else if (call.owner.equals("java/util/Arrays")
        && (call.name.equals("fill") || call.name.equals("sort"))) {
      rewriteOverwrite(step, call);
    }
  }

  private static void rewriteCopy(Step step, MethodInsnNode call) {
    boolean source = step.watchesContents(4);
    boolean target = step.watchesContents(2);
    if (!source && !target) {
      return;
    }
    Spill arguments = new Spill(step.method(), Type.getArgumentTypes(call.desc));
    Code code = arguments.save();
    if (source) {
      arguments.load(arguments.load(arguments.load(code, 0), 1), 4);
      code.site(step.withHolder(step.place(), 4)).call(READ_RANGE);
    }
    if (target) {
      arguments.load(arguments.load(arguments.load(code, 2), 3), 4);
      code.site(step.withHolder(step.place(), 2)).call(WRITE_RANGE);
    }
    step.before(arguments.restore(code));
  }

  private static void rewriteOverwrite(Step step, MethodInsnNode call) {
    Type[] types = Type.getArgumentTypes(call.desc);
    if (!step.watchesContents(types.length - 1)) {
      return;
    }
    Spill arguments = new Spill(step.method(), types);
    Code code = arguments.load(arguments.save(), 0);
    boolean ranged = types.length >= 3;
    if (ranged) {
      arguments.load(arguments.load(arguments.load(code, 1), 2), 1).op(Opcodes.ISUB);
    }
    code.site(step.withHolder(step.place(), types.length - 1));
    step.before(arguments.restore(code.call(ranged ? WRITE_RANGE : WRITE_ALL)));
  }
}
