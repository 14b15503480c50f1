package dev.racelint.agent.instrument;

import dev.racelint.agent.hooks.AtomicHooks;
import dev.racelint.agent.hooks.HandleSite;
import dev.racelint.agent.hooks.Sites;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** Hooks calls on {@code VarHandle} and {@code Unsafe} by their access mode. */
final class AtomicRewriter {
  private static final String VAR_HANDLE = "java/lang/invoke/VarHandle";
  private static final Hook ACQUIRE_AT = new Hook(AtomicHooks.class, "acquireAt");
  private static final Hook RELEASE_AT = new Hook(AtomicHooks.class, "releaseAt");
  private static final Hook ACQUIRE_VIA = new Hook(AtomicHooks.class, "acquireVia");
  private static final Hook RELEASE_VIA = new Hook(AtomicHooks.class, "releaseVia");

  private AtomicRewriter() {}

  private static boolean isUnsafe(String owner) {
    return owner.equals("jdk/internal/misc/Unsafe") || owner.equals("sun/misc/Unsafe");
  }

  static boolean isFence(MethodInsnNode call) {
    return call.name.endsWith("Fence") && (call.owner.equals(VAR_HANDLE) || isUnsafe(call.owner));
  }

  static void rewrite(Step step, MethodInsnNode call) {
    boolean handle = call.owner.equals(VAR_HANDLE);
    if (!handle && !(isUnsafe(call.owner) && call.desc.startsWith("(Ljava/lang/Object;J"))) {
      return;
    }
    String name = call.name;
    boolean compares = name.startsWith("compareAnd") || name.startsWith("weakCompareAnd");
    boolean updates = compares || name.startsWith("getAnd");
    boolean reads = updates || (name.startsWith("get") && !name.equals("getClass"));
    boolean writes = updates || name.startsWith("set") || name.startsWith("put");
    boolean strong =
        name.endsWith("Volatile")
            || name.startsWith("putOrdered")
            || (updates
                && !name.endsWith("Plain")
                && !name.endsWith("Acquire")
                && !name.endsWith("Release"));
    // With a fence, or a dependent load, a plain access orders as well. The JDK relies on both.
    boolean fenced = step.target().usesFences();
    boolean acquires =
        reads && (strong || fenced || step.target().inJdk() || name.endsWith("Acquire"));
    boolean releases = writes && (strong || fenced || name.endsWith("Release"));
    if (handle && (acquires || releases)) {
      rewriteHandle(step, call, compares ? 2 : writes ? 1 : 0, acquires, releases);
    } else if (acquires || releases) {
      rewriteUnsafe(step, call, acquires, releases);
    }
  }

  private static void rewriteUnsafe(
      Step step, MethodInsnNode call, boolean acquires, boolean releases) {
    Spill arguments = new Spill(step.method(), Type.getArgumentTypes(call.desc));
    Code before = arguments.save();
    if (releases) {
      arguments.load(arguments.load(before, 0), 1).call(RELEASE_AT);
    }
    step.before(arguments.restore(before));
    if (acquires) {
      step.after(arguments.load(arguments.load(new Code(), 0), 1).call(ACQUIRE_AT));
    }
  }

  private static void rewriteHandle(
      Step step, MethodInsnNode call, int values, boolean acquires, boolean releases) {
    Type[] types = Type.getArgumentTypes("(L" + VAR_HANDLE + ";" + call.desc.substring(1));
    int coordinates = types.length - 1 - values;
    Spill operands = new Spill(step.method(), types);
    int site = Sites.register(new HandleSite(step.place()));
    Code before = operands.save();
    if (releases) {
      address(before, operands, types, coordinates).push(site).call(RELEASE_VIA);
    }
    step.before(operands.restore(before));
    if (acquires) {
      step.after(address(new Code(), operands, types, coordinates).push(site).call(ACQUIRE_VIA));
    }
  }

  /** Pushes the handle, its receiver or null, and its index or 0. */
  private static Code address(Code code, Spill operands, Type[] types, int coordinates) {
    operands.load(code, 0);
    if (coordinates >= 1 && types[1].getSort() >= Type.ARRAY) {
      operands.load(code, 1);
    } else {
      code.op(Opcodes.ACONST_NULL);
    }
    return coordinates >= 2 && types[2].getSort() <= Type.INT
        ? operands.load(code, 2)
        : code.op(Opcodes.ICONST_0);
  }
}
