package dev.racelint.agent.instrument;

import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.hooks.FieldHooks;
import dev.racelint.agent.hooks.ReflectionHooks;
import dev.racelint.agent.hooks.SignalHooks;
import dev.racelint.agent.hooks.ThreadHooks;
import dev.racelint.agent.shadow.Site;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Walks a method and hands each instruction to the rewriter for its kind. */
final class MethodRewriter {
  private static final Hook INITIALIZING = new Hook(FieldHooks.class, "initializing");
  private static final Hook INITIALIZED = new Hook(FieldHooks.class, "initialized");
  private static final Hook CLONED = new Hook(FieldHooks.class, "cloned");
  private static final Hook JOINED = new Hook(ThreadHooks.class, "joined");
  private static final Hook CONSTRUCTED = new Hook(SignalHooks.class, "constructed");
  private static final Hook FINALIZING = new Hook(SignalHooks.class, "finalizing");
  private static final Hook KEPT_REACHABLE = new Hook(SignalHooks.class, "keptReachable");
  private static final Hook HOOK_CLASS = new Hook(ReflectionHooks.class, "hookClass");

  private MethodRewriter() {}

  static void rewrite(Target target, MethodEditor method, @Nullable Site fixedPlace)
      throws AnalyzerException {
    Origins origins = needsOrigins(target, method) ? new Origins(method.owner, method.node) : null;
    int line = 0;
    for (int i = 0; i < method.original.length; i++) {
      AbstractInsnNode instruction = method.original[i];
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (mayMatter(instruction) && (origins == null || origins.isReachable(i))) {
        rewrite(new Step(target, method, origins, i, line, fixedPlace), instruction);
      }
    }
    if ((method.node.access & Opcodes.ACC_SYNCHRONIZED) != 0) {
      MonitorRewriter.rewriteMethod(new Step(target, method, null, 0, 0, fixedPlace));
    }
    if (!target.inJdk() && fixedPlace == null) {
      rewriteSpecialMethod(target, method);
    }
  }

