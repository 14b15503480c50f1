package dev.racelint.workspace.project;

import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FileMemo;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Loads poms with their parents, from the project or the local repositories. */
final class Poms {
  private final FileView files;
  private final FileMemo<Xml> parsed;
  private final Supplier<LocalRepositories> repositories;
  private final Map<Path, Pom> loaded = new HashMap<>();
  private final Set<Path> loading = new HashSet<>();
  private final Map<Pom, Map<String, Artifact>> managed = new HashMap<>();

  Poms(FileView files, FileMemo<Xml> parsed, Supplier<LocalRepositories> repositories) {
    this.files = files;
    this.parsed = parsed;
    this.repositories = repositories;
  }

  Pom load(Path file) throws IOException {
    Pom pom = loaded.get(file);
    if (pom != null) {
      return pom;
    }
    if (!loading.add(file)) {
      throw new IOException("it is its own parent");
    }
    try {
      FileEntry entry = files.entry(file);
      Xml xml = parsed.get(entry, earlier -> Xml.parse(files.read(entry)));
      pom = new Pom(file, xml, parentOf(file, xml.child("parent")));
      loaded.put(file, pom);
      return pom;
    } finally {
      loading.remove(file);
    }
  }

  Optional<Pom> of(Artifact artifact) {
    return repositories.get().find(artifact, "pom").flatMap(this::tryLoad);
  }

  /** The pom's dependency management by artifact id, imported lists included. */
  Map<String, Artifact> managedBy(Pom pom) {
    Map<String, Artifact> result = managed.get(pom);
    if (result != null) {
      return result;
    }
    result = new HashMap<>();
    managed.put(pom, result);
    List<Artifact> imports = new ArrayList<>();
    for (Artifact entry : pom.artifacts("dependencyManagement", "dependencies")) {
      if (entry.scope().equals("import")) {
        imports.add(entry);
      } else {
        result.putIfAbsent(entry.id(), entry);
      }
    }
    for (Artifact list : imports) {
      Map.copyOf(of(list).map(this::managedBy).orElse(Map.of())).forEach(result::putIfAbsent);
    }
    return result;
  }

  /** The pom's own dependencies, with managed versions and scopes filled in. */
  List<Artifact> dependenciesOf(Pom pom) {
    List<Artifact> result = new ArrayList<>();
    for (Artifact artifact : pom.artifacts("dependencies")) {
      boolean complete = !artifact.version().isEmpty() || artifact.scope().equals("test");
      result.add(
          complete ? artifact : artifact.managedBy(managedBy(pom).get(artifact.id()), false));
    }
    return result;
  }

  private @Nullable Pom parentOf(Path file, Xml parent) {
    String name = parent.textOf("artifactId");
    if (name.isEmpty()) {
      return null;
    }
    String relative = parent.textOf("relativePath");
    return FilePaths.resolve(FilePaths.parent(file), relative.isEmpty() ? ".." : relative)
        .map(path -> files.isFolder(path) ? path.resolve("pom.xml") : path)
        .filter(files::isFile)
        .flatMap(this::tryLoad)
        .filter(pom -> pom.artifactId().equals(name))
        .or(() -> of(new Artifact(parent.textOf("groupId"), name, parent.textOf("version"))))
        .orElse(null);
  }

  private Optional<Pom> tryLoad(Path file) {
    try {
      return Optional.of(load(file));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
