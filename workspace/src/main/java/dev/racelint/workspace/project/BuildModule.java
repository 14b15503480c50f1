package dev.racelint.workspace.project;

import dev.racelint.workspace.io.FileView;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Maven module or Gradle project. Its folders need not exist.
 *
 * @param pom null for Gradle
 */
record BuildModule(
    Path folder,
    List<Path> sourceRoots,
    Path buildFolder,
    List<Path> classFolders,
    @Nullable Charset encoding,
    int javaRelease,
    @Nullable Pom pom) {

  static BuildModule maven(Pom pom) {
    return new BuildModule(
        pom.folder(),
        pom.sourceRoots(),
        pom.buildFolder(),
        pom.classFolders(),
        pom.encoding(),
        pom.javaRelease(),
        pom);
  }

  static BuildModule gradle(Path folder, FileView files) {
    GradleScript script = new GradleScript(folder, files);
    return new BuildModule(
        folder,
        script.sourceRoots(),
        folder.resolve("build"),
        script.classFolders(),
        null,
        script.javaRelease(),
        null);
  }

  static boolean isMaven(Path folder, FileView files) {
    return files.isFile(folder.resolve("pom.xml"));
  }

  static boolean isGradle(Path folder, FileView files) {
    for (List<String> names : List.of(GradleScript.BUILD_FILES, GradleScript.SETTINGS_FILES)) {
      for (String name : names) {
        if (files.isFile(folder.resolve(name))) {
          return true;
        }
      }
    }
    return false;
  }

  /** The source folders of other JVM languages, whose code is analyzed from the build's classes. */
  List<Path> foreignRoots() {
    return List.of(
        folder.resolve("src/main/kotlin"),
        folder.resolve("src/main/scala"),
        folder.resolve("src/main/groovy"));
  }
}
