package dev.racelint.agent.instrument;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;

/** Inserts code into one method without invalidating its stack map frames. */
final class MethodEditor {
  private static final int HOOK_OPERANDS = 6;

  final ClassNode owner;
  final MethodNode node;

  /** The instructions as they were before any edit. */
  final AbstractInsnNode[] original;

  final int firstSpareLocal;
  boolean changed;

  MethodEditor(ClassNode owner, MethodNode node) {
    this.owner = owner;
    this.node = node;
    original = node.instructions.toArray();
    firstSpareLocal = node.maxLocals;
  }

  boolean isStatic() {
    return (node.access & Opcodes.ACC_STATIC) != 0;
  }

  boolean isConstructor() {
    return node.name.equals("<init>");
  }

  static boolean isReturn(AbstractInsnNode instruction) {
    return instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN;
  }

  private InsnList edit(Code code) {
    if (!changed) {
      changed = true;
      node.maxStack += HOOK_OPERANDS;
    }
    return code.instructions;
  }

  void before(AbstractInsnNode instruction, Code code) {
    node.instructions.insertBefore(instruction, edit(code));
  }

  void after(AbstractInsnNode instruction, Code code) {
    node.instructions.insert(instruction, edit(code));
  }

  void atEntry(Code code) {
    node.instructions.insert(edit(code));
  }

  void atEnd(Code code) {
    node.instructions.add(edit(code));
  }

  List<AbstractInsnNode> returns() {
    List<AbstractInsnNode> returns = new ArrayList<>();
    for (AbstractInsnNode instruction : original) {
      if (isReturn(instruction)) {
        returns.add(instruction);
      }
    }
    return returns;
  }

  /** Runs {@code entry} first and {@code exit} last, however the method ends. */
  void surround(Code entry, Hook exit, boolean passesClass) {
    LabelNode start = new LabelNode();
    LabelNode handler = new LabelNode();
    atEntry(entry.add(start));
    for (AbstractInsnNode instruction : returns()) {
      before(instruction, (passesClass ? ownClass(new Code()) : new Code()).call(exit));
    }
    Code rethrow = frame(new Code().add(handler), new Object[0], "java/lang/Throwable");
    atEnd((passesClass ? ownClass(rethrow) : rethrow).call(exit).op(Opcodes.ATHROW));
    node.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
  }

  Code frame(Code code, Object[] locals, String operand) {
    return (owner.version & 0xFFFF) < Opcodes.V1_6
        ? code
        : code.add(new FrameNode(Opcodes.F_NEW, locals.length, locals, 1, new Object[] {operand}));
  }

  Code ownClass(Code code) {
    if ((owner.version & 0xFFFF) >= Opcodes.V1_5) {
      return code.add(new LdcInsnNode(Type.getObjectType(owner.name)));
    }
    String descriptor = "(Ljava/lang/String;)Ljava/lang/Class;";
    return code.add(new LdcInsnNode(owner.name.replace('/', '.')))
        .add(new MethodInsnNode(Opcodes.INVOKESTATIC, "java/lang/Class", "forName", descriptor));
  }

  /**
   * Inserts code inside the range whose handler unlocks the monitor. The JIT compilers refuse a
   * method in which a call could throw while a monitor stays locked.
   */
  void afterMonitorEnter(AbstractInsnNode enter, Code code) {
    LabelNode start = new LabelNode();
    for (AbstractInsnNode next = enter.getNext();
        next != null && next.getOpcode() < 0;
        next = next.getNext()) {
      for (TryCatchBlockNode block : node.tryCatchBlocks) {
        if (block.start == next && unlockIn(block) != null) {
          block.start = start;
        }
      }
    }
    code.instructions.insert(start);
    after(enter, code);
  }

  /** The {@code monitorexit} of a handler that a compiler wrote for a synchronized block. */
  static @Nullable AbstractInsnNode unlockIn(TryCatchBlockNode block) {
    AbstractInsnNode first = block.type == null ? nextReal(block.handler) : null;
    if (first != null && first.getOpcode() == Opcodes.ASTORE) {
      first = nextReal(first);
    }
    if (first == null || first.getOpcode() != Opcodes.ALOAD) {
      return null;
    }
    AbstractInsnNode second = first.getNext();
    return second != null && second.getOpcode() == Opcodes.MONITOREXIT ? second : null;
  }

  private static @Nullable AbstractInsnNode nextReal(AbstractInsnNode instruction) {
    AbstractInsnNode next = instruction.getNext();
    while (next != null && next.getOpcode() < 0) {
      next = next.getNext();
    }
    return next;
  }
}
