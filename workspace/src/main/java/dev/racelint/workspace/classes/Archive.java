package dev.racelint.workspace.classes;

import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.Limits;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A zip file, or one inside another, read within {@link Limits}. It is opened when needed. */
public final class Archive {
  private final String origin;
  private final Opener opener;
  private final int nesting;
  private final AtomicLong expansion;
  private @Nullable ZipFile zip;
  private boolean reserved;

  private interface Opener {
    ZipFile open() throws IOException;
  }

  public Archive(Path file) {
    this(file.toString(), () -> open(file, ZipFile.OPEN_READ), 1, new AtomicLong());
  }

  private Archive(String origin, Opener opener, int nesting, AtomicLong expansion) {
    this.origin = origin;
    this.opener = opener;
    this.nesting = nesting;
    this.expansion = expansion;
  }

  public static boolean isArchiveName(String name) {
    return switch (FilePaths.extension(name)) {
      case "jar", "war", "ear", "aar", "jmod" -> true;
      default -> false;
    };
  }

  /** {@code outer.war!/WEB-INF/lib/inner.jar}. */
  public String origin() {
    return origin;
  }

  /** The files in it. Fails if its classes and archives would unpack to more than the limit. */
  public synchronized List<ZipEntry> entries() throws IOException {
    List<ZipEntry> entries = new ArrayList<>();
    long size = 0;
    try {
      for (ZipEntry entry : Collections.list(zip().entries())) {
        String name = entry.getName();
        if (!entry.isDirectory()) {
          entries.add(entry);
          if (FilePaths.extension(name).equals("class") || isArchiveName(name)) {
            size += Math.min(Math.max(entry.getSize(), 0), Limits.EXPANSION_BYTES + 1);
          }
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("not a valid zip archive (" + e.getMessage() + ")", e);
    }
    if (expansion.addAndGet(reserved ? 0 : size) > Limits.EXPANSION_BYTES) {
      reserved = true;
      throw new IOException(
          "unpacks to more than the limit of " + (Limits.EXPANSION_BYTES >> 30) + " GiB");
    }
    reserved = true;
    return entries;
  }

  public synchronized byte[] read(ZipEntry entry) throws IOException {
    Limits.checkFileSize(entry.getSize());
    byte[] bytes = new byte[(int) Math.max(0, entry.getSize())];
    try (InputStream in = stream(entry)) {
      // The declared size is not trusted: no more than that is read.
      int length = in.readNBytes(bytes, 0, bytes.length);
      CRC32 checksum = new CRC32();
      checksum.update(bytes, 0, length);
      if (checksum.getValue() != entry.getCrc() || in.read() >= 0) {
        throw new IOException("damaged: its size or checksum does not match");
      }
    }
    return bytes;
  }

  /** An archive inside this one. */
  public Archive nested(ZipEntry entry) {
    return new Archive(
        origin + "!/" + entry.getName(), () -> unpack(entry), nesting + 1, expansion);
  }

  /** Closes the file, so that a build may replace it. It is opened again when needed. */
  public synchronized void release() {
    ZipFile open = zip;
    zip = null;
    try {
      if (open != null) {
        open.close();
      }
    } catch (IOException ignored) {
      // It was only read, so nothing is lost.
    }
  }

  private synchronized ZipFile unpack(ZipEntry entry) throws IOException {
    if (nesting >= Limits.ARCHIVE_NESTING) {
      throw new IOException(
          "archives are nested deeper than the limit of " + Limits.ARCHIVE_NESTING);
    }
    Path copy = Files.createTempFile("racelint", ".jar");
    try {
      try (InputStream in = stream(entry);
          OutputStream out = Files.newOutputStream(copy)) {
        byte[] buffer = new byte[1 << 16];
        long left = entry.getSize();
        for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
          left -= length;
          if (left < 0) {
            throw new IOException("damaged: larger than its declared size");
          }
          out.write(buffer, 0, length);
        }
      }
      return open(copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } catch (IOException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  private InputStream stream(ZipEntry entry) throws IOException {
    InputStream in = zip().getInputStream(entry);
    if (in == null) {
      throw new IOException("the archive changed while it was being read");
    }
    return in;
  }

  private ZipFile zip() throws IOException {
    if (zip == null) {
      zip = opener.open();
    }
    return zip;
  }

  private static ZipFile open(Path file, int mode) throws IOException {
    try {
      return new ZipFile(file.toFile(), mode, StandardCharsets.UTF_8);
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      try {
        // Old tools write entry names in a code page.
        return new ZipFile(file.toFile(), mode, StandardCharsets.ISO_8859_1);
      } catch (IOException | IllegalArgumentException again) {
        throw new IOException("not a valid zip archive (" + e.getMessage() + ")", again);
      }
    }
  }
}
