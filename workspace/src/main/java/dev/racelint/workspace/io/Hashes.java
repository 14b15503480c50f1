package dev.racelint.workspace.io;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Fast 64-bit hashes. They tell accidental changes apart, and are not cryptographic. */
public final class Hashes {
  private Hashes() {}

  /** Two checksums that the processor computes, so this is fast before the JIT has warmed up. */
  public static long of(byte[] bytes, int offset, int length) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes, offset, length);
    second.update(bytes, offset, length);
    return mix(length, (first.getValue() << 32) | second.getValue());
  }

  public static long of(byte[] bytes) {
    return of(bytes, 0, bytes.length);
  }

  /** FNV-1a over UTF-16 code units. Fingerprints are made with it, so it must never change. */
  public static long of(String text) {
    long hash = 0xcbf29ce484222325L;
    for (int i = 0; i < text.length(); i++) {
      hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
    }
    return hash;
  }

  /** Combines two hashes; the order counts. */
  public static long mix(long first, long second) {
    long hash = (Long.rotateLeft(first, 29) * 0x9E3779B97F4A7C15L + second) * 0xBF58476D1CE4E5B9L;
    return hash ^ (hash >>> 31);
  }

  public static String hex(long hash) {
    return HexFormat.of().toHexDigits(hash);
  }
}
