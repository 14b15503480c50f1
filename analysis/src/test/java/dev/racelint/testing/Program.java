package dev.racelint.testing;

import java.util.Locale;

/**
 * One source file in a package of its own.
 *
 * @param id the topic and the class, such as {@code locks/Wallet}
 */
public record Program(String id, String source) {
  /** A program whose package line is added here, without moving the other lines. */
  public static Program of(String id, String sourceWithoutPackage) {
    return new Program(id, "package " + packageOf(id) + "; " + sourceWithoutPackage);
  }

  public String packageName() {
    return packageOf(id);
  }

  public String fileName() {
    return id.substring(id.indexOf('/') + 1) + ".java";
  }

  private static String packageOf(String id) {
    return id.replace('/', '.').toLowerCase(Locale.ROOT);
  }

  @Override
  public String toString() {
    return id;
  }
}
