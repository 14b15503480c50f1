package dev.racelint.analysis.roots;

/** A reason to believe that threads meet in a class, strongest first. */
public enum Evidence {
  /** A {@code main} method, whose threads are all in the code. */
  PROGRAM,
  /** An annotation or a setting says that the class, or a supertype, is shared. */
  DECLARED,
  /** A framework shares one instance. */
  FRAMEWORK,
  /** The class keeps its one instance in a static field. */
  SINGLETON,
  LOCKS,
  VOLATILES,
  CONCURRENT_FIELDS,
  /** Weak, since atomic variables also serve as boxes that a lambda can change. */
  ATOMIC_FIELDS,
  /** Only a superclass locks. */
  INHERITED_LOCKS,
  /** The class starts threads or tasks, or is one. */
  THREADS,
  /** The class has or touches fields that name their lock. */
  GUARDS,
  STATICS;

  /** Whether it suggests that callers on several threads use one instance. */
  public boolean sharesInstance() {
    return compareTo(DECLARED) >= 0 && compareTo(INHERITED_LOCKS) <= 0;
  }
}
