package dev.racelint.workspace.io;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Small operations on paths. */
public final class FilePaths {
  private FilePaths() {}

  /** The absolute path with links resolved as far as it exists. */
  public static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException e) {
      Path parent = absolute.getParent();
      return parent == null ? absolute : real(parent).resolve(absolute.getFileName()).normalize();
    }
  }

  /** The parent, or the path itself at the file system's root. */
  public static Path parent(Path path) {
    return Objects.requireNonNullElse(path.getParent(), path);
  }

  public static String name(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  /** The extension in lower case, without the dot. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  public static String withoutExtension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** Resolves text from a user's file, which need not be a valid path on this system. */
  public static Optional<Path> resolve(Path folder, String relative) {
    try {
      return Optional.of(folder.resolve(relative).normalize());
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** With forward slashes, and relative if the path is under the root. */
  public static String display(Path root, Path path) {
    Path shown = path.startsWith(root) && !path.equals(root) ? root.relativize(path) : path;
    return shown.toString().replace(File.separatorChar, '/');
  }
}
