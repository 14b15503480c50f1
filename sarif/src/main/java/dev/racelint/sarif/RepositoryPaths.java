package dev.racelint.sarif;

import dev.racelint.workspace.Place;
import dev.racelint.workspace.source.SourceRange;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;

/** Names source files as a code host does: from the root of the repository. */
public record RepositoryPaths(Path root) {
  /** The paths of the repository that holds a project; outside any, of the project itself. */
  public static RepositoryPaths around(Path projectRoot) {
    for (Path folder = projectRoot; folder != null; folder = folder.getParent()) {
      if (Files.exists(folder.resolve(".git"))) {
        return new RepositoryPaths(folder);
      }
    }
    return new RepositoryPaths(projectRoot);
  }

  /** With forward slashes; absolute outside the repository; by package if there is no file. */
  public String of(Place place) {
    SourceRange range = place.range();
    return range == null || range.file().entry() != null ? place.path() : of(range.file().path());
  }

  public String of(Path file) {
    Path shown = file.startsWith(root) ? root.relativize(file) : file;
    return shown.toString().replace(File.separatorChar, '/');
  }
}
