package dev.racelint.workspace.repair;

import java.util.Map;
import java.util.TreeMap;

/**
 * What the sources need of a missing type.
 *
 * @param elements for an annotation, whether each element is an array of strings or one string
 */
public record Stub(Kind kind, boolean closeable, Map<String, Boolean> elements) {
  /** How the type is used. Where uses disagree, the later constant wins. */
  public enum Kind {
    /** Only named. It becomes an interface, to which anything may be cast. */
    ANY,
    CLASS,
    EXCEPTION,
    /** An exception that is caught beside {@code RuntimeException}, so cannot extend it. */
    UNRELATED_EXCEPTION,
    INTERFACE,
    ANNOTATION
  }

  static Stub of(Kind kind) {
    return new Stub(kind, false, Map.of());
  }

  public Stub merge(Stub other) {
    Map<String, Boolean> all = new TreeMap<>(elements);
    other.elements.forEach((name, array) -> all.merge(name, array, Boolean::logicalOr));
    return new Stub(
        kind.compareTo(other.kind) >= 0 ? kind : other.kind, closeable || other.closeable, all);
  }
}
