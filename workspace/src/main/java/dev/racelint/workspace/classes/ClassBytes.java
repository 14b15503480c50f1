package dev.racelint.workspace.classes;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;

/** Reads class files of any version. */
public final class ClassBytes {
  private static final int MAJOR_VERSION = 6;

  private ClassBytes() {}

  public static boolean hasMagic(byte[] bytes) {
    return bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == 0xCAFEBABE;
  }

  /** The class, relabelled if it is newer than a reader accepts. The format rarely changes. */
  public static byte[] atMostVersion(byte[] bytes, int major) {
    if (bytes.length < 8 || ByteBuffer.wrap(bytes).getChar(MAJOR_VERSION) <= major) {
      return bytes;
    }
    return ByteBuffer.wrap(bytes.clone()).putInt(4, major).array();
  }

  /** Visits a class, and tells whether it was intact. The analysis reports those that are not. */
  public static boolean accept(byte[] bytes, ClassVisitor visitor, int flags) {
    try {
      reader(bytes).accept(visitor, flags);
      return true;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // A damaged length makes ASM ask for an array of any size.
      return false;
    }
  }

  /** The internal name, or null if the bytes are damaged. */
  public static @Nullable String name(byte[] bytes) {
    try {
      return reader(bytes).getClassName();
    } catch (RuntimeException e) {
      return null;
    }
  }

  public static ClassReader reader(byte[] bytes) {
    return new ClassReader(atMostVersion(bytes, Opcodes.V25));
  }

  /** {@code a/b/Outer} for {@code a/b/Outer$Inner}; also for dotted names. */
  public static String topLevel(String name) {
    int simple = Math.max(name.lastIndexOf('/'), name.lastIndexOf('.')) + 1;
    int dollar = name.indexOf('$', simple + 1);
    return dollar < 0 ? name : name.substring(0, dollar);
  }

  /** {@code a/b} for {@code a/b/C}. */
  public static String packageOf(String internalName) {
    return internalName.substring(0, Math.max(0, internalName.lastIndexOf('/')));
  }
}
