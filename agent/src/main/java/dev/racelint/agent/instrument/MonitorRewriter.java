package dev.racelint.agent.instrument;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.racelint.agent.hooks.MonitorHooks;
import dev.racelint.agent.hooks.Sites;
import dev.racelint.agent.shadow.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Hooks synchronized blocks and methods, and {@code wait}. */
final class MonitorRewriter {
  private static final Hook FIND = new Hook(MonitorHooks.class, "find");
  private static final Hook ENTERED = new Hook(MonitorHooks.class, "entered");
  private static final Hook EXITING = new Hook(MonitorHooks.class, "exiting");
  private static final Hook METHOD_ENTERED = new Hook(MonitorHooks.class, "methodEntered");
  private static final Hook METHOD_EXITING = new Hook(MonitorHooks.class, "methodExiting");
  private static final Hook WAITING = new Hook(MonitorHooks.class, "waiting");
  private static final Hook WOKE = new Hook(MonitorHooks.class, "woke");

  private MonitorRewriter() {}

  private static int site(Step step, @Nullable String name) {
    if (step.target().inJdk()) {
      return MonitorHooks.IN_JDK;
    }
    Site site = step.place();
    site.label = name;
    return Sites.register(site);
  }

  static void rewriteEnter(Step step) {
    int site = site(step, Origin.name(step.operand(0)));
    // monitor -> monitor, cell, monitor
    step.before(new Code().op(DUP, DUP).push(site).call(FIND).op(SWAP));
    step.method().afterMonitorEnter(step.instruction(), new Code().push(site).call(ENTERED));
  }

  static void rewriteExit(Step step) {
    for (TryCatchBlockNode block : step.method().node.tryCatchBlocks) {
      if (MethodEditor.unlockIn(block) == step.instruction()) {
        divert(step.method(), block.handler, (VarInsnNode) step.instruction().getPrevious());
        return;
      }
    }
    step.before(new Code().op(DUP).call(EXITING));
  }

  /**
   * The handler that unlocks after an exception also guards itself. A hook in it could loop for
   * ever on a full stack, and keeps the method from being compiled. So exceptions first go to a new
   * handler, which calls the hook and throws them on to the old one.
   */
  private static void divert(MethodEditor method, LabelNode handler, VarInsnNode loadMonitor) {
    InsnList instructions = method.node.instructions;
    List<TryCatchBlockNode> blocks = method.node.tryCatchBlocks;
    LabelNode diversion = new LabelNode();
    LabelNode end = new LabelNode();
    int at = instructions.indexOf(handler);
    for (int i = 0; i < blocks.size(); i++) {
      TryCatchBlockNode block = blocks.get(i);
      if (block.handler == handler && block.start != handler) {
        if (instructions.indexOf(block.start) < at && instructions.indexOf(block.end) > at) {
          blocks.add(i + 1, new TryCatchBlockNode(handler, block.end, handler, null));
          block.end = handler;
        }
        block.handler = diversion;
      }
    }
    Code code = new Code().add(diversion);
    for (AbstractInsnNode next = handler; next.getOpcode() < 0; next = next.getNext()) {
      if (next instanceof FrameNode frame) {
        method.frame(code, frame.local.toArray(), "java/lang/Throwable");
      }
    }
    method.atEnd(code.loadObject(loadMonitor.var).call(EXITING).op(Opcodes.ATHROW).add(end));
    blocks.add(new TryCatchBlockNode(diversion, end, handler, null));
  }

  static void rewriteMethod(Step first) {
    MethodEditor method = first.method();
    Code entry = method.isStatic() ? method.ownClass(new Code()) : new Code().loadObject(0);
    String name = method.isStatic() ? Origin.className(method.owner.name) : "this";
    method.surround(entry.push(site(first, name)).call(METHOD_ENTERED), METHOD_EXITING, false);
  }

  static boolean isWait(String name, String descriptor) {
    return name.equals("wait")
        && (descriptor.equals("()V") || descriptor.equals("(J)V") || descriptor.equals("(JI)V"));
  }

  static void rewriteWait(Step step, MethodInsnNode call) {
    Spill arguments = new Spill(step.method(), Type.getArgumentTypes(call.desc));
    step.before(arguments.restore(arguments.save().op(DUP).call(WAITING)));
    step.after(new Code().call(WOKE));
  }
}
