package dev.racelint.analysis.engine;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.ClassScanner;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Scans class files, and keeps the scans for as long as the same bytes keep coming. */
final class ClassCache {
  private final ClassInfo.Origin origin;
  private final Map<Long, ClassInfo> current = new ConcurrentHashMap<>();
  private final Map<Long, ClassInfo> previous = new ConcurrentHashMap<>();

  ClassCache(ClassInfo.Origin origin) {
    this.origin = origin;
  }

  /** Throws {@link IllegalArgumentException} with the reason if the bytes are no class. */
  ClassInfo scan(byte[] bytes) {
    long hash = ClassScanner.hash(bytes);
    ClassInfo info = previous.get(hash);
    ClassInfo scanned = info != null ? info : ClassScanner.scan(bytes, origin);
    return Objects.requireNonNullElse(current.putIfAbsent(hash, scanned), scanned);
  }

  /** Ends a run: what it did not ask for is forgotten. */
  void sweep() {
    previous.clear();
    previous.putAll(current);
    current.clear();
  }

  boolean keeps(ClassInfo info) {
    return previous.get(info.hash()) == info;
  }
}
