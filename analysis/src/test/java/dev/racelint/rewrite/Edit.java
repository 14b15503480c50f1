package dev.racelint.rewrite;

import java.util.List;

/** One rewrite of one place, as text replacements that belong together. */
record Edit(String kind, int line, List<Replacement> replacements) {
  record Replacement(int start, int end, String text) {}

  boolean overlaps(Edit other) {
    return replacements.stream()
        .anyMatch(
            a -> other.replacements.stream().anyMatch(b -> a.start < b.end && b.start < a.end));
  }

  @Override
  public String toString() {
    return kind + " at line " + line;
  }
}
