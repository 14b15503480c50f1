package dev.racelint.workspace.cache;

import dev.racelint.api.Analyzer;
import dev.racelint.workspace.io.AtomicFile;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Hashes;
import dev.racelint.workspace.io.Messages;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;

/**
 * Named blobs in a folder. Each is replaced atomically and carries a checksum and the stamp of the
 * racelint build that wrote it, so no lock is needed and a damaged or foreign one is a miss.
 */
public final class DiskCache {
  /** When the folder holds more, the blobs used least recently go. */
  public static final long MAX_BYTES = 512L << 20;

  private static final String SUFFIX = ".racelint-cache";
  private static final Duration ABANDONED = Duration.ofHours(1);

  private final Path folder;
  private final long maxBytes;
  private final long build;

  public DiskCache(Path folder) {
    this(folder, MAX_BYTES, toolBuild());
  }

  DiskCache(Path folder, long maxBytes, long build) {
    this.folder = folder;
    this.maxBytes = maxBytes;
    this.build = build;
  }

  public Optional<byte[]> read(String key) {
    Path file = fileOf(key);
    try {
      if (!Files.isRegularFile(file) || Files.size(file) > maxBytes) {
        return Optional.empty();
      }
      byte[] bytes = Files.readAllBytes(file);
      int length = bytes.length - Long.BYTES;
      if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != seal(key, bytes, length)) {
        return Optional.empty();
      }
      // Marks it as used; on a read-only disk that just fails.
      var unused = file.toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(Arrays.copyOf(bytes, length));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public void write(String key, byte[] content) {
    if (content.length > maxBytes / 2) {
      return;
    }
    byte[] bytes = Arrays.copyOf(content, content.length + Long.BYTES);
    ByteBuffer.wrap(bytes).putLong(content.length, seal(key, content, content.length));
    try {
      AtomicFile.writeDisposable(fileOf(key), bytes);
      trim();
    } catch (IOException ignored) {
      // A read-only or full disk only makes the next run slower.
    }
  }

  private void trim() throws IOException {
    List<FileEntry> files = new ArrayList<>(FileView.disk().list(folder));
    files.sort(Comparator.comparingLong(FileEntry::modified).reversed());
    long abandoned =
        TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis() - ABANDONED.toMillis());
    long total = 0;
    for (FileEntry file : files) {
      boolean blob = file.name().endsWith(SUFFIX);
      total += blob ? file.size() : 0;
      boolean leftOver = file.name().startsWith(".racelint-") && file.modified() < abandoned;
      if (leftOver || (blob && total > maxBytes)) {
        Files.deleteIfExists(folder.resolve(file.name()));
      }
    }
  }

  private long seal(String key, byte[] bytes, int length) {
    return Hashes.mix(Hashes.mix(build, Hashes.of(key)), Hashes.of(bytes, 0, length));
  }

  private Path fileOf(String key) {
    return folder.resolve(Hashes.hex(Hashes.mix(build, Hashes.of(key))) + SUFFIX);
  }

  /** Changes with the JDK and with every rebuild of racelint, not just with its version number. */
  private static long toolBuild() {
    long hash = Hashes.of(System.getProperty("java.home") + Runtime.version());
    FileView disk = FileView.disk();
    for (Class<?> part : List.of(Analyzer.class, DiskCache.class)) {
      CodeSource source = part.getProtectionDomain().getCodeSource();
      try {
        FileEntry code = disk.entry(Path.of(source.getLocation().toURI()));
        for (FileEntry file :
            code.folder() ? disk.filesUnder(code.path(), new Messages()) : List.of(code)) {
          hash = Hashes.mix(hash, file.stamp());
        }
      } catch (IOException | URISyntaxException | RuntimeException e) {
        // An unknown build must never share results with another.
        return ThreadLocalRandom.current().nextLong();
      }
    }
    return hash;
  }
}
