package dev.racelint.workspace.compile;

import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.NamedClass;
import dev.racelint.workspace.io.Hashes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * What other classes compile against: a class without its code.
 *
 * @param header a hash of what matters to every user of the class
 * @param members a hash of what matters only to users of each name, by that name's hash code
 */
record ClassShape(String name, List<String> supertypes, long header, Map<Integer, Long> members) {

  /** The hash code of the name by which sources refer to the class. */
  int word() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1).hashCode();
  }

  /** Null for local and anonymous classes, which no other file can use. */
  static @Nullable ClassShape of(NamedClass type) {
    Reader reader = new Reader(type.name());
    ClassBytes.accept(type.bytes(), reader, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    long header = reader.annotation ? Hashes.of(type.bytes()) : reader.header;
    return reader.local
        ? null
        : new ClassShape(type.name(), reader.supertypes, header, reader.members);
  }

  private static final class Reader extends ClassVisitor {
    private final String name;
    private final List<String> supertypes = new ArrayList<>();
    private final Map<Integer, Long> members = new HashMap<>();
    private long header;
    private boolean local;
    private boolean annotation;

    Reader(String name) {
      super(Opcodes.ASM9);
      this.name = name;
    }

    @Override
    public void visit(
        int version,
        int access,
        String self,
        @Nullable String signature,
        @Nullable String superclass,
        String[] interfaces) {
      supertypes.addAll(Arrays.asList(interfaces));
      supertypes.add(String.valueOf(superclass));
      header = Hashes.of(access + self + signature + supertypes);
      annotation = (access & Opcodes.ACC_ANNOTATION) != 0;
      local = (access & Opcodes.ACC_SYNTHETIC) != 0;
    }

    @Override
    public void visitOuterClass(String owner, @Nullable String method, @Nullable String type) {
      local = true;
    }

    @Override
    public void visitPermittedSubclass(String subclass) {
      header += Hashes.of(subclass);
    }

    @Override
    public void visitInnerClass(
        String inner, @Nullable String outer, @Nullable String simpleName, int access) {
      if (inner.equals(name)) {
        header = Hashes.mix(header, access);
      }
    }

    @Override
    public @Nullable FieldVisitor visitField(
        int access,
        String field,
        String type,
        @Nullable String signature,
        @Nullable Object constant) {
      add(field, access, Opcodes.ACC_ENUM, type + signature + constant);
      return null;
    }

    @Override
    public @Nullable MethodVisitor visitMethod(
        int access,
        String method,
        String type,
        @Nullable String signature,
        String @Nullable [] thrown) {
      // Constructors are called without being named.
      int concernsAll = method.equals("<init>") ? -1 : Opcodes.ACC_ABSTRACT;
      if (!method.equals("<clinit>")) {
        add(
            method,
            (access & ~Opcodes.ACC_SYNCHRONIZED) | Opcodes.ACC_MANDATED,
            concernsAll,
            type + signature + Arrays.toString(thrown));
      }
      return null;
    }

    private void add(String member, int access, int concernsAll, String detail) {
      if ((access & Opcodes.ACC_SYNTHETIC) != 0) {
        return;
      }
      long hash = Hashes.mix(Hashes.of(member + detail), access & ~Opcodes.ACC_VOLATILE);
      if ((access & concernsAll) != 0) {
        header += hash;
      } else {
        members.merge(member.hashCode(), hash, Long::sum);
      }
    }
  }
}
