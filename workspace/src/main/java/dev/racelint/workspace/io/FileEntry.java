package dev.racelint.workspace.io;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/**
 * A file or folder as it was when listed.
 *
 * @param modified nanoseconds since the epoch, or {@link #IN_OVERLAY}
 */
public record FileEntry(Path path, boolean folder, long size, long modified) {
  static final long IN_OVERLAY = Long.MAX_VALUE;

  public String name() {
    return FilePaths.name(path);
  }

  public String extension() {
    return FilePaths.extension(name());
  }

  public boolean inOverlay() {
    return modified == IN_OVERLAY;
  }

  /**
   * Whether a later write is sure to change the time stamp. File systems count time in steps of up
   * to two seconds, so what was read from a younger file must be read again.
   */
  public boolean isSettled() {
    return modified < TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis() - 2000);
  }

  public boolean isUnchangedSince(FileEntry earlier) {
    return size == earlier.size && modified == earlier.modified;
  }

  /** A hash of path, size and time stamp. */
  public long stamp() {
    return Hashes.mix(Hashes.mix(Hashes.of(path.toString()), size), modified);
  }
}
