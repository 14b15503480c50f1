package dev.racelint.workspace.check;

import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.ClassPath;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.source.Source;
import dev.racelint.workspace.source.SourceSummary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sources that a program refers to without containing them, as when one file of a project
 * is checked. They are compiled as dependencies.
 */
final class NearbySources {
  private final Inputs inputs;
  private final FileView files;
  private final ClassPath classPath;
  private final Consumer<Source> onRead;
  private final Set<Path> roots = new LinkedHashSet<>();
  private final Set<Path> included = new HashSet<>();
  private final Set<String> declared = new HashSet<>();
  private final Map<String, Map<String, FileEntry>> packages = new HashMap<>();
  private final List<Source> all = new ArrayList<>();

  NearbySources(Inputs inputs, FileView files, ClassPath classPath, Consumer<Source> onRead) {
    this.inputs = inputs;
    this.files = files;
    this.classPath = classPath;
    this.onRead = onRead;
  }

  List<Source> of(Program program, List<Path> otherRoots) {
    for (Source source : program.sources()) {
      roots.add(Program.rootOf(source));
      add(source);
    }
    roots.addAll(otherRoots);
    program.classes().forEach(type -> declared.add(type.name()));
    for (int next = 0; next < all.size(); next++) {
      follow(all.get(next));
    }
    return all.subList(program.sources().size(), all.size());
  }

  private void follow(Source source) {
    SourceSummary summary = source.summary();
    followPackage(summary.packageName().replace('.', '/'), source);
    for (String imported : summary.imports()) {
      String path = imported.replace('.', '/');
      if (declared.contains(path) || path.startsWith("java/")) {
        continue;
      }
      if (path.endsWith("/*")) {
        followPackage(ClassBytes.packageOf(path), source);
      }
      for (; path.contains("/"); path = ClassBytes.packageOf(path)) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        if (!name.isEmpty() && Character.isUpperCase(name.charAt(0))) {
          include(path, filesIn(ClassBytes.packageOf(path)).get(name));
        }
      }
    }
  }

  private void followPackage(String packageName, Source user) {
    filesIn(packageName)
        .forEach(
            (name, file) -> {
              if (user.summary().words().contains(name) && !declaresNested(user, name)) {
                include(packageName.isEmpty() ? name : packageName + "/" + name, file);
              }
            });
  }

  private static boolean declaresNested(Source source, String name) {
    return Pattern.compile("\\b(class|interface|enum|record)\\s+" + Pattern.quote(name) + "\\b")
        .matcher(source.text())
        .find();
  }

  private void include(String name, @Nullable FileEntry file) {
    if (file == null
        || declared.contains(name)
        || classPath.classesIn(ClassBytes.packageOf(name)).contains(name)) {
      return;
    }
    try {
      Source source = inputs.source(file, null, files);
      onRead.accept(source);
      List<String> names = source.summary().internalNames();
      if (names.contains(name) && names.stream().noneMatch(declared::contains)) {
        add(source);
      }
    } catch (IOException ignored) {
      // It counts as a missing dependency.
    }
  }

  private void add(Source source) {
    all.add(source);
    included.add(source.path());
    declared.addAll(source.summary().internalNames());
  }

  /** The Java files of a package that are not inputs, by class name. */
  private Map<String, FileEntry> filesIn(String packageName) {
    return packages.computeIfAbsent(
        packageName,
        key -> {
          Map<String, FileEntry> found = new TreeMap<>();
          for (Path root : roots) {
            Path folder = FilePaths.resolve(root, packageName).filter(files::isFolder).orElse(null);
            try {
              for (FileEntry file : folder == null ? List.<FileEntry>of() : files.list(folder)) {
                if (file.extension().equals("java") && !included.contains(file.path())) {
                  found.putIfAbsent(FilePaths.withoutExtension(file.name()), file);
                }
              }
            } catch (IOException ignored) {
              // Its classes count as missing dependencies.
            }
          }
          return found;
        });
  }
}
