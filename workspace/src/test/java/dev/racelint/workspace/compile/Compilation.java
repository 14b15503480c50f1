package dev.racelint.workspace.compile;

import dev.racelint.workspace.CheckProgress;
import dev.racelint.workspace.classes.ClassPath;
import dev.racelint.workspace.source.Source;
import dev.racelint.workspace.source.SourceSummary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Drives a compiler with sources given as text. */
final class Compilation {
  final SourceCompiler compiler = new SourceCompiler();
  private final ClassPath classPath = new ClassPath(List.of(), List.of());

  /** Each source is in a file named for its first class. */
  List<SourceClasses> compile(Collection<String> texts) {
    List<Source> sources = new ArrayList<>();
    for (String text : texts) {
      Path path = Path.of("/" + SourceSummary.of(text).types().get(0) + ".java");
      sources.add(new Source(path, null, text.getBytes(StandardCharsets.UTF_8), null));
    }
    try {
      return compiler.compile(
          new SourceCompiler.Job(
              sources, List.of(), Map.of(), classPath, false, CheckProgress.none()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The annotations, supertypes, calls and field accesses of classes, one a line. */
  static List<String> listing(List<SourceClasses> files) {
    List<String> lines = new ArrayList<>();
    for (SourceClasses file : files) {
      file.errors().forEach(error -> lines.add("error " + error));
      file.skipped().forEach(skipped -> lines.add("skipped " + skipped.subject()));
      file.classes().forEach(type -> new ClassReader(type.bytes()).accept(new Lister(lines), 0));
    }
    return lines;
  }

  private static final class Lister extends ClassVisitor {
    private final List<String> lines;

    Lister(List<String> lines) {
      super(Opcodes.ASM9);
      this.lines = lines;
    }

    @Override
    public void visit(
        int version,
        int access,
        String name,
        String signature,
        String superName,
        String[] interfaces) {
      lines.add("class " + name + " " + superName + " " + Arrays.toString(interfaces));
    }

    @Override
    public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
      lines.add("@" + descriptor);
      return new AnnotationVisitor(Opcodes.ASM9) {
        @Override
        public void visit(String name, Object value) {
          lines.add("@" + name + "=" + value);
        }
      };
    }

    @Override
    public FieldVisitor visitField(
        int access, String name, String descriptor, String signature, Object value) {
      return new FieldVisitor(Opcodes.ASM9) {
        @Override
        public AnnotationVisitor visitAnnotation(String type, boolean visible) {
          return Lister.this.visitAnnotation(type, visible);
        }
      };
    }

    @Override
    public MethodVisitor visitMethod(
        int access, String method, String descriptor, String signature, String[] exceptions) {
      lines.add(((access & Opcodes.ACC_SYNCHRONIZED) != 0 ? "synchronized " : "method ") + method);
      return new MethodVisitor(Opcodes.ASM9) {
        private int line;

        @Override
        public void visitLineNumber(int number, Label start) {
          line = number;
        }

        @Override
        public void visitMethodInsn(
            int opcode, String owner, String name, String type, boolean isInterface) {
          lines.add(line + " call " + owner + "." + name);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String type) {
          lines.add(
              line
                  + (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC
                      ? " write "
                      : " read ")
                  + owner
                  + "."
                  + name);
        }
      };
    }
  }
}
