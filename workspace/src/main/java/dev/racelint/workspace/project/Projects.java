package dev.racelint.workspace.project;

import dev.racelint.workspace.CheckProgress;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.Notice;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FileMemo;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Hashes;
import dev.racelint.workspace.io.Messages;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns paths into a {@link Layout}, remembering parsed build files and resolved class paths. */
public final class Projects {
  private final FileMemo<Xml> parsed = new FileMemo<>();
  private final Map<Path, Resolved> resolved = new HashMap<>();
  private @Nullable LocalRepositories repositories;

  private record Resolved(long buildFiles, List<Path> jars, Messages messages) {}

  /** Uses the given repositories, or the user's if null. */
  public Projects(@Nullable LocalRepositories repositories) {
    this.repositories = repositories;
  }

  public Layout discover(
      List<Path> paths, CheckRequest request, FileView files, Messages messages) {
    parsed.beginCheck();
    Poms poms = new Poms(files, parsed, this::repositories);
    BuildModules modules = new BuildModules(poms, files, messages);
    InputWalker walker = new InputWalker(modules, files, messages);
    paths.forEach(walker::add);
    List<Path> libraries = new ArrayList<>();
    if (request.resolveWithBuildTool()) {
      for (Path top : modules.tops(walker.modules())) {
        libraries.addAll(
            askBuildTool(top, modules.under(top), request.progress(), files, messages));
      }
    }
    Set<BuildModule> nearby = new LinkedHashSet<>(walker.modules());
    modules.tops(walker.modules()).forEach(top -> nearby.addAll(modules.under(top)));
    libraries.addAll(
        new DependencyResolver(poms, files, this::repositories).jarsOf(walker.modules(), nearby));
    return walker.layout(nearby, libraries);
  }

  private List<Path> askBuildTool(
      Path top,
      List<BuildModule> modules,
      CheckProgress progress,
      FileView files,
      Messages messages) {
    long stamp = 0;
    for (BuildModule module : modules) {
      for (String name :
          List.of("pom.xml", "build.gradle", "build.gradle.kts", "gradle/libs.versions.toml")) {
        stamp =
            Hashes.mix(
                stamp,
                FileView.disk()
                    .find(module.folder().resolve(name))
                    .map(FileEntry::stamp)
                    .orElse(0L));
      }
    }
    Resolved known = resolved.get(top);
    if (known == null || known.buildFiles() != stamp) {
      boolean maven = BuildModule.isMaven(top, files);
      String tool = maven ? "Maven" : "Gradle";
      progress.stage("Asking " + tool + " for the class path");
      known = new Resolved(stamp, new ArrayList<>(), new Messages());
      try {
        known.jars().addAll(BuildTool.classPath(top, maven, progress));
      } catch (IOException e) {
        known
            .messages()
            .notice(
                Notice.Kind.OTHER,
                tool
                    + " gave no class path, so only the local repositories were searched: "
                    + Messages.describe(e));
      }
      resolved.put(top, known);
    }
    messages.addAll(known.messages());
    return known.jars();
  }

  private LocalRepositories repositories() {
    if (repositories == null) {
      repositories = LocalRepositories.ofUser();
    }
    return repositories;
  }
}
