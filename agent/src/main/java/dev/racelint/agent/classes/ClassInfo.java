package dev.racelint.agent.classes;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The outline of a class, read from its bytes. */
public final class ClassInfo {
  /** Plain fields that the JDK uses behind fences, to the effect of volatile ones. */
  private static final Set<String> FENCED =
      Set.of(
          "java/util/concurrent/ConcurrentSkipListMap.head",
          "java/util/concurrent/ConcurrentSkipListMap$Index.right",
          "java/util/concurrent/ConcurrentSkipListMap$Node.next",
          "java/util/concurrent/ConcurrentSkipListMap$Node.val",
          "java/util/concurrent/SubmissionPublisher$BufferedSubscription.array");

  public final String name;
  public final @Nullable String superName;
  public final List<String> interfaces;

  /** The fields that the agent added. A redefinition must add the same ones. */
  public volatile List<String> shadowFields = List.of();

  private final Map<String, FieldRef> fields = new HashMap<>();

  /** Only those that matter: initializers, finalizers and what may override a container's. */
  private final Set<String> methods = new HashSet<>();

  public ClassInfo(ClassReader reader) {
    name = reader.getClassName();
    superName = reader.getSuperName();
    interfaces = List.of(reader.getInterfaces());
    reader.accept(new Outline(), ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
  }

  public @Nullable FieldRef field(String fieldName) {
    return fields.get(fieldName);
  }

  public Collection<FieldRef> fields() {
    return fields.values();
  }

  public boolean declares(String methodName) {
    return methods.contains(methodName);
  }

  private final class Outline extends ClassVisitor {
    Outline() {
      super(Opcodes.ASM9);
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access, String field, String descriptor, String signature, Object value) {
      boolean fenced = name.startsWith("java/") && FENCED.contains(name + "." + field);
      fields.put(field, new FieldRef(name, field, fenced ? access | Opcodes.ACC_VOLATILE : access));
      return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access, String method, String descriptor, String signature, String[] exceptions) {
      boolean matters =
          method.equals("finalize")
              ? descriptor.equals("()V")
              : method.equals("<clinit>") || UnsafeTypes.isOperation(method);
      if (matters) {
        methods.add(method);
      }
      return null;
    }
  }
}
