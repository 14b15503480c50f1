package dev.racelint.api;

import java.util.List;

/**
 * How threads use a mutable field of a shared object, whether it is safe or not.
 *
 * @param guards the locks held at every access after construction; empty if there is none
 */
public record FieldUsage(FieldName field, List<ThreadOrigin> threads, List<String> guards) {
  public FieldUsage {
    threads = List.copyOf(threads);
    guards = List.copyOf(guards);
  }
}
