package dev.racelint.workspace.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file so that a reader, or a crash, sees either the old content or the new. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes a file, creating its folder. Keeps the permissions and symbolic link of an old one. */
  public static void write(Path file, byte[] content) throws IOException {
    write(file, content, true);
  }

  /** Like {@link #write(Path, byte[])}, without waiting for the disk. */
  public static void writeDisposable(Path file, byte[] content) throws IOException {
    write(file, content, false);
  }

  private static void write(Path file, byte[] content, boolean durable) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      // A device or pipe, such as /dev/stdout, must not be replaced.
      Files.write(file, content);
      return;
    }
    Path target = FilePaths.real(file);
    Path folder = Files.createDirectories(FilePaths.parent(target));
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = folder.resolve(".racelint-" + unique + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        ByteBuffer buffer = ByteBuffer.wrap(content);
        while (buffer.hasRemaining()) {
          channel.write(buffer);
        }
        if (durable) {
          channel.force(true);
        }
      }
      PosixFileAttributeView view =
          Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
      if (durable && view != null && Files.exists(target)) {
        view.setPermissions(Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }
}
