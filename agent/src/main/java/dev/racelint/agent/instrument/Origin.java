package dev.racelint.agent.instrument;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/** Where a reference on the operand stack came from, as far as its own method shows. */
final class Origin extends BasicValue {
  enum Kind {
    THIS,
    /** An object that no other code has seen, so that nothing can race with an access to it. */
    FRESH,
    /** {@code this} in a constructor, until it is handed to other code. */
    FRESH_THIS,
    FIELD,
    CLASS,
    /** A table that a compiler or coverage tool fills without synchronization. */
    GENERATED
  }

  final Kind kind;

  /** The instruction that made or loaded the value. */
  final @Nullable AbstractInsnNode source;

  Origin(Kind kind, @Nullable AbstractInsnNode source) {
    super(BasicValue.REFERENCE_VALUE.getType());
    this.kind = kind;
    this.source = source;
  }

  static boolean isFresh(@Nullable BasicValue value) {
    return value instanceof Origin origin
        && (origin.kind == Kind.FRESH || origin.kind == Kind.FRESH_THIS);
  }

  static boolean cannotRace(@Nullable BasicValue value) {
    return isFresh(value) || (value instanceof Origin origin && origin.kind == Kind.GENERATED);
  }

  static @Nullable FieldInsnNode field(@Nullable BasicValue value) {
    return value instanceof Origin origin && origin.kind == Kind.FIELD
        ? (FieldInsnNode) origin.source
        : null;
  }

  /** The value as a programmer would write it, if it has such a name. */
  static @Nullable String name(@Nullable BasicValue value) {
    if (!(value instanceof Origin origin)) {
      return null;
    }
    if (origin.source instanceof FieldInsnNode field) {
      return field.name.startsWith("this$") ? "this" : field.name.replace("val$", "");
    }
    if (origin.source instanceof LdcInsnNode constant && constant.cst instanceof Type type) {
      return className(type.getInternalName());
    }
    return origin.kind == Kind.THIS || origin.kind == Kind.FRESH_THIS ? "this" : null;
  }

  static String className(String internalName) {
    return internalName.substring(internalName.lastIndexOf('/') + 1).replace('$', '.') + ".class";
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Origin origin && origin.kind == kind && origin.source == source;
  }

  @Override
  public int hashCode() {
    return kind.hashCode() + System.identityHashCode(source);
  }
}
