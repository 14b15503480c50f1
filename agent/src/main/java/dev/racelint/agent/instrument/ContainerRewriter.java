package dev.racelint.agent.instrument;

import dev.racelint.agent.classes.ClassIndex;
import dev.racelint.agent.classes.UnsafeTypes;
import dev.racelint.agent.hooks.CallSite;
import dev.racelint.agent.hooks.ContainerHooks;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** Hooks calls that may reach an object that is not thread-safe. */
final class ContainerRewriter {
  private static final Hook CALL = new Hook(ContainerHooks.class, "call");
  private static final Hook CALL_AT = new Hook(ContainerHooks.class, "callAt");
  private static final Hook CALL_WITH = new Hook(ContainerHooks.class, "callWith");

  private ContainerRewriter() {}

  static boolean mayReachContainer(ClassIndex classes, String owner, String method) {
    if (!UnsafeTypes.isOperation(method) || owner.startsWith("[")) {
      return false;
    }
    String ancestor = classes.jdkAncestor(owner);
    return ancestor != null && UnsafeTypes.mayBeUnsafe(ancestor);
  }

  static void rewrite(Step step, MethodInsnNode call) {
    if (call.getOpcode() == Opcodes.INVOKESTATIC
        || !mayReachContainer(step.target().classes(), call.owner, call.name)) {
      return;
    }
    Type[] types = Type.getArgumentTypes(call.desc);
    if (!step.watchesContents(types.length)) {
      return;
    }
    CallSite site =
        new CallSite(step.place(), call.name, call.getOpcode() == Opcodes.INVOKESPECIAL);
    Spill arguments = new Spill(step.method(), types);
    Code code = arguments.save().op(Opcodes.DUP);
    int key = site.isKeyed() && types.length > 0 ? types[0].getSort() : Type.VOID;
    Hook hook = key == Type.INT ? CALL_AT : key == Type.OBJECT ? CALL_WITH : CALL;
    if (hook != CALL) {
      arguments.load(code, 0);
    }
    step.before(arguments.restore(code.site(step.withHolder(site, types.length)).call(hook)));
  }
}
