package dev.racelint.workspace.classes;

import dev.racelint.api.ClassFile;
import java.util.Objects;

/**
 * A class file with its internal name.
 *
 * @param name the origin if the bytes are too damaged to tell
 */
public record NamedClass(String name, ClassFile file) {
  public static NamedClass of(String origin, byte[] bytes) {
    return new NamedClass(
        Objects.requireNonNullElse(ClassBytes.name(bytes), origin), new ClassFile(origin, bytes));
  }

  public byte[] bytes() {
    return file.bytes();
  }
}
