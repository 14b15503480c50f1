package dev.racelint.robustness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.racelint.api.Analyzer;
import dev.racelint.api.ClassFile;
import dev.racelint.api.Report;
import dev.racelint.api.Skipped;
import dev.racelint.testing.Compiler;
import dev.racelint.testing.Findings;
import dev.racelint.testing.Program;
import dev.racelint.testing.Testdata;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A damaged class never crashes or hangs the analysis, nor hides a race in a sound one. */
@Timeout(value = 300, threadMode = ThreadMode.SEPARATE_THREAD)
class DamagedClassesTest {
  private static final Program SOUND =
      Program.of(
          "sound/Sound",
          """
          public class Sound {
            static int racy;
            public static void main(String[] args) { new Thread(() -> racy++).start(); racy++; }
          }
          """);
  private static final ClassFile SOUND_CLASS = Compiler.JAVAC.compile(SOUND).all().get(0);

  @Test
  void randomlyChangedBytes() {
    long seed = Long.getLong("seed", 1);
    for (Program program : Testdata.programs()) {
      Random random = new Random(seed * 31 + program.id().hashCode());
      List<ClassFile> classes = new ArrayList<>(Testdata.classes().of(program));
      ClassFile victim = classes.remove(random.nextInt(classes.size()));
      byte[] bytes = victim.bytes().clone();
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      }
      classes.add(new ClassFile(victim.origin(), bytes));
      assertThatCode(() -> analyzeBesideSoundClass(classes))
          .as("%s, seed %d", victim.origin(), seed)
          .doesNotThrowAnyException();
    }
  }

  @Test
  void truncatedClassIsNamed() {
    byte[] whole = Testdata.classes().all().get(0).bytes();
    for (int length :
        new int[] {0, 3, 9, whole.length / 3, whole.length * 2 / 3, whole.length - 20}) {
      Report report =
          analyzeBesideSoundClass(
              List.of(new ClassFile("app.jar!/Cut.class", Arrays.copyOf(whole, length))));

      assertThat(report.skipped())
          .as("cut to %d bytes", length)
          .singleElement()
          .satisfies(
              part -> {
                assertThat(part.kind()).isEqualTo(Skipped.Kind.CLASS);
                assertThat(part.subject()).contains("app.jar!/Cut.class");
                assertThat(part.reason()).isNotBlank();
              });
    }
  }

  @Test
  void methodThatPopsAnEmptyStackIsNamed() {
    ClassWriter type = type("bad/Stack", "java/lang/Object");
    MethodVisitor main = main(type);
    main.visitInsn(Opcodes.MONITORENTER);
    main.visitFieldInsn(Opcodes.PUTSTATIC, "bad/Stack", "count", "I");
    finish(main);

    Report report = analyzeBesideSoundClass(List.of(new ClassFile("Stack", type.toByteArray())));

    assertThat(report.skipped())
        .singleElement()
        .satisfies(
            part -> {
              assertThat(part.kind()).isEqualTo(Skipped.Kind.METHOD);
              assertThat(part.subject()).contains("bad.Stack", "main");
            });
  }

  @Test
  void classesThatExtendEachOther() {
    ClassWriter first = type("bad/First", "bad/Second");
    MethodVisitor main = main(first);
    main.visitTypeInsn(Opcodes.NEW, "bad/First");
    main.visitMethodInsn(Opcodes.INVOKEVIRTUAL, "bad/First", "absent", "()I", false);
    main.visitFieldInsn(Opcodes.PUTSTATIC, "bad/First", "absent", "I");
    finish(main);

    analyzeBesideSoundClass(
        List.of(
            new ClassFile("First", first.toByteArray()),
            new ClassFile("Second", type("bad/Second", "bad/First").toByteArray())));
  }

  private static Report analyzeBesideSoundClass(List<ClassFile> damaged) {
    List<ClassFile> classes = new ArrayList<>(damaged);
    classes.add(SOUND_CLASS);
    Report report = new Analyzer().analyze(classes);
    assertThat(Findings.verdicts(Findings.in(SOUND, report))).containsExactly("racy data-race");
    return report;
  }

  private static ClassWriter type(String name, String superName) {
    ClassWriter type = new ClassWriter(0);
    type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, superName, null);
    type.visitField(Opcodes.ACC_STATIC, "count", "I", null, null);
    return type;
  }

  private static MethodVisitor main(ClassWriter type) {
    return type.visitMethod(
        Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "main", "([Ljava/lang/String;)V", null, null);
  }

  private static void finish(MethodVisitor method) {
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(2, 1);
  }
}
