package dev.racelint.agent.instrument;

import dev.racelint.agent.classes.UnsafeTypes;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * The {@link Origin} of each operand in a method. Where paths merge it can take an escaped object
 * for fresh, which loses a check but never adds one.
 */
final class Origins {
  private final @Nullable Frame<BasicValue>[] frames;

  Origins(ClassNode owner, MethodNode method) throws AnalyzerException {
    frames =
        new Analyzer<>(new Sources(method.name.equals("<init>"))) {
          @Override
          protected Frame<BasicValue> newFrame(int locals, int stack) {
            return new EscapeFrame(locals, stack);
          }

          @Override
          protected Frame<BasicValue> newFrame(Frame<? extends BasicValue> frame) {
            return new EscapeFrame(frame.getLocals(), frame.getMaxStackSize()).init(frame);
          }
        }.analyze(owner.name, method);
  }

  boolean isReachable(int instruction) {
    return frames[instruction] != null;
  }

  /** The operand {@code depth} values below the top of the stack, before an instruction. */
  @Nullable BasicValue operand(int instruction, int depth) {
    Frame<BasicValue> frame = frames[instruction];
    return frame == null ? null : frame.getStack(frame.getStackSize() - 1 - depth);
  }

  private static final class Sources extends BasicInterpreter {
    private final boolean constructor;

    Sources(boolean constructor) {
      super(Opcodes.ASM9);
      this.constructor = constructor;
    }

    @Override
    public BasicValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      return isInstanceMethod && local == 0
          ? new Origin(constructor ? Origin.Kind.FRESH_THIS : Origin.Kind.THIS, null)
          : newValue(type);
    }

    @Override
    public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
      BasicValue plain = super.newOperation(instruction);
      if (instruction instanceof FieldInsnNode field && plain.isReference()) {
        return new Origin(
            field.name.startsWith("$") ? Origin.Kind.GENERATED : Origin.Kind.FIELD, field);
      }
      if (instruction instanceof TypeInsnNode made && UnsafeTypes.mayBeUnsafe(made.desc)) {
        return new Origin(Origin.Kind.FRESH, made);
      }
      if (instruction instanceof LdcInsnNode ldc && plain.isReference()) {
        return ldc.cst instanceof ConstantDynamic constant && constant.getName().startsWith("$")
            ? new Origin(Origin.Kind.GENERATED, ldc)
            : new Origin(Origin.Kind.CLASS, ldc);
      }
      return plain;
    }

    @Override
    public BasicValue unaryOperation(AbstractInsnNode instruction, BasicValue value)
        throws AnalyzerException {
      BasicValue plain = super.unaryOperation(instruction, value);
      return switch (instruction.getOpcode()) {
        case CHECKCAST -> value;
        case NEWARRAY, ANEWARRAY -> new Origin(Origin.Kind.FRESH, instruction);
        case GETFIELD -> plain.isReference() ? new Origin(Origin.Kind.FIELD, instruction) : plain;
        default -> plain;
      };
    }

    /** A row of a matrix goes by the matrix's field. */
    @Override
    public BasicValue binaryOperation(AbstractInsnNode instruction, BasicValue a, BasicValue b)
        throws AnalyzerException {
      return instruction.getOpcode() == AALOAD && Origin.field(a) != null
          ? a
          : super.binaryOperation(instruction, a, b);
    }

    @Override
    public BasicValue naryOperation(AbstractInsnNode instruction, List<? extends BasicValue> values)
        throws AnalyzerException {
      BasicValue plain = super.naryOperation(instruction, values);
      if (!(instruction instanceof MethodInsnNode call) || plain == null || !plain.isReference()) {
        return plain;
      }
      if (call.name.startsWith("$jacoco") || call.name.startsWith("$SWITCH_TABLE$")) {
        return new Origin(Origin.Kind.GENERATED, call);
      }
      if (call.owner.startsWith("[") || (isArrayUtility(call) && call.name.startsWith("copyOf"))) {
        return new Origin(Origin.Kind.FRESH, call);
      }
      if (call.getOpcode() == INVOKESTATIC || !UnsafeTypes.mayBeUnsafe(call.owner)) {
        return plain;
      }
      // A chained builder, a view or an element goes by its container's field.
      BasicValue receiver = values.get(0);
      boolean chained = call.owner.equals("java/lang/StringBuilder") && call.name.equals("append");
      return chained || Origin.field(receiver) != null ? receiver : plain;
    }

    @Override
    public BasicValue merge(BasicValue a, BasicValue b) {
      if (a instanceof Origin || b instanceof Origin) {
        if (a instanceof Origin && a.equals(b)) {
          return a;
        }
        return a.isReference() && b.isReference()
            ? BasicValue.REFERENCE_VALUE
            : BasicValue.UNINITIALIZED_VALUE;
      }
      return super.merge(a, b);
    }
  }

  private static boolean isArrayUtility(MethodInsnNode call) {
    return call.owner.equals("java/util/Arrays")
        ? call.name.startsWith("copyOf") || call.name.equals("fill")
        : call.owner.equals("java/lang/System") && call.name.equals("arraycopy");
  }

  /** Ends a value's freshness when it is stored or passed on. */
  private static final class EscapeFrame extends Frame<BasicValue> {
    EscapeFrame(int locals, int stack) {
      super(locals, stack);
    }

    @Override
    public void execute(AbstractInsnNode instruction, Interpreter<BasicValue> interpreter)
        throws AnalyzerException {
      int opcode = instruction.getOpcode();
      if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC || opcode == Opcodes.AASTORE) {
        escape(0, instruction);
      } else if (instruction instanceof InvokeDynamicInsnNode call) {
        escapeAll(Type.getArgumentCount(call.desc), call);
      } else if (instruction instanceof MethodInsnNode call && !isArrayUtility(call)) {
        escapeAll(Type.getArgumentCount(call.desc) + (leaksReceiver(call) ? 1 : 0), call);
      }
      super.execute(instruction, interpreter);
    }

    private static boolean leaksReceiver(MethodInsnNode call) {
      return call.getOpcode() != Opcodes.INVOKESTATIC
          && !UnsafeTypes.mayBeUnsafe(call.owner)
          && !(call.name.equals("<init>") && call.owner.startsWith("java/"));
    }

    private void escapeAll(int operands, AbstractInsnNode instruction) {
      for (int depth = 0; depth < operands; depth++) {
        escape(depth, instruction);
      }
    }

    private void escape(int depth, AbstractInsnNode instruction) {
      if (!(getStack(getStackSize() - 1 - depth) instanceof Origin fresh)
          || !Origin.isFresh(fresh)) {
        return;
      }
      BasicValue known = BasicValue.REFERENCE_VALUE;
      if (fresh.kind == Origin.Kind.FRESH_THIS) {
        known = new Origin(Origin.Kind.THIS, null);
      } else if (instruction instanceof FieldInsnNode) {
        known = new Origin(Origin.Kind.FIELD, instruction);
      }
      for (int i = 0; i < getLocals(); i++) {
        if (fresh.equals(getLocal(i))) {
          setLocal(i, known);
        }
      }
      for (int i = 0; i < getStackSize(); i++) {
        if (fresh.equals(getStack(i))) {
          setStack(i, known);
        }
      }
    }
  }
}
