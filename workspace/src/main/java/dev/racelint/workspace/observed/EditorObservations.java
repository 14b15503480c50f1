package dev.racelint.workspace.observed;

import dev.racelint.api.CodeLocation;
import dev.racelint.api.Finding;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Observations for an editor, where files come and go and the code moves on after a run. */
public final class EditorObservations {
  private EditorObservations() {}

  /**
   * Returns what to give {@code CheckRequest.Builder.amendFindings}. A race that only the run saw
   * is dropped once either of its source files is edited, since it may be fixed and its lines may
   * have moved.
   *
   * @param named the file of the user's settings; null to look for {@link
   *     Observations#DEFAULT_FILE}. It need not exist yet.
   * @param buffers the text of open files
   * @throws CheckException if a file cannot be used
   */
  public static UnaryOperator<List<Finding>> amending(
      Path folder, @Nullable Path named, Map<Path, String> buffers) {
    ProjectFolders folders = new ProjectFolders(folder);
    List<Path> files =
        (named != null ? List.of(named) : folders.observationsFiles())
            .stream().filter(file -> file.toFile().length() > 0).toList();
    if (files.isEmpty()) {
      return UnaryOperator.identity();
    }
    Observations all = Observations.read(files);
    List<Path> roots = folders.sourceRoots();
    Observations current =
        all.keeping(
            race -> {
              List<Path> sources =
                  Stream.of(race.later(), race.earlier())
                      .flatMap(access -> source(roots, access.location()).stream())
                      .toList();
              return !sources.isEmpty()
                  && sources.stream().noneMatch(file -> editedSince(file, race.time(), buffers));
            });
    return found -> all.amend(found, current);
  }

  private static Optional<Path> source(List<Path> roots, CodeLocation place) {
    String name = place.className();
    String relative =
        name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/') + place.sourceFile();
    return roots.stream()
        .flatMap(
            root ->
                Stream.of(relative, String.valueOf(place.sourceFile()))
                    .flatMap(path -> FilePaths.resolve(root, path).stream()))
        .filter(Files::isRegularFile)
        .findFirst();
  }

  private static boolean editedSince(Path file, long time, Map<Path, String> buffers) {
    String buffer = buffers.get(file);
    return file.toFile().lastModified() > time
        || (buffer != null && !FileView.disk().text(file).orElse("").equals(buffer));
  }
}
