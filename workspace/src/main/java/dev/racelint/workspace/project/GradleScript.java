package dev.racelint.workspace.project;

import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.source.Tokens;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What can be read from a Gradle build script without running it. */
final class GradleScript {
  static final List<String> BUILD_FILES = List.of("build.gradle", "build.gradle.kts");
  static final List<String> SETTINGS_FILES = List.of("settings.gradle", "settings.gradle.kts");

  private static final Pattern COORDINATES =
      Pattern.compile("[\"']([\\w.-]+):([\\w.-]+)(?::([^\"':@]+))?[\"']");
  private static final Pattern NAMED_PARTS =
      Pattern.compile(
          "group\\s*[:=]\\s*[\"']([\\w.-]+)[\"']\\s*,\\s*name\\s*[:=]\\s*[\"']([\\w.-]+)[\"'](?:\\s*,\\s*version\\s*[:=]\\s*[\"']([^\"']+))?");
  private static final Pattern CONFIGURATION =
      Pattern.compile(
          "\\b(?:api|implementation|compile|compileOnly|compileOnlyApi|providedCompile)\\b");
  private static final Pattern CATALOG_ENTRY = Pattern.compile("\\blibs\\.([\\w.]+)");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?m)\\b(\\w+)[ \\t]*=[ \\t]*[\"']?(\\d[\\w.-]*)");
  private static final Pattern RELEASE =
      Pattern.compile(
          "(?:JavaLanguageVersion\\.of\\(|JavaVersion\\.VERSION_|sourceCompatibility\\s*=\\s*[\"']?)(\\d{1,3})");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{?(?:\\w+\\.)*(\\w+)}?");

  private final Path folder;
  private final FileView files;
  private final String text;

  GradleScript(Path folder, FileView files) {
    this.folder = folder;
    this.files = files;
    this.text = textIn(folder);
  }

  /** The conventional source folder and those named by {@code srcDir} outside test blocks. */
  List<Path> sourceRoots() {
    List<Path> roots = new ArrayList<>(List.of(folder.resolve("src/main/java")));
    Tokens tokens = new Tokens(text);
    Deque<String> blocks = new ArrayDeque<>();
    for (int at = 0; at < tokens.size(); at++) {
      if (tokens.is(at, "{")) {
        blocks.push(lineBefore(tokens, at));
      } else if (tokens.is(at, "}")) {
        blocks.poll();
      } else if (tokens.get(at).matches("srcDirs?|setSrcDirs")) {
        String scope = (blocks + lineBefore(tokens, at)).toLowerCase(Locale.ROOT);
        if (scope.contains("main") && !scope.contains("resources") && !scope.contains("test")) {
          for (int next = at + 1;
              next < tokens.size() && !tokens.is(next, "}") && !lineBefore(tokens, next).isBlank();
              next++) {
            String token = tokens.get(next);
            if (token.length() > 2 && "\"'".indexOf(token.charAt(0)) >= 0) {
              FilePaths.resolve(folder, token.substring(1, token.length() - 1))
                  .ifPresent(roots::add);
            }
          }
        }
      }
    }
    return roots;
  }

  /** The Java release that the script names, or 0. */
  int javaRelease() {
    Matcher release = RELEASE.matcher(text);
    return release.find() ? Integer.parseInt(release.group(1)) : 0;
  }

  List<Path> classFolders() {
    return List.of(
        folder.resolve("build/classes/java/main"),
        folder.resolve("build/classes/kotlin/main"),
        folder.resolve("build/classes/scala/main"),
        folder.resolve("build/classes/groovy/main"));
  }

  /** The compile dependencies that are spelt out or come from the version catalog. */
  List<Artifact> dependencies() {
    Path root = root();
    Map<String, String> variables = new HashMap<>();
    Matcher assignment =
        ASSIGNMENT.matcher(
            files.text(root.resolve("gradle.properties")).orElse("")
                + "\n"
                + textIn(root)
                + "\n"
                + text);
    while (assignment.find()) {
      variables.put(assignment.group(1), assignment.group(2));
    }
    Map<String, List<Artifact>> catalog =
        text.contains("libs.")
            ? files
                .text(root.resolve("gradle/libs.versions.toml"))
                .map(VersionCatalog::parse)
                .orElse(Map.of())
            : Map.of();
    List<Artifact> artifacts = new ArrayList<>();
    for (String line : text.lines().toList()) {
      if (!CONFIGURATION.matcher(line).find() || line.strip().startsWith("//")) {
        continue;
      }
      for (Pattern form : List.of(COORDINATES, NAMED_PARTS)) {
        for (Matcher match = form.matcher(line); match.find(); ) {
          String version =
              VARIABLE
                  .matcher(Objects.toString(match.group(3), ""))
                  .replaceAll(name -> variables.getOrDefault(name.group(1), ""));
          artifacts.add(new Artifact(match.group(1), match.group(2), version));
        }
      }
      for (Matcher match = CATALOG_ENTRY.matcher(line); match.find(); ) {
        artifacts.addAll(catalog.getOrDefault(match.group(1), List.of()));
      }
    }
    return artifacts;
  }

  private Path root() {
    for (Path at = folder; at != null; at = at.getParent()) {
      if (SETTINGS_FILES.stream().map(at::resolve).anyMatch(files::isFile)) {
        return at;
      }
    }
    return folder;
  }

  private String lineBefore(Tokens tokens, int at) {
    int end = tokens.start(at);
    return text.substring(text.lastIndexOf('\n', end) + 1, end);
  }

  private String textIn(Path project) {
    return BUILD_FILES.stream()
        .flatMap(name -> files.text(project.resolve(name)).stream())
        .findFirst()
        .orElse("");
  }
}
