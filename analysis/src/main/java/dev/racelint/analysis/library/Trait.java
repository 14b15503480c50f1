package dev.racelint.analysis.library;

/** What a row says about a type, an annotation or a method that frameworks call. */
public enum Trait {
  /** Breaks when two threads use it and one changes it. */
  UNSAFE,
  /** Unsafe, but as a rule passed from thread to thread, as buffers are. */
  HANDED_OVER,
  /** Each call is atomic. */
  THREAD_SAFE,
  /** Made for use by many threads, so holding one is evidence of sharing. */
  CONCURRENT,
  IMMUTABLE,
  /** Declared to be used by many threads at once. */
  SHARED,
  /** A framework makes one instance and calls it from many threads. */
  SINGLETON,
  /** Used by one thread at a time. */
  CONFINED,
  /** An annotation whose value names a scope; any but a singleton scope confines the class. */
  SCOPE,
  LOCK,
  /** An executor that runs one task at a time. */
  SERIAL,
  /** An executor with several threads. */
  POOL,
  /** Runs before the object is used. */
  SETUP,
  /** Runs after the object's last use. */
  TEARDOWN,
  /** Run again and again by a scheduler's thread. */
  SCHEDULED,
  /** Always runs on the one event thread. */
  EVENT_THREAD,
  /** Called from any thread, but by contract never at the same time as another such method. */
  SERIALIZED,
  /** Runs on background threads. */
  BACKGROUND,
  /** An annotation whose value names the lock for a field or method. */
  GUARDED_BY,
  /** The race is intended. */
  DELIBERATE,
  GENERATED,
  /** Not called in production. */
  TEST_ONLY;

  /** Whether it says something about when or where a method is called. */
  public boolean isRole() {
    return this == SETUP
        || this == TEARDOWN
        || this == SCHEDULED
        || this == EVENT_THREAD
        || this == SERIALIZED
        || this == BACKGROUND
        || this == TEST_ONLY;
  }
}
