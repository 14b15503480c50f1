package dev.racelint.workspace.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Remembers what was made from each file until the file changes or a check does not ask for it. */
public final class FileMemo<T> {
  private Map<Path, Made<T>> earlier = new HashMap<>();
  private Map<Path, Made<T>> current = new HashMap<>();

  /** Makes a value from a file, given the value made from its earlier content, if any. */
  public interface Maker<T> {
    T make(@Nullable T earlier) throws IOException;
  }

  private record Made<T>(FileEntry file, boolean settled, T value) {}

  public T get(FileEntry file, Maker<T> maker) throws IOException {
    Made<T> made = current.get(file.path());
    if (made != null) {
      return made.value();
    }
    made = earlier.get(file.path());
    if (made == null || !made.settled() || !file.isUnchangedSince(made.file())) {
      made = new Made<>(file, file.isSettled(), maker.make(made == null ? null : made.value()));
    }
    current.put(file.path(), made);
    return made.value();
  }

  public void beginCheck() {
    if (!current.isEmpty()) {
      earlier = current;
      current = new HashMap<>();
    }
  }
}
