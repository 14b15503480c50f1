package dev.racelint.workspace.project;

import dev.racelint.workspace.io.FilePaths;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Maven project file with what it inherits. */
final class Pom {
  private static final int MAX_SUBSTITUTIONS = 20;

  private final Path file;
  private final Xml xml;
  private final List<Xml> lineage = new ArrayList<>();
  private final Map<String, String> properties = new HashMap<>();

  Pom(Path file, Xml xml, @Nullable Pom parent) {
    this.file = file;
    this.xml = xml;
    lineage.add(xml);
    if (parent != null) {
      lineage.addAll(parent.lineage);
      properties.putAll(parent.properties);
    }
    xml.child("properties").children().forEach(entry -> properties.put(entry.name(), entry.text()));
    for (String part : List.of("groupId", "artifactId", "version")) {
      String inherited = xml.textOf("parent", part);
      properties.put("project.parent." + part, inherited);
      properties.put("project." + part, xml.textOf(part).isEmpty() ? inherited : xml.textOf(part));
    }
    properties.put("basedir", folder().toString());
    properties.put("project.basedir", folder().toString());
    properties.put("project.build.directory", inherited("target", "build", "directory"));
  }

  Path folder() {
    return FilePaths.parent(file);
  }

  String artifactId() {
    return xml.textOf("artifactId");
  }

  String id() {
    return expand("${project.groupId}:${project.artifactId}");
  }

  /** The folders of its modules, those of all profiles included. */
  List<Path> modules() {
    List<Xml> modules = new ArrayList<>(xml.child("modules").children());
    modules.addAll(xml.child("subprojects").children());
    xml.child("profiles")
        .children()
        .forEach(profile -> modules.addAll(profile.child("modules").children()));
    return paths(
        modules.stream().map(module -> module.text().replaceFirst("/[^/]*\\.xml$", "")).toList());
  }

  List<Path> sourceRoots() {
    List<String> roots =
        new ArrayList<>(List.of(inherited("src/main/java", "build", "sourceDirectory")));
    for (Xml plugin : xml.child("build", "plugins").children()) {
      for (Xml execution : plugin.child("executions").children()) {
        if (execution.textOf("goals", "goal").equals("add-source")) {
          execution
              .child("configuration", "sources")
              .children()
              .forEach(root -> roots.add(root.text()));
        }
      }
    }
    return paths(roots);
  }

  Path buildFolder() {
    return paths(List.of("${project.build.directory}")).stream()
        .findFirst()
        .orElse(folder().resolve("target"));
  }

  List<Path> classFolders() {
    return paths(
        List.of(inherited("${project.build.directory}/classes", "build", "outputDirectory")));
  }

  /** The Java release that its properties name, or 0. */
  int javaRelease() {
    return Stream.of("maven.compiler.release", "maven.compiler.source", "java.version")
        .map(name -> expand("${" + name + "}"))
        .filter(value -> value.matches("\\d{1,3}"))
        .mapToInt(Integer::parseInt)
        .findFirst()
        .orElse(0);
  }

  @Nullable Charset encoding() {
    try {
      return Charset.forName(expand("${project.build.sourceEncoding}"));
    } catch (IllegalArgumentException e) {
      return null;
    }
  }

  /** The entries of a dependency list, the nearest project's first. */
  List<Artifact> artifacts(String... section) {
    List<Artifact> artifacts = new ArrayList<>();
    for (Xml project : lineage) {
      for (Xml entry : project.child(section).children()) {
        List<String> exclusions = new ArrayList<>();
        for (Xml exclusion : entry.child("exclusions").children()) {
          exclusions.add(exclusion.textOf("groupId") + ":" + exclusion.textOf("artifactId"));
        }
        artifacts.add(
            new Artifact(
                expand(entry.textOf("groupId")),
                expand(entry.textOf("artifactId")),
                expand(entry.textOf("version")),
                expand(entry.textOf("classifier")),
                expand(entry.textOf("scope")),
                entry.textOf("optional").equals("true"),
                exclusions));
      }
    }
    return artifacts;
  }

  private List<Path> paths(List<String> texts) {
    return texts.stream()
        .flatMap(text -> FilePaths.resolve(folder(), expand(text)).stream())
        .toList();
  }

  private String inherited(String fallback, String... path) {
    for (Xml project : lineage) {
      if (!project.textOf(path).isEmpty()) {
        return project.textOf(path);
      }
    }
    return fallback;
  }

  private String expand(String text) {
    String result = text;
    for (int i = 0; i < MAX_SUBSTITUTIONS; i++) {
      int open = result.indexOf("${");
      int close = open < 0 ? -1 : result.indexOf('}', open);
      String value = close < 0 ? null : properties.get(result.substring(open + 2, close));
      if (value == null) {
        break;
      }
      result = result.substring(0, open) + value + result.substring(close + 1);
    }
    return result;
  }
}
