package dev.racelint.workspace.source;

import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.Hashes;
import dev.racelint.workspace.io.TextDecoder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One version of a source file. It is decoded and split into tokens only when needed. */
public final class Source {
  private final Path path;
  private final @Nullable String entry;
  private final byte[] bytes;
  private final @Nullable Charset codePage;
  private final long hash;
  private @Nullable SourceFile file;
  private @Nullable SourceSummary summary;
  private @Nullable Tokens tokens;
  private @Nullable Outline outline;

  public Source(Path path, @Nullable String entry, byte[] bytes, @Nullable Charset codePage) {
    this.path = path;
    this.entry = entry;
    this.bytes = bytes;
    this.codePage = codePage;
    long name = Hashes.of(FilePaths.name(path) + (codePage == null ? "" : codePage.name()));
    this.hash = Hashes.mix(Hashes.of(bytes), name);
  }

  public Path path() {
    return path;
  }

  /** A hash of all that the file's classes take from it: content, encoding and file name. */
  public long hash() {
    return hash;
  }

  public boolean hasContent(byte[] content, @Nullable Charset encoding) {
    return Arrays.equals(bytes, content) && Objects.equals(codePage, encoding);
  }

  /** The text, decoded anew so that it is not kept. */
  public String text() {
    return TextDecoder.decode(bytes, codePage);
  }

  public synchronized SourceFile file() {
    if (file == null) {
      file = new SourceFile(path, entry, text());
    }
    return file;
  }

  public synchronized SourceSummary summary() {
    if (summary == null) {
      summary = SourceSummary.of(text());
    }
    return summary;
  }

  /** Takes the summary that an earlier run made of the same content. */
  public synchronized void adopt(SourceSummary known) {
    summary = known;
  }

  public RangeFinder ranges() {
    return new RangeFinder(file(), tokens());
  }

  public synchronized Outline outline() {
    if (outline == null) {
      outline = new Outline(file(), tokens());
    }
    return outline;
  }

  private synchronized Tokens tokens() {
    if (tokens == null) {
      tokens = new Tokens(file().text());
    }
    return tokens;
  }
}
