package dev.racelint.api;

import java.util.Optional;

/** Finds library classes, which are followed but never reported on. Called from many threads. */
@FunctionalInterface
public interface Dependencies {
  /** Returns the bytes of the class with this internal name, such as {@code a/b/Outer$Inner}. */
  Optional<byte[]> find(String internalName);

  static Dependencies none() {
    return name -> Optional.empty();
  }
}
