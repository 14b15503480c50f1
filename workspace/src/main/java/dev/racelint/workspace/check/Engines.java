package dev.racelint.workspace.check;

import dev.racelint.api.Analyzer;
import dev.racelint.workspace.cache.DiskCache;
import dev.racelint.workspace.compile.SourceCompiler;
import dev.racelint.workspace.io.Hashes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The compiler and the analyzer of each program, kept between checks and in the disk cache. */
public final class Engines {
  /**
   * A checker that lives on, as in an editor, saves its first checks and then only now and then.
   */
  private static final int ALWAYS_SAVED = 2;

  private static final Duration SAVE_INTERVAL = Duration.ofMinutes(2);

  private final List<SourceCompiler> compilers = new ArrayList<>();
  private final List<Analyzer> analyzers = new ArrayList<>();
  private final Map<Integer, Long> savedSnapshots = new HashMap<>();
  private @Nullable DiskCache cache;
  private @Nullable Path cacheFolder;
  private String key = "";
  private int saves;
  private long lastSave;

  /** Chooses the cache for the coming check. */
  public void useCache(@Nullable Path folder, String key) {
    if (!Objects.equals(folder, cacheFolder)) {
      cache = folder == null ? null : new DiskCache(folder);
      cacheFolder = folder;
    }
    this.key = key;
  }

  public SourceCompiler compiler(int program) {
    while (compilers.size() <= program) {
      SourceCompiler compiler = new SourceCompiler();
      try {
        byte[] stored = read("classes", compilers.size()).orElse(null);
        if (stored != null) {
          compiler.readFrom(new DataInputStream(new ByteArrayInputStream(stored)));
        }
      } catch (IOException | InvalidPathException e) {
        compiler = new SourceCompiler();
      }
      compilers.add(compiler);
    }
    return compilers.get(program);
  }

  Analyzer analyzer(int program) {
    while (analyzers.size() <= program) {
      Optional<byte[]> stored = read("analysis", analyzers.size());
      stored.ifPresent(bytes -> savedSnapshots.put(analyzers.size(), Hashes.of(bytes)));
      analyzers.add(stored.map(Analyzer::restore).orElseGet(Analyzer::new));
    }
    return analyzers.get(program);
  }

  public void save() {
    if (cache == null
        || (saves >= ALWAYS_SAVED && System.nanoTime() - lastSave < SAVE_INTERVAL.toNanos())) {
      return;
    }
    saves++;
    lastSave = System.nanoTime();
    for (int program = 0; program < compilers.size(); program++) {
      if (compilers.get(program).hasUnsavedWork()) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
          compilers.get(program).writeTo(new DataOutputStream(bytes));
          cache.write(keyOf("classes", program), bytes.toByteArray());
        } catch (IOException ignored) {
          // A name too long to store: these sources are compiled on every run.
        }
      }
    }
    for (int program = 0; program < analyzers.size(); program++) {
      byte[] snapshot = analyzers.get(program).snapshot();
      Long hash = Hashes.of(snapshot);
      if (!hash.equals(savedSnapshots.put(program, hash))) {
        cache.write(keyOf("analysis", program), snapshot);
      }
    }
  }

  private Optional<byte[]> read(String kind, int program) {
    return cache == null ? Optional.empty() : cache.read(keyOf(kind, program));
  }

  private String keyOf(String kind, int program) {
    return kind + " " + program + " " + key;
  }
}
