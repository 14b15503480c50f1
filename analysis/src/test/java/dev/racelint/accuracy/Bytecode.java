package dev.racelint.accuracy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.OfflineInstrumentationAccessGenerator;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;

/** Changes to a class file that keep its meaning. */
final class Bytecode {
  private static final int MAJOR_VERSION_OFFSET = 6;

  private Bytecode() {}

  static byte[] withoutDebugInformation(byte[] bytes) {
    return copy(bytes, ClassReader.SKIP_DEBUG);
  }

  static byte[] withCoverageProbes(byte[] bytes) {
    try {
      return new Instrumenter(new OfflineInstrumentationAccessGenerator()).instrument(bytes, "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] fromTheFuture(byte[] bytes) {
    return withVersion(bytes, 99);
  }

  /** Leaves a class as it is if it uses instructions that Java 1.4 lacks. */
  static byte[] asJava4IfPossible(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    boolean newer =
        type.methods.stream()
            .flatMap(method -> Arrays.stream(method.instructions.toArray()))
            .anyMatch(
                i ->
                    i instanceof InvokeDynamicInsnNode
                        || (i instanceof LdcInsnNode ldc && ldc.cst instanceof Type));
    return newer ? bytes : withVersion(copy(bytes, ClassReader.SKIP_FRAMES), Opcodes.V1_4);
  }

  private static byte[] copy(byte[] bytes, int skip) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(bytes).accept(writer, skip);
    return writer.toByteArray();
  }

  private static byte[] withVersion(byte[] bytes, int major) {
    return ByteBuffer.wrap(bytes.clone()).putShort(MAJOR_VERSION_OFFSET, (short) major).array();
  }
}
