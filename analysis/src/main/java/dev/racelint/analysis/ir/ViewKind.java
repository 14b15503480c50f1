package dev.racelint.analysis.ir;

/** How one object stands for another. A view of a view has the kinds of both. */
public enum ViewKind {
  /** The same elements: a sublist, a map's values, an unmodifiable wrapper, a write lock. */
  VIEW,
  KEYS,
  ENTRIES,
  /** Works outside the lock of a synchronized wrapper. */
  ITERATOR,
  /** Holds its own monitor during each call. */
  SYNCHRONIZED,
  /** The read side of a read-write lock. */
  READ_VIEW
}
