package dev.racelint.workspace.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The decoded text of a source file, as it was when checked. Lines count from 1. */
public final class SourceFile {
  private final Path path;
  private final @Nullable String entry;
  private final String text;
  private final int[] lineStarts;

  public SourceFile(Path path, @Nullable String entry, String text) {
    this.path = path;
    this.entry = entry;
    this.text = text;
    this.lineStarts = lineStarts(text);
  }

  /** The absolute path of the file, or of the archive that holds it. */
  public Path path() {
    return path;
  }

  /** The name inside a sources jar, such as {@code a/b/C.java}; null for a plain file. */
  public @Nullable String entry() {
    return entry;
  }

  /** The text without a byte-order mark, line ends unchanged. */
  public String text() {
    return text;
  }

  public int lineCount() {
    return lineStarts.length;
  }

  /** The line without its line end; empty if there is no such line. */
  public String line(int line) {
    if (line < 1 || line > lineStarts.length) {
      return "";
    }
    int start = lineStarts[line - 1];
    int end = line < lineStarts.length ? lineStarts[line] : text.length();
    while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return text.substring(start, end);
  }

  /** The offset in {@link #text()} of a line and a column, both counted from 1. */
  public int offset(int line, int column) {
    return line > lineStarts.length
        ? text.length()
        : Math.min(text.length(), lineStarts[Math.max(line, 1) - 1] + column - 1);
  }

  public int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The range between two offsets in {@link #text()}, the second exclusive. */
  public SourceRange range(int start, int end) {
    int first = lineOf(start);
    int last = lineOf(end);
    return new SourceRange(
        this, first, start - lineStarts[first - 1] + 1, last, end - lineStarts[last - 1] + 1);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SourceFile file
        && path.equals(file.path)
        && Objects.equals(entry, file.entry)
        && text.equals(file.text);
  }

  @Override
  public int hashCode() {
    return Objects.hash(path, entry);
  }

  @Override
  public String toString() {
    return entry == null ? path.toString() : path + "!/" + entry;
  }

  private static int[] lineStarts(String text) {
    int[] starts = new int[64];
    int count = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        if (count == starts.length) {
          starts = Arrays.copyOf(starts, count * 2);
        }
        starts[count++] = i + 1;
      }
    }
    return Arrays.copyOf(starts, count);
  }
}
