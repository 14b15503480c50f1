package dev.racelint.lsp.text;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads the file URIs that editors send. */
public final class Uris {
  /** What some editors leave unescaped, though a URI's path may not hold it. */
  private static final Pattern UNESCAPED =
      Pattern.compile("[^-\\w.~!$&'()*+,;=:@/%]|%(?!\\p{XDigit}{2})");

  private Uris() {}

  /** The path that a URI names, links not followed; empty if it does not name a file. */
  public static Optional<Path> toPath(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, 5)) {
      return Optional.empty();
    }
    String escaped = UNESCAPED.matcher(uri).replaceAll(match -> escape(match.group()));
    try {
      return Optional.of(
          Path.of(URI.create(escaped.replace("file://localhost/", "file:///"))).normalize());
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** Like {@link #toPath}, with links resolved as in a check's results. */
  public static Optional<Path> toRealPath(String uri) {
    return toPath(uri).map(Uris::real);
  }

  /** Resolves links in as much of the path as exists: a new buffer has no file yet. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName());
    }
  }

  private static String escape(String text) {
    return HexFormat.of().withPrefix("%").formatHex(text.getBytes(StandardCharsets.UTF_8));
  }
}
