package dev.racelint.cli;

import dev.racelint.api.Confidence;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.cache.CacheLocation;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say what to check, shared by {@code check} and {@code baseline}. */
final class InputOptions {
  /** The values of {@code --min-confidence}. */
  enum Threshold {
    LOW,
    MEDIUM,
    HIGH,
    CONFIRMED;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(
      paramLabel = "PATH",
      description =
          "Maven or Gradle projects, source trees, .java files, class folders, class files, jars"
              + " or wars. Default: the current folder.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--classpath",
      paramLabel = "CP",
      description = "Dependencies, written as for java -cp. They are followed but not reported on.")
  List<String> classpath = new ArrayList<>();

  @Option(
      names = "--resolve-classpath",
      description = "Ask Maven or Gradle for the dependencies. This runs the project's build.")
  boolean resolveClasspath;

  @Option(
      names = "--source-root",
      paramLabel = "DIR",
      description = "A folder or jar with the sources of the class files. May be repeated.")
  List<Path> sourceRoots = new ArrayList<>();

  @Option(
      names = "--project-root",
      paramLabel = "DIR",
      description = "Where the settings and the baseline are. Default: found from PATH.")
  @Nullable Path projectRoot;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "The settings. Default: racelint.toml at the project's root.")
  @Nullable Path config;

  @Option(
      names = "--baseline",
      paramLabel = "FILE",
      description = "The baseline. Default: racelint-baseline.txt at the project's root.")
  @Nullable Path baseline;

  @Option(
      names = "--min-confidence",
      paramLabel = "LEVEL",
      description = "The weakest findings to keep: ${COMPLETION-CANDIDATES}. Default: medium.")
  @Nullable Threshold minConfidence;

  @Option(names = "--no-cache", description = "Neither read nor write the cache.")
  boolean noCache;

  List<Path> paths(Console console) {
    return resolve(console, paths.isEmpty() ? List.of(Path.of(".")) : paths);
  }

  CheckRequest.Builder request(Console console) {
    return CheckRequest.of(paths(console))
        .classpath(classpath(console))
        .resolveWithBuildTool(resolveClasspath)
        .sourceRoots(resolve(console, sourceRoots))
        .projectRoot(projectRoot == null ? null : console.resolve(projectRoot))
        .config(config == null ? null : console.resolve(config))
        .baseline(baseline == null ? null : console.resolve(baseline))
        .minConfidence(minConfidence == null ? null : Confidence.valueOf(minConfidence.name()))
        .cacheDirectory(noCache ? null : CacheLocation.of(console.environment()));
  }

  private List<Path> classpath(Console console) {
    List<Path> entries = new ArrayList<>();
    for (String entry : String.join(File.pathSeparator, classpath).split(File.pathSeparator, -1)) {
      if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
        entries.addAll(jarsIn(console.resolve(Path.of(entry.substring(0, entry.length() - 1)))));
      } else if (!entry.isEmpty()) {
        entries.add(console.resolve(Path.of(entry)));
      }
    }
    return entries;
  }

  private static List<Path> jarsIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".jar"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new CommandFailure(folder.toString(), e);
    }
  }

  private static List<Path> resolve(Console console, List<Path> paths) {
    return paths.stream().map(console::resolve).toList();
  }
}
