package dev.racelint.agent.classes;

import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;

/**
 * A field.
 *
 * @param owner the internal name of the declaring class
 * @param access its modifiers, or {@link #UNKNOWN} when the declaring class could not be read; the
 *     owner is then the class that the instruction names
 */
public record FieldRef(String owner, String name, int access) {
  public static final int UNKNOWN = -1;

  public String className() {
    return owner.replace('/', '.');
  }

  public String qualifiedName() {
    return className() + "." + name;
  }

  public boolean isKnown() {
    return access != UNKNOWN;
  }

  public boolean isVolatile() {
    return isKnown() && Modifier.isVolatile(access);
  }

  public boolean isStatic() {
    return isKnown() && Modifier.isStatic(access);
  }

  public boolean isFinalInstanceField() {
    return isKnown() && Modifier.isFinal(access) && !Modifier.isStatic(access);
  }

  /** Whether the programmer's code can race on it. Compilers' own caches race by design. */
  public boolean isPlain() {
    return isKnown()
        && (access & (Modifier.VOLATILE | Modifier.FINAL | Opcodes.ACC_SYNTHETIC)) == 0;
  }
}
