package dev.racelint.workspace.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What locating and suppressing need to know of a class file. */
public final class ClassFacts extends ClassVisitor {
  private final Map<String, List<String>> findBugsPatterns = new HashMap<>();
  private final List<String> supertypes = new ArrayList<>();
  private final Set<String> fields = new HashSet<>();
  private final List<FieldUse> fieldUses = new ArrayList<>();
  private String name = "";
  private @Nullable String sourceFile;
  private @Nullable String outerClass;
  private @Nullable String outerMethod;
  private int someLine;

  /** An instruction that reads or writes a field, named through {@code owner}. */
  public record FieldUse(String owner, String name, int line) {}

  private ClassFacts() {
    super(Opcodes.ASM9);
  }

  public static ClassFacts of(byte[] bytes) {
    ClassFacts facts = new ClassFacts();
    ClassBytes.accept(bytes, facts, ClassReader.SKIP_FRAMES);
    return facts;
  }

  public @Nullable String sourceFile() {
    return sourceFile;
  }

  /** The internal name of the class around this one. */
  public @Nullable String outerClass() {
    return outerClass;
  }

  /** The method around a local or anonymous class. */
  public @Nullable String outerMethod() {
    return outerMethod;
  }

  /** A line of the class's code, or 0. */
  public int someLine() {
    return someLine;
  }

  public List<String> supertypes() {
    return supertypes;
  }

  public boolean declares(String field) {
    return fields.contains(field);
  }

  public List<FieldUse> fieldUses() {
    return fieldUses;
  }

  /**
   * The patterns in {@code SuppressFBWarnings}; an empty one stands for all.
   *
   * @param member a field's name, a method's name followed by {@code ()}, or empty for the class
   */
  public List<String> findBugsPatterns(String member) {
    return findBugsPatterns.getOrDefault(member, List.of());
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String superName,
      String[] interfaces) {
    this.name = name;
    supertypes.addAll(Arrays.asList(interfaces));
    if (superName != null) {
      supertypes.add(superName);
    }
  }

  @Override
  public void visitSource(@Nullable String source, @Nullable String debug) {
    sourceFile = source;
  }

  @Override
  public void visitOuterClass(String owner, @Nullable String method, @Nullable String descriptor) {
    outerClass = owner;
    outerMethod = method;
  }

  @Override
  public void visitInnerClass(
      String inner, @Nullable String outer, @Nullable String simpleName, int access) {
    if (name.equals(inner) && outer != null) {
      outerClass = outer;
    }
  }

  @Override
  public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return annotation("", descriptor);
  }

  @Override
  public FieldVisitor visitField(
      int access,
      String field,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    fields.add(field);
    return new FieldVisitor(Opcodes.ASM9) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
        return annotation(field, type);
      }
    };
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String method,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    return new MethodVisitor(Opcodes.ASM9) {
      private int line;

      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
        return annotation(method + "()", type);
      }

      @Override
      public void visitLineNumber(int number, Label start) {
        line = number;
        someLine = (access & Opcodes.ACC_SYNTHETIC) == 0 ? number : someLine;
      }

      @Override
      public void visitFieldInsn(int opcode, String owner, String field, String type) {
        fieldUses.add(new FieldUse(owner, field, line));
      }
    };
  }

  private @Nullable AnnotationVisitor annotation(String member, String descriptor) {
    if (!descriptor.endsWith("SuppressFBWarnings;")
        && !descriptor.endsWith("findbugs/annotations/SuppressWarnings;")) {
      return null;
    }
    List<String> patterns = new ArrayList<>();
    return new AnnotationVisitor(Opcodes.ASM9) {
      @Override
      public void visit(@Nullable String element, Object value) {
        if (element == null || element.equals("value")) {
          patterns.add(String.valueOf(value));
        }
      }

      @Override
      public AnnotationVisitor visitArray(String element) {
        return new AnnotationVisitor(Opcodes.ASM9) {
          @Override
          public void visit(@Nullable String unnamed, Object value) {
            patterns.add(String.valueOf(value));
          }
        };
      }

      @Override
      public void visitEnd() {
        findBugsPatterns
            .computeIfAbsent(member, key -> new ArrayList<>())
            .addAll(patterns.isEmpty() ? List.of("") : patterns);
      }
    };
  }
}
