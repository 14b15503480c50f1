package dev.racelint.workspace.source;

import java.util.List;

/**
 * A class, field or method in source text. Positions are offsets.
 *
 * @param name empty for an anonymous class and for an initializer block
 * @param start where its annotations and modifiers begin
 * @param suppressions the strings in its {@code SuppressWarnings}
 */
public record Declaration(
    Kind kind, String name, int nameStart, int start, int end, List<String> suppressions) {
  /** What is declared. */
  public enum Kind {
    CLASS,
    FIELD,
    METHOD
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }
}
