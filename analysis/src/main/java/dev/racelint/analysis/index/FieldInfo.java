package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.FieldRef;
import org.objectweb.asm.Opcodes;

/** A declared field. */
public final class FieldInfo extends Member {
  private final ClassInfo owner;
  private final FieldRef ref;

  FieldInfo(ClassInfo owner, int access, FieldRef ref) {
    super(access);
    this.owner = owner;
    this.ref = ref;
  }

  public ClassInfo owner() {
    return owner;
  }

  public FieldRef ref() {
    return ref;
  }

  public String name() {
    return ref.name();
  }

  public boolean isVolatile() {
    return is(Opcodes.ACC_VOLATILE);
  }

  /** Added by a compiler or a coverage tool, so nothing that a user could repair. */
  public boolean isCompilerMade() {
    return isSynthetic()
        || name().startsWith("$")
        || name().startsWith("__")
        || name().startsWith("class$");
  }
}
