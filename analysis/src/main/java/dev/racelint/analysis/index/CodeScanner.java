package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.Types;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Notes which fields and methods one method uses, and whether it holds a lock as it does. */
final class CodeScanner extends MethodVisitor {
  private final MethodInfo method;

  /** How the depth of finally blocks changes at a label. */
  private final Map<Label, Integer> depthChanges = new HashMap<>(0);

  private int finallyDepth;

  CodeScanner(MethodInfo method) {
    super(Opcodes.ASM9);
    this.method = method;
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return ClassScanner.annotation(method, descriptor);
  }

  @Override
  public void visitCode() {
    method.hasCode = true;
  }

  @Override
  public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
    if (type == null) {
      depthChanges.merge(start, 1, Integer::sum);
      depthChanges.merge(end, -1, Integer::sum);
    }
  }

  @Override
  public void visitLabel(Label label) {
    if (!depthChanges.isEmpty()) {
      finallyDepth += depthChanges.getOrDefault(label, 0);
    }
  }

  @Override
  public void visitInsn(int opcode) {
    method.locks |= opcode == Opcodes.MONITORENTER;
    method.writesArray |= opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE;
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    boolean write = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
    FieldRef field = ClassScanner.fieldRef(owner, name, descriptor);
    method.fieldUses.add(new MethodInfo.FieldUse(field, write, isLocked()));
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    if (Types.isValue(owner)) {
      return;
    }
    MethodRef target = ClassScanner.methodRef(owner, name, descriptor);
    method.calls.add(new MethodInfo.CallUse(target, false, isLocked()));
    method.locks |=
        switch (name) {
          case "lock", "lockInterruptibly", "tryLock", "writeLock", "readLock", "enter" ->
              owner.endsWith("Lock") || owner.endsWith("Monitor");
          default -> false;
        };
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    if (arguments.length > 1
        && arguments[1] instanceof Handle body
        && body.getTag() >= Opcodes.H_INVOKEVIRTUAL) {
      MethodRef target = ClassScanner.methodRef(body.getOwner(), body.getName(), body.getDesc());
      method.calls.add(new MethodInfo.CallUse(target, true, isLocked()));
    }
  }

  /** Locked regions are released by a finally block, which is all that this scan looks for. */
  private boolean isLocked() {
    return method.isSynchronized() || (method.locks && finallyDepth > 0);
  }
}
