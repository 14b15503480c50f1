package dev.racelint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** Saves a file so that a reader sees the old content or the new, never a part. */
public final class OutputFile {
  private OutputFile() {}

  public static void write(Path file, byte[] content) {
    try {
      if (isStream(file)) {
        Files.write(file, content, StandardOpenOption.APPEND);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (IOException e) {
      throw new CommandFailure("cannot write " + file, e);
    }
  }

  /** A pipe or device must be written to, not replaced, also when it is redirected to a file. */
  private static boolean isStream(Path file) {
    return Files.exists(file)
        && (!Files.isRegularFile(file)
            || file.startsWith("/dev/fd")
            || file.startsWith("/dev/stdout")
            || file.startsWith("/dev/stderr"));
  }

  private static void replace(Path file, byte[] content) throws IOException {
    Path folder = Objects.requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve(".racelint-" + Long.toHexString(System.nanoTime()) + ".tmp");
    Files.createFile(draft);
    try {
      Files.write(draft, content);
      if (Files.exists(file)
          && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
