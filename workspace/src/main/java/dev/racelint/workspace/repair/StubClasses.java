package dev.racelint.workspace.repair;

import dev.racelint.workspace.classes.ClassBytes;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the class files of stubs. Only the compiler sees them, so their methods have no code. */
public final class StubClasses {
  static final String OBJECT = "Ljava/lang/Object;";
  private static final int MAX_CONSTRUCTOR_ARITY = 16;

  private StubClasses() {}

  /** Class files by internal name. */
  public static Map<String, byte[]> generate(Map<String, Stub> stubs) {
    Map<String, List<String>> nests = new HashMap<>();
    for (String name : new TreeSet<>(stubs.keySet())) {
      nests.computeIfAbsent(ClassBytes.topLevel(name), top -> new ArrayList<>()).add(name);
    }
    Map<String, byte[]> classes = new HashMap<>();
    for (List<String> nest : nests.values()) {
      nest.forEach(name -> classes.put(name, generate(name, nest, stubs)));
    }
    return classes;
  }

  private static byte[] generate(String name, List<String> nest, Map<String, Stub> stubs) {
    Stub stub = Objects.requireNonNull(stubs.get(name));
    int access = access(stub);
    String superclass =
        switch (stub.kind()) {
          case EXCEPTION -> "java/lang/RuntimeException";
          case UNRELATED_EXCEPTION -> "java/lang/Error";
          default -> "java/lang/Object";
        };
    boolean annotation = stub.kind() == Stub.Kind.ANNOTATION;
    String[] interfaces =
        annotation
            ? new String[] {"java/lang/annotation/Annotation"}
            : stub.closeable() ? new String[] {"java/lang/AutoCloseable"} : new String[0];
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V1_8, access, name, null, superclass, interfaces);
    for (String member : nest) {
      int dollar = member.lastIndexOf('$');
      if (!member.equals(ClassBytes.topLevel(member))) {
        int flags = access(Objects.requireNonNull(stubs.get(member))) | Opcodes.ACC_STATIC;
        writer.visitInnerClass(
            member, member.substring(0, dollar), member.substring(dollar + 1), flags);
      }
    }
    if (annotation) {
      addElements(writer, stub);
    } else if (stub.closeable()) {
      writer.visitMethod(Opcodes.ACC_PUBLIC, "close", "()V", null, null).visitEnd();
    }
    if ((access & Opcodes.ACC_INTERFACE) == 0) {
      for (int arity = 0; arity <= MAX_CONSTRUCTOR_ARITY; arity++) {
        writer
            .visitMethod(
                Opcodes.ACC_PUBLIC, "<init>", "(" + OBJECT.repeat(arity) + ")V", null, null)
            .visitEnd();
      }
    }
    return writer.toByteArray();
  }

  private static void addElements(ClassWriter writer, Stub stub) {
    AnnotationVisitor retention = writer.visitAnnotation("Ljava/lang/annotation/Retention;", true);
    retention.visitEnum("value", "Ljava/lang/annotation/RetentionPolicy;", "RUNTIME");
    retention.visitEnd();
    AnnotationVisitor target = writer.visitAnnotation("Ljava/lang/annotation/Target;", true);
    AnnotationVisitor places = target.visitArray("value");
    for (ElementType place : ElementType.values()) {
      places.visitEnum(null, "Ljava/lang/annotation/ElementType;", place.name());
    }
    places.visitEnd();
    target.visitEnd();
    new TreeMap<>(stub.elements())
        .forEach(
            (element, array) -> {
              String descriptor = array ? "()[Ljava/lang/String;" : "()Ljava/lang/String;";
              MethodVisitor method =
                  writer.visitMethod(
                      Opcodes.ACC_PUBLIC | Opcodes.ACC_ABSTRACT, element, descriptor, null, null);
              AnnotationVisitor fallback = method.visitAnnotationDefault();
              if (array) {
                fallback.visitArray(null).visitEnd();
              } else {
                fallback.visit(null, "");
              }
              fallback.visitEnd();
            });
  }

  private static int access(Stub stub) {
    int asInterface = Opcodes.ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT;
    return switch (stub.kind()) {
      case ANY, INTERFACE -> asInterface;
      case ANNOTATION -> asInterface | Opcodes.ACC_ANNOTATION;
      case CLASS, EXCEPTION, UNRELATED_EXCEPTION -> Opcodes.ACC_PUBLIC;
    };
  }
}
