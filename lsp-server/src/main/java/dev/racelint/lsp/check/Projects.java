package dev.racelint.lsp.check;

import dev.racelint.lsp.text.Folder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;

/** One project for each outermost workspace folder, and one for each Java file open outside. */
public final class Projects {
  private final Supplier<Engine> engines;
  private final List<Folder> folders = new ArrayList<>();
  private final Map<Path, Project> byPath = new TreeMap<>();

  public Projects(Supplier<Engine> engines) {
    this.engines = engines;
  }

  public synchronized void changeFolders(List<Folder> added, List<Folder> removed) {
    removed.forEach(gone -> folders.removeIf(folder -> folder.shown().equals(gone.shown())));
    folders.addAll(added);
  }

  /** Creates and closes projects to match the folders and the open files. */
  public synchronized void update(Collection<Path> openFiles) {
    Map<Path, Boolean> loneByPath = new TreeMap<>();
    for (Folder folder : folders) {
      Path parent = folder.real().getParent();
      if (parent == null || !inFolder(parent)) {
        loneByPath.put(folder.real(), false);
      }
    }
    for (Path file : openFiles) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(".java") && !inFolder(file)) {
        loneByPath.put(file, true);
      }
    }
    byPath.values().stream()
        .filter(project -> !loneByPath.containsKey(project.path()))
        .forEach(Project::close);
    byPath.keySet().retainAll(loneByPath.keySet());
    loneByPath.forEach(
        (path, lone) -> byPath.computeIfAbsent(path, key -> new Project(key, lone, engines)));
  }

  public synchronized List<Project> all() {
    return List.copyOf(byPath.values());
  }

  public synchronized List<Folder> folders() {
    return List.copyOf(folders);
  }

  public synchronized Optional<Project> containing(Path file) {
    return byPath.values().stream().filter(project -> project.contains(file)).findFirst();
  }

  private boolean inFolder(Path path) {
    return folders.stream().anyMatch(folder -> path.startsWith(folder.real()));
  }
}
