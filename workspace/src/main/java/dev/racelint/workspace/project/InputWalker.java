package dev.racelint.workspace.project;

import dev.racelint.workspace.Notice;
import dev.racelint.workspace.classes.Archive;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Sorts what lies under the given paths into sources, classes and libraries. */
final class InputWalker {
  private final BuildModules builds;
  private final FileView files;
  private final Messages messages;
  private final Map<Path, Layout.JavaFile> sources = new TreeMap<>();
  private final Map<Path, FileEntry> classInputs = new LinkedHashMap<>();
  private final Set<Path> libraries = new LinkedHashSet<>();
  private final Set<Path> sourceFolders = new LinkedHashSet<>();
  private final Set<Path> foreignClasses = new LinkedHashSet<>();
  private final Set<BuildModule> modules = new LinkedHashSet<>();
  private int found;

  InputWalker(BuildModules builds, FileView files, Messages messages) {
    this.builds = builds;
    this.files = files;
    this.messages = messages;
  }

  /** The modules that the inputs belong to. */
  Set<BuildModule> modules() {
    return modules;
  }

  void add(Path path) {
    int before = found;
    int errors = messages.errors().size();
    try {
      FileEntry entry = files.entry(path);
      if (entry.name().equals("pom.xml") || GradleScript.BUILD_FILES.contains(entry.name())) {
        entry = files.entry(FilePaths.parent(path));
      }
      Path folder = entry.folder() ? entry.path() : FilePaths.parent(path);
      Optional<BuildModule> module = builds.around(folder).filter(around -> isPartOf(around, path));
      module.ifPresent(modules::add);
      Charset encoding = module.map(BuildModule::encoding).orElse(null);
      if (entry.folder()) {
        addFolder(folder, encoding);
      } else {
        addFile(entry, encoding);
      }
      if (found == before && messages.errors().size() == errors) {
        messages.error(path, "nothing to analyze: it holds no Java sources, class files or jars");
      }
    } catch (IOException e) {
      messages.error(path, e);
    }
  }

  Layout layout(Collection<BuildModule> nearby, List<Path> resolved) {
    List<Path> contextRoots = new ArrayList<>();
    List<Path> buildClasses = new ArrayList<>();
    List<Path> folders = new ArrayList<>();
    for (BuildModule module : nearby) {
      contextRoots.addAll(module.sourceRoots());
      buildClasses.addAll(module.classFolders());
      folders.addAll(module.sourceRoots());
      folders.addAll(module.foreignRoots());
      folders.add(module.folder().resolve("src/test/java"));
    }
    folders.addAll(sourceFolders);
    List<Path> jars = new ArrayList<>(libraries);
    jars.addAll(resolved);
    return new Layout(
        List.copyOf(sources.values()),
        List.copyOf(classInputs.values()),
        jars,
        existing(contextRoots),
        existing(buildClasses),
        List.copyOf(foreignClasses),
        existing(folders),
        modules.stream().mapToInt(BuildModule::javaRelease).max().orElse(0));
  }

  /** Whether the module's dependencies and sources apply, unlike to a sample that lies near it. */
  private static boolean isPartOf(BuildModule module, Path path) {
    return path.startsWith(module.buildFolder())
        || path.startsWith(module.folder().resolve("src"))
        || module.sourceRoots().stream().anyMatch(path::startsWith)
        || module.classFolders().stream().anyMatch(path::startsWith);
  }

  private void addFile(FileEntry file, @Nullable Charset encoding) {
    if (file.extension().equals("java")) {
      addSource(file, encoding);
    } else if (file.extension().matches("class|zip") || Archive.isArchiveName(file.name())) {
      addClasses(file);
      if (file.extension().equals("class")) {
        sourceFolders.add(FilePaths.parent(file.path()));
      }
    } else {
      messages.error(file.path(), "not a Java source, class file, jar or war");
    }
  }

  private void addFolder(Path root, @Nullable Charset encoding) {
    int before = found;
    List<FileEntry> classes = new ArrayList<>();
    List<FileEntry> archives = new ArrayList<>();
    Set<Path> seen = new HashSet<>(List.of(root));
    Deque<Path> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Path folder = pending.remove();
      try {
        List<FileEntry> entries = files.list(folder);
        if (entries.stream().anyMatch(InputWalker::isBuildFile) && addProject(folder)) {
          continue;
        }
        for (FileEntry entry : entries) {
          String name = entry.name();
          if (name.startsWith(".")
              || name.equals("node_modules")
              || entry.path().endsWith("META-INF/maven")
              || !seen.add(entry.path())) {
            continue;
          }
          if (entry.folder()) {
            pending.add(entry.path());
          } else if (entry.extension().equals("java")) {
            addSource(entry, encoding);
          } else if (entry.extension().equals("class")) {
            classes.add(entry);
          } else if (Archive.isArchiveName(name)
              && !name.matches(".*-(sources|javadoc|wrapper)\\.jar")) {
            archives.add(entry);
          }
        }
      } catch (IOException e) {
        messages.error(folder, e);
      }
    }
    boolean hasSources = found > before;
    // Folders are read level by level, so base classes come before those of META-INF/versions.
    classes.forEach(this::addClasses);
    for (FileEntry archive : archives) {
      if (hasSources
          || (!classes.isEmpty()
              && FilePaths.name(FilePaths.parent(archive.path())).matches("libs?"))) {
        libraries.add(archive.path());
      } else {
        addClasses(archive);
      }
    }
    if (!classes.isEmpty()) {
      sourceFolders.add(root);
      sourceFolders.add(root.resolveSibling("src"));
    }
  }

  /** Adds a build's main sources, and tells whether it has any where its build files say. */
  private boolean addProject(Path top) {
    int before = found;
    for (BuildModule module : builds.under(top)) {
      modules.add(module);
      for (Path root : existing(module.sourceRoots())) {
        if (!root.startsWith(module.buildFolder())) {
          for (FileEntry file : files.filesUnder(root, messages)) {
            if (file.extension().equals("java")) {
              addSource(file, module.encoding());
            }
          }
        }
      }
      for (Path root : existing(module.foreignRoots())) {
        List<Path> built = existing(module.classFolders());
        foreignClasses.addAll(built);
        found += built.size();
        if (built.isEmpty()) {
          messages.notice(
              Notice.Kind.SKIPPED_CODE,
              root + " was not analyzed: only Java is compiled here, so build the project first");
        }
      }
      for (String name : List.of("lib", "libs")) {
        for (Path folder : existing(List.of(module.folder().resolve(name)))) {
          files.filesUnder(folder, messages).stream()
              .filter(file -> file.extension().equals("jar"))
              .forEach(jar -> libraries.add(jar.path()));
        }
      }
    }
    return found > before;
  }

  private void addSource(FileEntry file, @Nullable Charset encoding) {
    if (!file.name().equalsIgnoreCase("module-info.java")
        && !file.name().equalsIgnoreCase("package-info.java")) {
      sources.put(file.path(), new Layout.JavaFile(file, encoding));
      found++;
    }
  }

  private void addClasses(FileEntry file) {
    classInputs.put(file.path(), file);
    found++;
  }

  private static boolean isBuildFile(FileEntry entry) {
    String name = entry.name();
    return name.equals("pom.xml")
        || GradleScript.BUILD_FILES.contains(name)
        || GradleScript.SETTINGS_FILES.contains(name);
  }

  private List<Path> existing(List<Path> folders) {
    return folders.stream().filter(files::isFolder).map(FilePaths::real).distinct().toList();
  }
}
