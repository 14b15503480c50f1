package dev.racelint.workspace.project;

import dev.racelint.workspace.Checker;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the folder that a project starts at. No search goes above a git work tree. */
public final class ProjectRoots {
  private ProjectRoots() {}

  /**
   * The nearest folder around the paths that has settings or a baseline; else the top of their
   * build; else their git work tree; else the working folder if it holds them; else their own.
   */
  public static Path of(List<Path> paths, FileView files) {
    Path working = FilePaths.real(Path.of(""));
    Path common = paths.isEmpty() ? working : commonFolder(paths, files);
    return nearest(
            common,
            folder ->
                files.isFile(folder.resolve(Checker.SETTINGS_FILE))
                    || files.isFile(folder.resolve(Checker.BASELINE_FILE)))
        .or(() -> topOfBuild(common, files))
        .or(() -> nearest(common, ProjectRoots::isWorkTree))
        .orElse(common.startsWith(working) && working.getParent() != null ? working : common);
  }

  /** The nearest file of a name, in a folder or above it. */
  public static Optional<Path> findUpwards(Path folder, String name, FileView files) {
    return nearest(folder, at -> files.isFile(at.resolve(name))).map(at -> at.resolve(name));
  }

  /** The nearest folder with a build file, at a path or above it. */
  static Optional<Path> moduleAround(Path path, FileView files) {
    return nearest(
        path, folder -> BuildModule.isMaven(folder, files) || BuildModule.isGradle(folder, files));
  }

  static Optional<Path> topOfBuild(Path path, FileView files) {
    Optional<Path> top = moduleAround(path, files);
    while (top.isPresent()
        && !isWorkTree(top.get())
        && top.get().getParent() != null
        && GradleScript.SETTINGS_FILES.stream().map(top.get()::resolve).noneMatch(files::isFile)) {
      Optional<Path> outer = moduleAround(FilePaths.parent(top.get()), files);
      if (outer.isEmpty() || !includes(outer.get(), top.get(), files)) {
        break;
      }
      top = outer;
    }
    return top;
  }

  private static boolean includes(Path outer, Path module, FileView files) {
    return BuildModule.isGradle(outer, files)
        || files
            .text(outer.resolve("pom.xml"))
            .orElse("")
            .contains(FilePaths.display(outer, module));
  }

  private static Optional<Path> nearest(Path start, Predicate<Path> wanted) {
    for (Path folder = start; folder != null; folder = folder.getParent()) {
      if (wanted.test(folder)) {
        return Optional.of(folder);
      }
      if (isWorkTree(folder)) {
        break;
      }
    }
    return Optional.empty();
  }

  private static boolean isWorkTree(Path folder) {
    return Files.exists(folder.resolve(".git"));
  }

  private static Path commonFolder(List<Path> paths, FileView files) {
    Path first = paths.get(0);
    Path common = files.isFolder(first) ? first : FilePaths.parent(first);
    for (Path path : paths) {
      while (!path.startsWith(common) && common.getParent() != null) {
        common = common.getParent();
      }
    }
    return common;
  }
}
