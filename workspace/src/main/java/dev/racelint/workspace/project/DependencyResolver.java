package dev.racelint.workspace.project;

import dev.racelint.workspace.io.FileView;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the jars that modules depend on, by Maven's rule that the nearest declaration wins. */
final class DependencyResolver {
  private final Poms poms;
  private final FileView files;
  private final Supplier<LocalRepositories> repositories;

  private record Wanted(Artifact artifact, @Nullable Pom project) {}

  DependencyResolver(Poms poms, FileView files, Supplier<LocalRepositories> repositories) {
    this.poms = poms;
    this.files = files;
    this.repositories = repositories;
  }

  /**
   * The jars that are on this machine.
   *
   * @param siblings the project's own modules, whose installed jars may be out of date
   */
  List<Path> jarsOf(Collection<BuildModule> modules, Collection<BuildModule> siblings) {
    Map<String, Pom> own = new HashMap<>();
    for (BuildModule sibling : siblings) {
      if (sibling.pom() != null) {
        own.put(sibling.pom().id(), sibling.pom());
      }
    }
    Deque<Wanted> pending = new ArrayDeque<>();
    for (BuildModule module : modules) {
      Pom pom = module.pom();
      for (Artifact artifact :
          pom == null
              ? new GradleScript(module.folder(), files).dependencies()
              : poms.dependenciesOf(pom)) {
        if (!artifact.scope().equals("test")) {
          pending.add(new Wanted(artifact, pom));
        }
      }
    }
    Set<String> seen = new HashSet<>();
    List<Path> jars = new ArrayList<>();
    while (!pending.isEmpty()) {
      Wanted wanted = pending.remove();
      Artifact artifact = wanted.artifact();
      // A pom always fixes the version somewhere. If we cannot see where, a guess would mislead.
      boolean unknownVersion =
          artifact.version().contains("${")
              || (artifact.version().isEmpty() && wanted.project() != null);
      if ((unknownVersion && !own.containsKey(artifact.id())) || !seen.add(artifact.id())) {
        continue;
      }
      Optional<Pom> pom = Optional.ofNullable(own.get(artifact.id()));
      if (pom.isEmpty()) {
        repositories.get().find(artifact, "jar").ifPresent(jars::add);
        pom = poms.of(artifact);
      }
      for (Artifact next : pom.map(poms::dependenciesOf).orElse(List.of())) {
        if (isPassedOn(next) && !artifact.excludes(next)) {
          Pom project = wanted.project();
          Artifact managed = project == null ? null : poms.managedBy(project).get(next.id());
          pending.add(
              new Wanted(next.managedBy(managed, true).excluding(artifact.exclusions()), project));
        }
      }
    }
    return jars;
  }

  private static boolean isPassedOn(Artifact artifact) {
    return !artifact.optional() && List.of("", "compile", "runtime").contains(artifact.scope());
  }
}
