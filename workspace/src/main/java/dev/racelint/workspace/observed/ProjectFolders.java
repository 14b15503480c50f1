package dev.racelint.workspace.observed;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Where builds keep sources and output by convention, in a folder and its modules. */
final class ProjectFolders {
  private static final int MODULE_DEPTH = 3;
  private static final Set<String> NOT_MODULES = Set.of("src", "target", "build", "node_modules");

  private final List<Path> modules = new ArrayList<>();

  ProjectFolders(Path root) {
    add(root, 0);
  }

  private void add(Path folder, int depth) {
    if (depth == 0 || Files.isDirectory(folder.resolve("src"))) {
      modules.add(folder);
    }
    boolean mayHaveModules =
        depth < MODULE_DEPTH
            && Stream.of(
                    "pom.xml",
                    "settings.gradle",
                    "settings.gradle.kts",
                    "build.gradle",
                    "build.gradle.kts")
                .anyMatch(name -> Files.exists(folder.resolve(name)));
    File[] children = mayHaveModules ? folder.toFile().listFiles(File::isDirectory) : null;
    Stream.ofNullable(children)
        .flatMap(Stream::of)
        .filter(child -> !child.getName().startsWith(".") && !NOT_MODULES.contains(child.getName()))
        .sorted()
        .forEach(child -> add(child.toPath(), depth + 1));
  }

  List<Path> sourceRoots() {
    return existing(
        "src/main/java", "src/test/java", "src/main/kotlin", "src/test/kotlin", "src", "");
  }

  List<Path> observationsFiles() {
    String name = Observations.DEFAULT_FILE;
    return existing(name, "target/" + name, "build/" + name);
  }

  private List<Path> existing(String... names) {
    return modules.stream()
        .flatMap(module -> Stream.of(names).map(module::resolve))
        .filter(Files::exists)
        .toList();
  }
}
