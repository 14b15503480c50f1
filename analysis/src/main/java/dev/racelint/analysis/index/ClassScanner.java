package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.MethodRef;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Reads class bytes into a {@link ClassInfo}. */
public final class ClassScanner extends ClassVisitor {
  private static final int MAGIC = 0xCAFEBABE;
  private static final int MAJOR_VERSION_OFFSET = 6;
  private static final int HEADER_LENGTH = 10;

  private final ClassInfo info;

  private ClassScanner(ClassInfo info) {
    super(Opcodes.ASM9);
    this.info = info;
  }

  /** Throws {@link IllegalArgumentException} with the reason if the bytes are no class. */
  public static ClassInfo scan(byte[] bytes, ClassInfo.Origin origin) {
    if (bytes.length < HEADER_LENGTH || ByteBuffer.wrap(bytes).getInt() != MAGIC) {
      throw new IllegalArgumentException("not a class file");
    }
    try {
      byte[] readable = withKnownVersion(bytes);
      ClassReader reader = new ClassReader(readable);
      boolean modelled = origin == ClassInfo.Origin.JDK;
      ClassInfo info =
          new ClassInfo(
              reader.getClassName(),
              origin,
              modelled ? new byte[0] : readable,
              modelled ? 0 : hash(bytes));
      reader.accept(
          new ClassScanner(info), modelled ? ClassReader.SKIP_CODE : ClassReader.SKIP_FRAMES);
      return info;
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // A damaged length field makes ASM ask for a huge array; a full heap is another matter.
      if (e instanceof OutOfMemoryError error && isHeapNearlyFull()) {
        throw error;
      }
      throw new IllegalArgumentException("the class file is truncated or damaged", e);
    }
  }

  /** Two different checksums make an accidental match as unlikely as 64 random bits do. */
  public static long hash(byte[] bytes) {
    CRC32 low = new CRC32();
    CRC32C high = new CRC32C();
    low.update(bytes);
    high.update(bytes);
    return high.getValue() << 32 | low.getValue();
  }

  private static boolean isHeapNearlyFull() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() > runtime.maxMemory() / 4 * 3;
  }

  /** ASM refuses newer versions, though the format rarely changes in ways that matter here. */
  private static byte[] withKnownVersion(byte[] bytes) {
    if (bytes[MAJOR_VERSION_OFFSET] == 0
        && Byte.toUnsignedInt(bytes[MAJOR_VERSION_OFFSET + 1]) <= Opcodes.V25) {
      return bytes;
    }
    byte[] copy = bytes.clone();
    copy[MAJOR_VERSION_OFFSET] = 0;
    copy[MAJOR_VERSION_OFFSET + 1] = (byte) Opcodes.V25;
    return copy;
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String superName,
      String[] interfaces) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("no class name");
    }
    info.version = version & 0xFFFF;
    info.access = access;
    info.superName = superName;
    info.interfaces.addAll(List.of(interfaces));
  }

  @Override
  public void visitSource(@Nullable String source, @Nullable String debug) {
    info.sourceFile = source;
  }

  @Override
  public AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
    return annotation(info, descriptor);
  }

  @Override
  public FieldVisitor visitField(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      @Nullable Object value) {
    FieldInfo field = new FieldInfo(info, access, fieldRef(info.name(), name, descriptor));
    info.fields.put(name, field);
    return new FieldVisitor(api) {
      @Override
      public AnnotationVisitor visitAnnotation(String type, boolean visible) {
        return annotation(field, type);
      }
    };
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    MethodInfo method = new MethodInfo(info, access, methodRef(info.name(), name, descriptor));
    info.methods.add(method);
    info.methodsByName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(method);
    return new CodeScanner(method);
  }

  // Names and descriptors are checked here, so that later stages can take them apart freely.
  static FieldRef fieldRef(String owner, String name, String descriptor) {
    if (owner.isEmpty() || name.isEmpty() || !isType(descriptor, 0)) {
      throw new IllegalArgumentException("malformed field");
    }
    return new FieldRef(owner, name, descriptor);
  }

  static MethodRef methodRef(String owner, String name, String descriptor) {
    int close = descriptor.lastIndexOf(')');
    if (owner.isEmpty() || name.isEmpty() || close < 1 || !isType(descriptor, close + 1)) {
      throw new IllegalArgumentException("malformed method");
    }
    Type.getArgumentCount(descriptor);
    return new MethodRef(owner, name, descriptor);
  }

  private static boolean isType(String descriptor, int start) {
    int at = start;
    while (descriptor.charAt(at) == '[') {
      at++;
    }
    return descriptor.charAt(at) == 'L'
        ? descriptor.endsWith(";") && descriptor.length() > at + 2
        : descriptor.length() == at + 1;
  }

  static AnnotationVisitor annotation(Member member, String descriptor) {
    List<String> values = new ArrayList<>(0);
    member.annotations.add(
        new AnnotationUse(descriptor.substring(1, descriptor.length() - 1), values));
    return new AnnotationVisitor(Opcodes.ASM9) {
      @Override
      public void visit(@Nullable String name, Object value) {
        boolean wanted = name == null || name.equals("value") || name.equals("scopeName");
        if (wanted && value instanceof String text) {
          values.add(text);
        }
      }

      @Override
      public @Nullable AnnotationVisitor visitArray(String name) {
        return name.equals("value") ? this : null;
      }
    };
  }
}
