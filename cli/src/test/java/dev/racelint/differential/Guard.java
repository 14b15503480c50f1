package dev.racelint.differential;

/**
 * A lock, as the code that goes around a critical section.
 *
 * @param shared the form for readers
 */
record Guard(String exclusive, String shared) {
  static Guard any(Draft draft) {
    return switch (draft.below(7)) {
      case 0 -> same("synchronized (shared) { %s }");
      case 1 -> same("synchronized (Main.class) { %s }");
      case 2 ->
          same("synchronized (" + draft.constant("Object", "monitor", "new Object()") + ") { %s }");
      case 3 -> same(locking(draft.constant("Lock", "lock", "new ReentrantLock()")));
      case 4 -> {
        String lock = draft.constant("ReadWriteLock", "lock", "new ReentrantReadWriteLock()");
        yield new Guard(locking(lock + ".writeLock()"), locking(lock + ".readLock()"));
      }
      case 5 -> {
        String permit = draft.constant("Semaphore", "permit", "new Semaphore(1)");
        yield same(
            permit + ".acquireUninterruptibly(); try { %s } finally { " + permit + ".release(); }");
      }
      default -> {
        String helper = draft.name("guarded");
        draft.sharedMembers.add(
            "synchronized void " + helper + "(Runnable action) { action.run(); }");
        yield same("shared." + helper + "(() -> { %s });");
      }
    };
  }

  private static Guard same(String form) {
    return new Guard(form, form);
  }

  private static String locking(String lock) {
    return lock + ".lock(); try { %s } finally { " + lock + ".unlock(); }";
  }
}
