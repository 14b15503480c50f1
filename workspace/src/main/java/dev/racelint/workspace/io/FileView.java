package dev.racelint.workspace.io;

import dev.racelint.workspace.Overlay;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The disk with an overlay on top. */
public final class FileView {
  private final Map<Path, byte[]> files = new HashMap<>();
  private final Set<Path> deleted = new HashSet<>();
  private final Map<Path, Set<Path>> children = new HashMap<>();

  public FileView(Overlay overlay) {
    overlay.files().forEach((path, bytes) -> files.put(FilePaths.real(path), bytes));
    overlay.deleted().forEach(path -> deleted.add(FilePaths.real(path)));
    for (Path file : files.keySet()) {
      for (Path path = file; path.getParent() != null; path = path.getParent()) {
        children.computeIfAbsent(path.getParent(), parent -> new HashSet<>()).add(path);
      }
    }
  }

  public static FileView disk() {
    return new FileView(Overlay.none());
  }

  /** Looks at a path, following links. */
  public FileEntry entry(Path path) throws IOException {
    FileEntry overlaid = overlaid(path);
    if (overlaid != null) {
      return overlaid;
    }
    if (deleted.contains(path)) {
      throw new NoSuchFileException(path.toString());
    }
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    if (attributes.isOther()) {
      throw new IOException("not a regular file or folder");
    }
    return entryOf(path, attributes);
  }

  public Optional<FileEntry> find(Path path) {
    try {
      return Optional.of(entry(path));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public boolean isFile(Path path) {
    return files.containsKey(path) || (!deleted.contains(path) && Files.isRegularFile(path));
  }

  public boolean isFolder(Path path) {
    return children.containsKey(path) || Files.isDirectory(path);
  }

  /** A folder's files and folders by name. Links are replaced by their targets, if those exist. */
  public List<FileEntry> list(Path folder) throws IOException {
    Set<Path> paths = new TreeSet<>(children.getOrDefault(folder, Set.of()));
    if (paths.isEmpty() || Files.isDirectory(folder)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
        stream.forEach(paths::add);
      } catch (DirectoryIteratorException e) {
        throw Objects.requireNonNull(e.getCause());
      }
    }
    List<FileEntry> entries = new ArrayList<>();
    for (Path path : paths) {
      FileEntry entry = listed(path);
      if (entry != null) {
        entries.add(entry);
      }
    }
    return entries;
  }

  public byte[] read(Path file) throws IOException {
    return read(entry(file));
  }

  public byte[] read(FileEntry file) throws IOException {
    if (file.folder()) {
      throw new IOException("is a folder, not a file");
    }
    Limits.checkFileSize(file.size());
    byte[] overlaid = files.get(file.path());
    return overlaid != null ? overlaid : Files.readAllBytes(file.path());
  }

  /** The text of a file that may be absent or unreadable. */
  public Optional<String> text(Path file) {
    try {
      return isFile(file) ? Optional.of(TextDecoder.decode(read(file))) : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Every file under a folder, each once despite links. Hidden folders are left out. */
  public List<FileEntry> filesUnder(Path root, Messages messages) {
    List<FileEntry> found = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    Deque<Path> pending = new ArrayDeque<>(List.of(FilePaths.real(root)));
    while (!pending.isEmpty()) {
      Path folder = pending.remove();
      try {
        for (FileEntry entry : list(folder)) {
          if (entry.name().startsWith(".") || !seen.add(entry.path())) {
            continue;
          }
          if (entry.folder()) {
            pending.add(entry.path());
          } else {
            found.add(entry);
          }
        }
      } catch (IOException e) {
        messages.error(folder, e);
      }
    }
    return found;
  }

  private @Nullable FileEntry listed(Path path) throws IOException {
    if (deleted.contains(path) || files.containsKey(path) || children.containsKey(path)) {
      return overlaid(path);
    }
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException e) {
      return null;
    }
    if (attributes.isSymbolicLink()) {
      Path target = FilePaths.real(path);
      // A link to an ancestor would pull in everything beside the folder that was asked for.
      return path.startsWith(target) ? null : find(target).orElse(null);
    }
    return attributes.isOther() ? null : entryOf(path, attributes);
  }

  private @Nullable FileEntry overlaid(Path path) {
    byte[] bytes = files.get(path);
    if (bytes != null) {
      return new FileEntry(path, false, bytes.length, FileEntry.IN_OVERLAY);
    }
    return children.containsKey(path) ? new FileEntry(path, true, 0, FileEntry.IN_OVERLAY) : null;
  }

  private static FileEntry entryOf(Path path, BasicFileAttributes attributes) {
    long modified = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
    return new FileEntry(path, attributes.isDirectory(), attributes.size(), modified);
  }
}
