package dev.racelint.workspace.locate;

import dev.racelint.workspace.classes.Archive;
import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;

/** Finds the sources of class files, in folders and sources jars. */
public final class SourceFinder {
  private final List<Path> given;
  private final List<Path> guessed;
  private final FileView files;
  private final Map<Path, Map<String, List<Candidate>>> indexes = new HashMap<>();
  private final Map<String, Optional<Source>> found = new HashMap<>();
  private final List<Archive> archives = new ArrayList<>();

  private interface Candidate {
    Source read() throws IOException;
  }

  /**
   * Prepares a search.
   *
   * @param given the user's source roots, searched first and in full
   * @param guessed folders from the project's layout
   */
  public SourceFinder(List<Path> given, List<Path> guessed, FileView files) {
    this.given = given;
    this.guessed = guessed;
    this.files = files;
  }

  /**
   * Finds a source file.
   *
   * @param path by package: {@code a/b/C.java}
   * @param origin where its class came from
   */
  synchronized Optional<Source> find(String path, String origin) {
    int separator = origin.indexOf("!/");
    String container = separator < 0 ? origin : origin.substring(0, separator);
    return found.computeIfAbsent(
        container + "\n" + path,
        key -> {
          List<Path> roots = new ArrayList<>(given);
          if (separator >= 0) {
            FilePaths.resolve(Path.of(""), FilePaths.withoutExtension(container) + "-sources.jar")
                .filter(files::isFile)
                .ifPresent(roots::add);
          } else {
            FilePaths.resolve(Path.of(""), container).map(FilePaths::parent).ifPresent(roots::add);
          }
          roots.addAll(guessed);
          return search(roots, path);
        });
  }

  /** The file in which a top-level class would be by convention, for a look at its time stamp. */
  public Optional<FileEntry> conventionalFile(String internalName, boolean inArchive) {
    for (List<Path> roots : inArchive ? List.of(guessed) : List.of(given, guessed)) {
      for (Path root : roots) {
        Optional<FileEntry> file =
            FilePaths.resolve(root, internalName + ".java")
                .filter(files::isFile)
                .flatMap(files::find);
        if (file.isPresent()) {
          return file;
        }
      }
    }
    return Optional.empty();
  }

  /** Closes the sources jars; they are opened again when needed. */
  public synchronized void release() {
    archives.forEach(Archive::release);
  }

  private Optional<Source> search(List<Path> roots, String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    String packageName = ClassBytes.packageOf(path).replace('/', '.');
    for (Path root : roots) {
      List<Candidate> candidates = new ArrayList<>();
      for (String relative : List.of(path, name)) {
        // The name comes from a class file, and must not lead out of the root.
        FilePaths.resolve(root, relative)
            .filter(file -> file.startsWith(root) && files.isFile(file))
            .ifPresent(file -> candidates.add(onDisk(FilePaths.real(file))));
      }
      Optional<Source> source = firstIn(packageName, candidates);
      if (source.isEmpty()
          && (given.contains(root) || files.isFile(root) || isSourceFolder(root))) {
        source =
            firstIn(
                packageName,
                indexes.computeIfAbsent(root, this::index).getOrDefault(name, List.of()));
      }
      if (source.isPresent()) {
        return source;
      }
    }
    return Optional.empty();
  }

  private static boolean isSourceFolder(Path root) {
    return root.endsWith("src") || FilePaths.parent(root).endsWith("src/main");
  }

  private static Optional<Source> firstIn(String packageName, List<Candidate> candidates) {
    for (Candidate candidate : candidates) {
      try {
        Source source = candidate.read();
        if (source.summary().packageName().equals(packageName)) {
          return Optional.of(source);
        }
      } catch (IOException ignored) {
        // The finding is shown without its source lines.
      }
    }
    return Optional.empty();
  }

  /** The files under a root by name, as Kotlin files and odd layouts do not follow packages. */
  private Map<String, List<Candidate>> index(Path root) {
    Map<String, List<Candidate>> byName = new HashMap<>();
    if (files.isFolder(root)) {
      for (FileEntry file : files.filesUnder(root, new Messages())) {
        byName.computeIfAbsent(file.name(), name -> new ArrayList<>()).add(onDisk(file.path()));
      }
      return byName;
    }
    Archive archive = new Archive(root);
    archives.add(archive);
    try {
      for (ZipEntry entry : archive.entries()) {
        String name = entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
        byName
            .computeIfAbsent(name, key -> new ArrayList<>())
            .add(() -> new Source(root, entry.getName(), archive.read(entry), null));
      }
    } catch (IOException ignored) {
      // A root that the user named was checked at the start; a guessed one need not be usable.
    }
    return byName;
  }

  private Candidate onDisk(Path file) {
    return () -> new Source(file, null, files.read(file), null);
  }
}
