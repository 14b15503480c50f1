package dev.racelint.analysis.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Helpers for internal names ({@code a/b/C}) and descriptors ({@code La/b/C;}). */
public final class Types {
  public static final String OBJECT = "java/lang/Object";
  public static final String OBJECT_DESCRIPTOR = "Ljava/lang/Object;";

  private static final Set<String> VALUES =
      Set.of(
          "java/lang/String",
          "java/lang/Boolean",
          "java/lang/Byte",
          "java/lang/Character",
          "java/lang/Short",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Float",
          "java/lang/Double",
          "java/lang/Number",
          "java/lang/Math",
          "java/math/BigInteger",
          "java/math/BigDecimal");

  private Types() {}

  /** Strings and numbers: immutable and everywhere, so they are treated like primitives. */
  public static boolean isValue(String type) {
    return VALUES.contains(type);
  }

  /** The class or array type of a descriptor; null for what points-to does not track. */
  public static @Nullable String trackedType(String descriptor) {
    String type = referenceType(descriptor);
    return type == null || isValue(type) ? null : type;
  }

  /** The class or array type of a descriptor; null for a primitive. */
  public static @Nullable String referenceType(String descriptor) {
    return switch (descriptor.charAt(0)) {
      case 'L' -> descriptor.substring(1, descriptor.length() - 1);
      case '[' -> descriptor;
      default -> null;
    };
  }

  public static boolean isArray(String type) {
    return type.startsWith("[");
  }

  public static List<String> parameters(String methodDescriptor) {
    List<String> parameters = new ArrayList<>();
    int at = 1;
    while (methodDescriptor.charAt(at) != ')') {
      int start = at;
      while (methodDescriptor.charAt(at) == '[') {
        at++;
      }
      at = methodDescriptor.charAt(at) == 'L' ? methodDescriptor.indexOf(';', at) + 1 : at + 1;
      if (at <= start) {
        throw new IllegalArgumentException("malformed descriptor " + methodDescriptor);
      }
      parameters.add(methodDescriptor.substring(start, at));
    }
    return parameters;
  }

  public static String result(String methodDescriptor) {
    return methodDescriptor.substring(methodDescriptor.lastIndexOf(')') + 1);
  }

  /** The top-level class. Names tell this for class files too old to record their nest. */
  public static String outermost(String type) {
    int dollar = type.indexOf('$', type.lastIndexOf('/') + 2);
    return dollar < 0 ? type : type.substring(0, dollar);
  }

  public static String binaryName(String type) {
    return type.replace('/', '.');
  }

  public static String internalName(String binaryName) {
    return binaryName.replace('.', '/');
  }

  /** The name as source code has it; an anonymous class keeps its compiled name. */
  public static String simpleName(String type) {
    String name = type.substring(type.lastIndexOf('/') + 1);
    int dollar = name.lastIndexOf('$');
    boolean member =
        dollar > 0 && dollar + 1 < name.length() && !Character.isDigit(name.charAt(dollar + 1));
    return member ? name.substring(dollar + 1) : name;
  }

  /**
   * Whether a type is part of the platform as seen from another. When the JDK itself is checked,
   * its packages stay libraries to each other, as they are to any program.
   */
  public static boolean isPlatformFor(String type, String user) {
    int end = type.lastIndexOf('/');
    return (type.startsWith("java/") || type.startsWith("javax/swing/"))
        && (type.equals(OBJECT)
            || !type.regionMatches(0, user, 0, end + 1)
            || user.indexOf('/', end + 1) >= 0)
        && !type.equals(user);
  }
}
