package dev.racelint.workspace.repair;

import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.io.Hashes;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Static methods that stand for unknown members while compiling. Each takes the receiver and the
 * arguments, just as the real instruction does, so it can be swapped for that one afterwards.
 */
public final class Placeholders {
  /** The package of placeholders. Classes in it are not missing dependencies. */
  public static final String PACKAGE = "$racelint";

  /** The class that holds them, and the owner of members whose real owner is unknown. */
  static final String OWNER = PACKAGE + "/Unknown";

  static final String QUALIFIER = PACKAGE + ".Unknown.";

  /** Opens a call that gives its argument whatever type is wanted, and leaves no instruction. */
  static final String ANY = QUALIFIER + "any(";

  static final int MAX_CALLBACK_ARITY = 6;

  private final Map<String, Member> members = new HashMap<>();

  /** The instruction to restore; {@code result} is a descriptor. */
  record Member(int opcode, String owner, String name, int arguments, String result) {
    String descriptor(boolean withReceiver) {
      boolean receiver =
          withReceiver && opcode != Opcodes.INVOKESTATIC && opcode != Opcodes.GETSTATIC;
      return "(" + StubClasses.OBJECT.repeat(arguments + (receiver ? 1 : 0)) + ")" + result;
    }
  }

  /** The text that opens a call of the member's placeholder. */
  String open(Member member) {
    String name =
        "m"
            + Hashes.hex(
                Hashes.of(
                    member.opcode()
                        + member.owner()
                        + "."
                        + member.name()
                        + member.descriptor(true)));
    members.put(name, member);
    return QUALIFIER + name + "(";
  }

  /** Opens a call that makes a value of which nothing is known. */
  String openOpaque(int arguments, String result) {
    return open(new Member(Opcodes.INVOKESTATIC, OWNER, "value", arguments, result));
  }

  /** The classes that the compiler needs for the placeholders made so far. */
  public Map<String, byte[]> classes() {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V1_8, Opcodes.ACC_PUBLIC, OWNER, null, "java/lang/Object", null);
    declare(writer, "any", "(" + StubClasses.OBJECT + ")" + StubClasses.OBJECT);
    members.forEach((name, member) -> declare(writer, name, member.descriptor(true)));
    Map<String, byte[]> classes = new HashMap<>(Map.of(OWNER, writer.toByteArray()));
    for (int arity = 0; arity <= MAX_CALLBACK_ARITY; arity++) {
      addCallback(classes, "Action", arity, "V");
      addCallback(classes, "Function", arity, StubClasses.OBJECT);
    }
    return classes;
  }

  /** Swaps the placeholders in a compiled class for the instructions they stand for. */
  public byte[] restore(byte[] bytes) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor swapper =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access,
              String name,
              String type,
              @Nullable String signature,
              String @Nullable [] thrown) {
            return new Restorer(super.visitMethod(access, name, type, signature, thrown));
          }
        };
    return ClassBytes.accept(bytes, swapper, 0) ? writer.toByteArray() : bytes;
  }

  private final class Restorer extends MethodVisitor {
    Restorer(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      Member member = members.get(name);
      if (!owner.equals(OWNER)) {
        super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
      } else if (member == null) {
        super.visitInsn(Opcodes.NOP);
      } else if (member.opcode() == Opcodes.GETSTATIC || member.opcode() == Opcodes.GETFIELD) {
        super.visitFieldInsn(member.opcode(), member.owner(), member.name(), member.result());
      } else {
        super.visitMethodInsn(
            member.opcode(), member.owner(), member.name(), member.descriptor(false), false);
      }
    }
  }

  private static void declare(ClassWriter writer, String name, String descriptor) {
    String signature =
        descriptor.endsWith(")" + StubClasses.OBJECT)
            ? "<T:"
                + StubClasses.OBJECT
                + ">"
                + descriptor.substring(0, descriptor.indexOf(')') + 1)
                + "TT;"
            : null;
    writer
        .visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, name, descriptor, signature, null)
        .visitEnd();
  }

  private static void addCallback(
      Map<String, byte[]> classes, String kind, int arity, String result) {
    StringBuilder variables = new StringBuilder();
    StringBuilder parameters = new StringBuilder();
    for (int i = 0; i < arity; i++) {
      variables.append("P").append(i).append(':').append(StubClasses.OBJECT);
      parameters.append("TP").append(i).append(';');
    }
    String name = PACKAGE + "/" + kind + arity;
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        Opcodes.V1_8,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT,
        name,
        arity == 0 ? null : "<" + variables + ">" + StubClasses.OBJECT,
        "java/lang/Object",
        null);
    writer
        .visitMethod(
            Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT,
            "call",
            "(" + StubClasses.OBJECT.repeat(arity) + ")" + result,
            "(" + parameters + ")" + result,
            new String[] {"java/lang/Throwable"})
        .visitEnd();
    classes.put(name, writer.toByteArray());
  }
}
