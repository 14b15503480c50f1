package dev.racelint.analysis.engine;

import dev.racelint.analysis.index.Hierarchy;
import dev.racelint.api.FieldUsage;
import dev.racelint.api.Finding;
import dev.racelint.api.Skipped;
import java.util.List;

/**
 * The outcome of one root.
 *
 * @param consulted the types that it depends on
 * @param digest of those types, when it was computed
 */
record RootResult(
    List<Finding> findings,
    List<FieldUsage> usages,
    List<Skipped> skipped,
    List<String> consulted,
    long digest) {

  static long digest(List<String> types, Hierarchy hierarchy) {
    long digest = 0;
    for (String type : types) {
      digest = digest * 1_000_003 + hierarchy.ancestry(type).digest();
    }
    return digest;
  }

  boolean isCurrent(Hierarchy hierarchy) {
    return digest(consulted, hierarchy) == digest;
  }
}
