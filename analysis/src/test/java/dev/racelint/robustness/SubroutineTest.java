package dev.racelint.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.JSR;
import static org.objectweb.asm.Opcodes.MONITORENTER;
import static org.objectweb.asm.Opcodes.MONITOREXIT;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RET;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V1_4;

import dev.racelint.api.Analyzer;
import dev.racelint.api.ClassFile;
import dev.racelint.api.Report;
import dev.racelint.testing.Findings;
import java.lang.invoke.MethodHandles;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Compilers before Java 6 turn a finally block into a subroutine, with jsr and ret. */
class SubroutineTest {
  private static final String NAME = "dev/racelint/robustness/Old";

  @Test
  void monitorReleasedInASubroutine() throws IllegalAccessException {
    byte[] bytes = oldClass();
    MethodHandles.lookup().defineHiddenClass(bytes, true); // Has the JVM verify it.

    Report report = new Analyzer().analyze(List.of(new ClassFile("Old.class", bytes)));

    assertThat(report.skipped()).isEmpty();
    assertThat(Findings.verdicts(report.findings())).containsExactly("racy data-race");
  }

  /** enter(this); try { locked++; racy++; } finally { locked++; exit(this); } racy++; */
  private static byte[] oldClass() {
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.visit(V1_4, ACC_PUBLIC, NAME, null, "java/lang/Object", null);
    type.visitField(ACC_PRIVATE, "locked", "I", null, null);
    type.visitField(ACC_PRIVATE, "racy", "I", null, null);

    MethodVisitor constructor = type.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);

    Label start = new Label();
    Label end = new Label();
    Label handler = new Label();
    Label subroutine = new Label();
    MethodVisitor code = type.visitMethod(ACC_PUBLIC, "update", "()V", null, null);
    code.visitTryCatchBlock(start, end, handler, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitInsn(MONITORENTER);
    code.visitLabel(start);
    increment(code, "locked");
    increment(code, "racy");
    code.visitLabel(end);
    code.visitJumpInsn(JSR, subroutine);
    increment(code, "racy");
    code.visitInsn(RETURN);

    code.visitLabel(handler);
    code.visitVarInsn(ASTORE, 1);
    code.visitJumpInsn(JSR, subroutine);
    code.visitVarInsn(ALOAD, 1);
    code.visitInsn(ATHROW);

    code.visitLabel(subroutine);
    code.visitVarInsn(ASTORE, 2);
    increment(code, "locked");
    code.visitVarInsn(ALOAD, 0);
    code.visitInsn(MONITOREXIT);
    code.visitVarInsn(RET, 2);
    code.visitMaxs(0, 0);
    return type.toByteArray();
  }

  private static void increment(MethodVisitor code, String field) {
    code.visitVarInsn(ALOAD, 0);
    code.visitInsn(DUP);
    code.visitFieldInsn(GETFIELD, NAME, field, "I");
    code.visitInsn(ICONST_1);
    code.visitInsn(IADD);
    code.visitFieldInsn(PUTFIELD, NAME, field, "I");
  }
}
