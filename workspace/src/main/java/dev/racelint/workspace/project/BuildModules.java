package dev.racelint.workspace.project;

import dev.racelint.workspace.Notice;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the modules of Maven and Gradle builds. */
final class BuildModules {
  private static final Set<String> NEVER_PROJECTS =
      Set.of("src", "build", "buildSrc", "target", "out", "node_modules");
  private static final int GRADLE_SEARCH_DEPTH = 4;

  private final Poms poms;
  private final FileView files;
  private final Messages messages;
  private final Map<Path, Optional<BuildModule>> byFolder = new HashMap<>();
  private final Map<Path, List<BuildModule>> byTop = new HashMap<>();

  BuildModules(Poms poms, FileView files, Messages messages) {
    this.poms = poms;
    this.files = files;
    this.messages = messages;
  }

  /** The module whose build file is in a folder. */
  Optional<BuildModule> at(Path folder) {
    return byFolder.computeIfAbsent(folder, this::read);
  }

  /** The module that a path lies in. */
  Optional<BuildModule> around(Path path) {
    return ProjectRoots.moduleAround(path, files).flatMap(this::at);
  }

  /** The top folders of the builds that modules belong to. */
  Set<Path> tops(Collection<BuildModule> modules) {
    Set<Path> tops = new LinkedHashSet<>();
    Set<Path> covered = new HashSet<>();
    for (BuildModule module : modules) {
      if (!covered.contains(module.folder())) {
        Path top = ProjectRoots.topOfBuild(module.folder(), files).orElse(module.folder());
        tops.add(top);
        under(top).forEach(member -> covered.add(member.folder()));
      }
    }
    return tops;
  }

  /** The module in a folder and all its submodules. */
  List<BuildModule> under(Path top) {
    return byTop.computeIfAbsent(
        top,
        folder -> {
          Map<Path, BuildModule> found = new LinkedHashMap<>();
          at(folder).ifPresent(module -> collect(module, found));
          return List.copyOf(found.values());
        });
  }

  private void collect(BuildModule module, Map<Path, BuildModule> found) {
    if (found.putIfAbsent(module.folder(), module) != null) {
      return;
    }
    if (module.pom() != null) {
      for (Path folder : module.pom().modules()) {
        at(FilePaths.real(folder)).ifPresent(child -> collect(child, found));
      }
    } else {
      collectGradle(module.folder(), GRADLE_SEARCH_DEPTH, found);
    }
  }

  /** A settings script is a program, so subprojects are recognized by their files instead. */
  private void collectGradle(Path folder, int depth, Map<Path, BuildModule> found) {
    try {
      for (FileEntry entry : files.list(folder)) {
        if (!entry.folder()
            || entry.name().startsWith(".")
            || NEVER_PROJECTS.contains(entry.name())) {
          continue;
        }
        Path child = entry.path();
        if (BuildModule.isGradle(child, files) || files.isFolder(child.resolve("src/main"))) {
          collect(at(child).orElseGet(() -> BuildModule.gradle(child, files)), found);
        } else if (depth > 1) {
          collectGradle(child, depth - 1, found);
        }
      }
    } catch (IOException e) {
      messages.error(folder, e);
    }
  }

  private Optional<BuildModule> read(Path folder) {
    if (BuildModule.isMaven(folder, files)) {
      Path file = folder.resolve("pom.xml");
      try {
        return Optional.of(BuildModule.maven(poms.load(file)));
      } catch (IOException e) {
        messages.notice(Notice.Kind.OTHER, "ignored " + file + ": " + Messages.describe(e));
      }
    }
    return BuildModule.isGradle(folder, files)
        ? Optional.of(BuildModule.gradle(folder, files))
        : Optional.empty();
  }
}