  /** Finding origins is the larger part of a rewrite, so it is left out where nothing uses them. */
  private static boolean needsOrigins(Target target, MethodEditor method) {
    boolean aliases = target.watchesAliases();
    for (int i = 0; i < method.original.length && !target.inJdk(); i++) {
      AbstractInsnNode instruction = method.original[i];
      int opcode = instruction.getOpcode();
      boolean needs;
      if (instruction instanceof FieldInsnNode access) {
        FieldRef field = target.field(access);
        needs =
            method.isConstructor()
                ? target.watches(field) || field.isVolatile() || !field.isKnown()
                : !aliases && access.desc.length() > 1 && target.watches(field);
      } else if (instruction instanceof MethodInsnNode call) {
        needs =
            aliases
                && (call.name.equals("arraycopy")
                    || call.owner.equals("java/util/Arrays")
                    || ContainerRewriter.mayReachContainer(
                        target.classes(), call.owner, call.name));
      } else {
        needs =
            (target.watched() && opcode == Opcodes.MONITORENTER)
                || (aliases && (isArrayLoad(opcode) || isArrayStore(opcode)));
      }
      if (needs) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayMatter(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return (opcode >= Opcodes.GETSTATIC && opcode <= Opcodes.INVOKEINTERFACE)
        || isArrayLoad(opcode)
        || isArrayStore(opcode)
        || opcode == Opcodes.MONITORENTER
        || opcode == Opcodes.MONITOREXIT;
  }

  private static boolean isArrayLoad(int opcode) {
    return opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD;
  }

  private static boolean isArrayStore(int opcode) {
    return opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE;
  }

  private static void rewrite(Step step, AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof FieldInsnNode access) {
      if (step.fixedPlace() == null) {
        FieldRewriter.rewrite(step, access);
      }
    } else if (instruction instanceof MethodInsnNode call) {
      rewriteCall(step, call);
    } else if (isArrayLoad(opcode)) {
      ArrayRewriter.rewriteLoad(step);
    } else if (isArrayStore(opcode)) {
      ArrayRewriter.rewriteStore(step);
    } else if (opcode == Opcodes.MONITORENTER) {
      MonitorRewriter.rewriteEnter(step);
    } else {
      MonitorRewriter.rewriteExit(step);
    }
  }

  private static void rewriteCall(Step step, MethodInsnNode call) {
    boolean onObject = call.getOpcode() != Opcodes.INVOKESTATIC;
    if (onObject) {
      AtomicRewriter.rewrite(step, call);
    }
    if (onObject && MonitorRewriter.isWait(call.name, call.desc)) {
      MonitorRewriter.rewriteWait(step, call);
    }
    if (step.target().inJdk()) {
      return;
    }
    if (onObject && call.name.equals("clone") && call.desc.equals("()Ljava/lang/Object;")) {
      if (!call.owner.startsWith("[")) {
        step.after(new Code().op(Opcodes.DUP).call(CLONED));
      }
    } else if (onObject && call.name.equals("isAlive") && call.desc.equals("()Z")) {
      // Early updates of JDK 17 have a native isAlive, which cannot be hooked inside.
      step.before(new Code().op(Opcodes.DUP));
      step.after(new Code().op(Opcodes.SWAP).call(JOINED));
    } else if (call.name.equals("reachabilityFence") && call.owner.startsWith("java/")) {
      step.before(new Code().call(KEPT_REACHABLE));
    } else if (step.target().watched()) {
      ArrayRewriter.rewriteCall(step, call);
      ContainerRewriter.rewrite(step, call);
    }
  }

  private static void rewriteSpecialMethod(Target target, MethodEditor method) {
    MethodNode node = method.node;
    if (node.name.equals("<clinit>")) {
      method.surround(method.ownClass(new Code()).call(INITIALIZING), INITIALIZED, true);
    } else if (method.isConstructor()) {
      if (target.classes().mayFinalize(method.owner.name) && keepsThis(method)) {
        for (AbstractInsnNode exit : method.returns()) {
          method.before(exit, new Code().loadObject(0).call(CONSTRUCTED));
        }
      }
    } else if (method.isStatic()) {
      return;
    } else if (node.name.equals("finalize") && node.desc.equals("()V")) {
      // An empty finalizer must stay empty, or the JVM would start to run it.
      if (method.returns().size() != 1 || realInstructions(method) > 1) {
        method.atEntry(new Code().loadObject(0).call(FINALIZING));
      }
    } else if (node.name.equals("loadClass")) {
      exposeHooks(method);
    }
  }

  private static int realInstructions(MethodEditor method) {
    int count = 0;
    for (AbstractInsnNode instruction : method.original) {
      count += instruction.getOpcode() >= 0 ? 1 : 0;
    }
    return count;
  }

  /** Optimizers reuse the variable of {@code this}, or drop it from frames. */
  private static boolean keepsThis(MethodEditor method) {
    for (AbstractInsnNode instruction : method.original) {
      if (instruction instanceof VarInsnNode variable
          ? variable.var == 0 && variable.getOpcode() >= Opcodes.ISTORE
          : instruction instanceof FrameNode frame
              && (frame.local.isEmpty() || Opcodes.TOP.equals(frame.local.get(0)))) {
        return false;
      }
    }
    return true;
  }

  private static void exposeHooks(MethodEditor method) {
    Object[] locals;
    if (method.node.desc.equals("(Ljava/lang/String;)Ljava/lang/Class;")) {
      locals = new Object[] {method.owner.name, "java/lang/String"};
    } else if (method.node.desc.equals("(Ljava/lang/String;Z)Ljava/lang/Class;")) {
      locals = new Object[] {method.owner.name, "java/lang/String", Opcodes.INTEGER};
    } else {
      return;
    }
    LabelNode other = new LabelNode();
    Code code = new Code().loadObject(1).call(HOOK_CLASS).op(Opcodes.DUP);
    code.add(new JumpInsnNode(Opcodes.IFNULL, other));
    code.op(Opcodes.ARETURN).add(other);
    method.atEntry(method.frame(code, locals, "java/lang/Class").op(Opcodes.POP));
  }
}
