package dev.racelint.workspace.compile;

import dev.racelint.workspace.io.Hashes;
import dev.racelint.workspace.source.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The shapes of all classes that sources compile against, apart from the class path. */
final class World {
  private final Map<String, ClassShape> byName = new HashMap<>();
  private final Map<Integer, List<ClassShape>> byWord = new HashMap<>();
  private final Map<String, Collection<ClassShape>> lineages = new HashMap<>();
  private final long classPath;
  private long hash;

  World(long classPath) {
    this.classPath = classPath;
    this.hash = classPath;
  }

  void add(ClassShape shape) {
    if (byName.putIfAbsent(shape.name(), shape) == null) {
      byWord.computeIfAbsent(shape.word(), word -> new ArrayList<>()).add(shape);
      long members = 0;
      for (long member : shape.members().values()) {
        members += member;
      }
      hash += Hashes.mix(shape.header(), members);
    }
  }

  /** Equal for equal worlds. */
  long hash() {
    return hash;
  }

  /**
   * A hash of all that a file's classes can depend on: the classes it mentions, their ancestors,
   * and those members of theirs that it mentions. While it stays the same, so do the classes.
   */
  long seenBy(Compiled file) {
    Words mentions = file.mentions();
    Set<ClassShape> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < mentions.size(); i++) {
      for (ClassShape shape : byWord.getOrDefault(mentions.hashAt(i), List.of())) {
        seen.addAll(lineage(shape));
      }
    }
    long sum = classPath;
    for (ClassShape shape : file.isPartial() ? byName.values() : seen) {
      if (file.classes().containsKey(shape.name())) {
        continue;
      }
      sum += shape.header();
      for (Map.Entry<Integer, Long> member : shape.members().entrySet()) {
        if (mentions.containsHash(member.getKey())) {
          sum += Hashes.mix(shape.header(), member.getValue());
        }
      }
    }
    return sum;
  }

  private Collection<ClassShape> lineage(ClassShape shape) {
    return lineages.computeIfAbsent(
        shape.name(),
        name -> {
          Map<String, ClassShape> found = new HashMap<>();
          Deque<String> pending = new ArrayDeque<>(List.of(name));
          while (!pending.isEmpty()) {
            ClassShape next = byName.get(pending.remove());
            if (next != null && found.putIfAbsent(next.name(), next) == null) {
              pending.addAll(next.supertypes());
            }
          }
          return found.values();
        });
  }
}
