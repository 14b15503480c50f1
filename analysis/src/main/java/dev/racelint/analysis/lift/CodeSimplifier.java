package dev.racelint.analysis.lift;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.Types;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Passes code to SootUp with every named member replaced by a static call to a {@link Symbols}
 * number. As calls, field reads also stay in their place, where Jimple would move or drop them.
 */
final class CodeSimplifier extends MethodVisitor {
  private static final Set<String> BOXING =
      Set.of("valueOf", "booleanValue", "intValue", "longValue");

  private final MethodNode target;
  private final Symbols symbols;

  CodeSimplifier(MethodNode target, Symbols symbols) {
    super(Opcodes.ASM9, target);
    this.target = target;
    this.symbols = symbols;
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    boolean isStatic = opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
    boolean write = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC;
    String base = isStatic ? "(" : "(I";
    char value = Symbols.size(descriptor);
    emit(
        new Symbols.FieldUse(new FieldRef(owner, name, descriptor), isStatic, write),
        write ? base + value + ")V" : base + ")" + value);
  }

  @Override
  public void visitMethodInsn(
      int opcode, String owner, String name, String descriptor, boolean isInterface) {
    String erased = Symbols.erase(descriptor);
    String withReceiver = opcode == Opcodes.INVOKESTATIC ? erased : "(I" + erased.substring(1);
    if (Types.isValue(owner) && Types.trackedType(Types.result(descriptor)) == null) {
      emit(new Symbols.Calculation(BOXING.contains(name)), withReceiver);
      return;
    }
    Insn.Call.Kind kind =
        switch (opcode) {
          case Opcodes.INVOKESTATIC -> Insn.Call.Kind.STATIC;
          case Opcodes.INVOKESPECIAL -> Insn.Call.Kind.SPECIAL;
          default -> Insn.Call.Kind.VIRTUAL;
        };
    emit(new Symbols.CallUse(kind, new MethodRef(owner, name, descriptor)), withReceiver);
  }

  @Override
  public void visitInvokeDynamicInsn(
      String name, String descriptor, Handle bootstrap, Object... arguments) {
    boolean lambda = bootstrap.getOwner().equals("java/lang/invoke/LambdaMetafactory");
    emit(
        lambda && arguments[0] instanceof Type method && arguments[1] instanceof Handle body
            ? new Symbols.LambdaUse(descriptor, name, method.getDescriptor(), body)
            : new Symbols.Calculation(false),
        Symbols.erase(descriptor));
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    switch (opcode) {
      case Opcodes.NEW -> emit(new Symbols.TypeUse(true, type), "()I");
      case Opcodes.ANEWARRAY ->
          emit(new Symbols.TypeUse(true, "[" + Type.getObjectType(type).getDescriptor()), "(I)I");
      case Opcodes.CHECKCAST -> emit(new Symbols.TypeUse(false, type), "(I)I");
      default -> emit(new Symbols.Calculation(false), "(I)I");
    }
  }

  /**
   * The Eclipse compiler may return with a call's result on the stack, and Jimple drops that call.
   */
  @Override
  public void visitInsn(int opcode) {
    AbstractInsnNode last = opcode == Opcodes.RETURN ? target.instructions.getLast() : null;
    while (last != null && last.getOpcode() < 0) {
      last = last.getPrevious();
    }
    if (last instanceof MethodInsnNode call && !call.desc.endsWith("V")) {
      // Before any label, which other paths may reach with nothing on the stack.
      target.instructions.insert(
          call, new InsnNode(call.desc.endsWith("J") ? Opcodes.POP2 : Opcodes.POP));
    }
    super.visitInsn(opcode);
  }

  @Override
  public void visitIntInsn(int opcode, int operand) {
    if (opcode == Opcodes.NEWARRAY) {
      emit(new Symbols.TypeUse(true, "[" + "ZCFDBSIJ".charAt(operand - Opcodes.T_BOOLEAN)), "(I)I");
    } else {
      super.visitIntInsn(opcode, operand);
    }
  }

  @Override
  public void visitMultiANewArrayInsn(String descriptor, int dimensions) {
    emit(new Symbols.TypeUse(true, descriptor), "(" + "I".repeat(dimensions) + ")I");
  }

  @Override
  public void visitLdcInsn(Object value) {
    if (value instanceof Number || value instanceof String) {
      super.visitLdcInsn(value);
    } else if (value instanceof Type type && type.getSort() != Type.METHOD) {
      emit(new Symbols.ClassLiteral(type.getInternalName()), "()I");
    } else {
      boolean wide = value instanceof ConstantDynamic constant && constant.getSize() == 2;
      emit(new Symbols.Calculation(false), wide ? "()J" : "()I");
    }
  }

  @Override
  public void visitLocalVariable(
      String name,
      String descriptor,
      @Nullable String signature,
      Label start,
      Label end,
      int index) {}

  @Override
  public @Nullable AnnotationVisitor visitParameterAnnotation(
      int parameter, String descriptor, boolean visible) {
    return null;
  }

  @Override
  public @Nullable AnnotationVisitor visitTypeAnnotation(
      int typeRef, @Nullable TypePath path, String descriptor, boolean visible) {
    return null;
  }

  @Override
  public @Nullable AnnotationVisitor visitLocalVariableAnnotation(
      int typeRef,
      @Nullable TypePath path,
      Label[] start,
      Label[] end,
      int[] index,
      String descriptor,
      boolean visible) {
    return null;
  }

  private void emit(Object symbol, String descriptor) {
    super.visitMethodInsn(
        Opcodes.INVOKESTATIC, Symbols.OWNER, symbols.add(symbol), descriptor, false);
  }
}
