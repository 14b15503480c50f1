package dev.racelint.api;

/**
 * A field.
 *
 * @param className the binary name of the declaring class, such as {@code a.b.Outer$Inner}
 */
public record FieldName(String className, String name) implements Comparable<FieldName> {
  /** The class, a dot and the field: {@code a.b.Outer$Inner.cache}. */
  @Override
  public String toString() {
    return className + "." + name;
  }

  @Override
  public int compareTo(FieldName other) {
    int byClass = className.compareTo(other.className);
    return byClass != 0 ? byClass : name.compareTo(other.name);
  }
}
