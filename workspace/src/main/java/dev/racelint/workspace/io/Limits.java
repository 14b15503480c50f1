package dev.racelint.workspace.io;

import java.io.IOException;

/** The largest inputs that are read. All are far above real use. */
public final class Limits {
  /** One class, source, build, settings or baseline file, on disk or in an archive. */
  public static final long FILE_BYTES = 32L << 20;

  /** Everything unpacked from one archive, nested archives included. */
  public static final long EXPANSION_BYTES = 1L << 30;

  /** Archives within archives, the outermost included: a jar in a war in an ear in a zip is 4. */
  public static final int ARCHIVE_NESTING = 4;

  private Limits() {}

  public static void checkFileSize(long size) throws IOException {
    if (size > FILE_BYTES) {
      throw new IOException("larger than the limit of " + (FILE_BYTES >> 20) + " MiB for one file");
    }
  }
}
