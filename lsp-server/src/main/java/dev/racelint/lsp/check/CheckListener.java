package dev.racelint.lsp.check;

/** Hears what the {@link CheckQueue} does, on the queue's thread. */
public interface CheckListener {
  /** A check begins. The watcher is closed when it ends, in whatever way. */
  Watcher started(Project project);

  /** Results, failures or the set of projects may have changed. */
  void settled();

  /** Follows one check. Called from many threads. */
  interface Watcher extends AutoCloseable {
    void stage(String description);

    void rootsDone(int done, int total);

    @Override
    void close();
  }
}
