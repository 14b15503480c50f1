package dev.racelint.lsp.check;

import dev.racelint.workspace.Checker;
import dev.racelint.workspace.observed.Observations;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The files whose change on disk can change a result. */
public final class WatchedFiles {
  private static final List<String> ENDINGS =
      List.of(".java", ".class", ".jar", ".gradle", ".gradle.kts", ".toml");
  private static final List<String> NAMES =
      List.of("pom.xml", "gradle.properties", Checker.BASELINE_FILE, Observations.DEFAULT_FILE);

  private WatchedFiles() {}

  /** Patterns for an editor's file watcher. */
  public static List<String> globs() {
    return Stream.concat(
            ENDINGS.stream().map(ending -> "**/*" + ending),
            NAMES.stream().map(name -> "**/" + name))
        .toList();
  }

  static boolean matters(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return NAMES.contains(name) || ENDINGS.stream().anyMatch(name::endsWith);
  }

  /** True for folders that hold a tool's own files, such as {@code .git}. */
  static boolean isIgnoredFolder(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return name.startsWith(".") || name.equals("node_modules");
  }
}
