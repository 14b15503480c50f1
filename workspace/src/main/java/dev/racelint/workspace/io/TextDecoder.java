package dev.racelint.workspace.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decodes text files the way people save them. */
public final class TextDecoder {
  private TextDecoder() {}

  /** Decodes by byte-order mark, else as UTF-16 or UTF-8 if it is that, else as Windows-1252. */
  public static String decode(byte[] bytes) {
    return decode(bytes, null);
  }

  /** Like {@link #decode(byte[])}, with the code page that the project declares. */
  public static String decode(byte[] bytes, @Nullable Charset codePage) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return after(3, bytes, StandardCharsets.UTF_8);
    }
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return after(4, bytes, Charset.forName(bytes[0] == 0 ? "UTF-32BE" : "UTF-32LE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    // Sources and settings begin with ASCII, which has a zero byte in UTF-16.
    if (bytes.length >= 2 && bytes.length % 2 == 0 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return after(0, bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    if (text.indexOf(0xFFFD) < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
      return text;
    }
    boolean declared = codePage != null && !codePage.equals(StandardCharsets.UTF_8);
    return new String(bytes, declared ? codePage : Charset.forName("windows-1252"));
  }

  private static String after(int skip, byte[] bytes, Charset charset) {
    return new String(bytes, skip, bytes.length - skip, charset);
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
