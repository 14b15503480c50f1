package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.MethodRef;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** A declared method, with a digest of its code. */
public final class MethodInfo extends Member {
  final List<FieldUse> fieldUses = new ArrayList<>(0);
  final List<CallUse> calls = new ArrayList<>(0);
  boolean hasCode;
  boolean locks;
  boolean writesArray;

  private final ClassInfo owner;
  private final MethodRef ref;

  /** A read or write; {@code locked} tells whether it stands inside any locked region. */
  public record FieldUse(FieldRef field, boolean write, boolean locked) {}

  /** A call, or with {@code deferred} the method behind a lambda or method reference. */
  public record CallUse(MethodRef target, boolean deferred, boolean locked) {}

  MethodInfo(ClassInfo owner, int access, MethodRef ref) {
    super(access);
    this.owner = owner;
    this.ref = ref;
    locks = isSynchronized();
  }

  public ClassInfo owner() {
    return owner;
  }

  public MethodRef ref() {
    return ref;
  }

  public String name() {
    return ref.name();
  }

  public List<FieldUse> fieldUses() {
    return fieldUses;
  }

  public List<CallUse> calls() {
    return calls;
  }

  public boolean hasCode() {
    return hasCode;
  }

  /** Whether it enters a monitor or calls what looks like a lock. */
  public boolean locks() {
    return locks;
  }

  public boolean writesArray() {
    return writesArray;
  }

  public boolean isSynchronized() {
    return is(Opcodes.ACC_SYNCHRONIZED);
  }

  public boolean isConstructor() {
    return ref.isConstructor();
  }

  public boolean isClassInitializer() {
    return name().equals("<clinit>");
  }

  /** Whether the launcher can start it; since Java 25 it may be an instance method. */
  public boolean isMain() {
    boolean takesArguments = ref.descriptor().equals("([Ljava/lang/String;)V");
    return name().equals("main")
        && hasCode
        && !isPrivate()
        && (takesArguments || ref.descriptor().equals("()V"))
        && ((isStatic() && takesArguments) || owner.version() >= Opcodes.V21);
  }
}
