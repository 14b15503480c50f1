package dev.racelint.workspace.classes;

import dev.racelint.workspace.Notice;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Hashes;
import dev.racelint.workspace.io.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Library classes. Jars are indexed at the first question and read class by class. */
public final class ClassPath {
  private final List<FileEntry> entries;
  private final List<Archive> packed;
  private final long stamp;
  private final List<Archive> opened = new ArrayList<>();
  private final Map<String, Optional<byte[]>> loaded = new HashMap<>();
  private final Messages messages = new Messages();
  private @Nullable Map<String, Map<String, Loader>> packages;

  private interface Loader {
    byte[] load() throws IOException;
  }

  /**
   * Describes a class path without reading it.
   *
   * @param entries jars and class folders
   * @param inputs archives whose packed libraries come after the entries
   */
  public ClassPath(List<FileEntry> entries, List<ClassInput> inputs) {
    this.entries = entries;
    this.packed = new ArrayList<>();
    long hash = 0;
    for (FileEntry entry : entries) {
      for (FileEntry file : filesOf(entry)) {
        hash = Hashes.mix(hash, file.stamp());
      }
    }
    for (ClassInput input : inputs) {
      if (!input.libraries().isEmpty()) {
        packed.addAll(input.libraries());
        hash = Hashes.mix(hash, input.file().stamp());
      }
    }
    this.stamp = hash;
  }

  /** Changes when any file on the class path does. */
  public long stamp() {
    return stamp;
  }

  public synchronized Optional<byte[]> find(String internalName) {
    Optional<byte[]> bytes = loaded.get(internalName);
    if (bytes == null) {
      bytes = load(internalName);
      loaded.put(internalName, bytes);
    }
    return bytes;
  }

  /** The internal names of the classes in a package such as {@code a/b}. */
  public synchronized Set<String> classesIn(String packageName) {
    return packages().getOrDefault(packageName, Map.of()).keySet();
  }

  /** What could not be read so far. */
  public synchronized Messages messages() {
    return messages;
  }

  /** Closes all jars; they are opened again when needed. */
  public synchronized void release() {
    opened.forEach(Archive::release);
  }

  private Optional<byte[]> load(String name) {
    Loader loader = packages().getOrDefault(ClassBytes.packageOf(name), Map.of()).get(name);
    try {
      return loader == null ? Optional.empty() : Optional.of(loader.load());
    } catch (IOException e) {
      unreadable(name, e);
      return Optional.empty();
    }
  }

  private Map<String, Map<String, Loader>> packages() {
    if (packages == null) {
      packages = new HashMap<>();
      for (FileEntry entry : entries) {
        if (entry.folder()) {
          indexFolder(entry);
        } else {
          indexArchive(new Archive(entry.path()));
        }
      }
      packed.forEach(this::indexArchive);
    }
    return packages;
  }

  private void indexFolder(FileEntry folder) {
    for (FileEntry file : filesOf(folder)) {
      String name = FilePaths.withoutExtension(FilePaths.display(folder.path(), file.path()));
      add(name, () -> FileView.disk().read(file));
    }
  }

  private void indexArchive(Archive archive) {
    opened.add(archive);
    try {
      ArchiveLayout.of(archive)
          .classes()
          .forEach((name, entry) -> add(name, () -> archive.read(entry)));
    } catch (IOException e) {
      unreadable(archive.origin(), e);
    }
  }

  private void add(String name, Loader loader) {
    packages()
        .computeIfAbsent(ClassBytes.packageOf(name), key -> new HashMap<>())
        .putIfAbsent(name, loader);
  }

  private void unreadable(String what, IOException cause) {
    messages.notice(
        Notice.Kind.OTHER, "left out the dependency " + what + ": " + Messages.describe(cause));
  }

  private static List<FileEntry> filesOf(FileEntry entry) {
    if (!entry.folder()) {
      return List.of(entry);
    }
    return FileView.disk().filesUnder(entry.path(), new Messages()).stream()
        .filter(file -> ArchiveLayout.isCode(file.name()))
        .toList();
  }
}
