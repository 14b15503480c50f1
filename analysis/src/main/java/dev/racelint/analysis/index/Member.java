package dev.racelint.analysis.index;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** What classes, fields and methods have in common. Compared by identity. */
public abstract sealed class Member permits ClassInfo, FieldInfo, MethodInfo {
  final List<AnnotationUse> annotations = new ArrayList<>(0);
  int access;

  Member(int access) {
    this.access = access;
  }

  public final List<AnnotationUse> annotations() {
    return annotations;
  }

  /** Whether it has any of these {@link Opcodes} access flags. */
  public final boolean is(int flags) {
    return (access & flags) != 0;
  }

  public final boolean isStatic() {
    return is(Opcodes.ACC_STATIC);
  }

  public final boolean isPublic() {
    return is(Opcodes.ACC_PUBLIC);
  }

  public final boolean isPrivate() {
    return is(Opcodes.ACC_PRIVATE);
  }

  public final boolean isFinal() {
    return is(Opcodes.ACC_FINAL);
  }

  public final boolean isAbstract() {
    return is(Opcodes.ACC_ABSTRACT);
  }

  public final boolean isSynthetic() {
    return is(Opcodes.ACC_SYNTHETIC);
  }
}
