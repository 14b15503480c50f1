package dev.racelint.maven;

import dev.racelint.api.Confidence;
import dev.racelint.cli.CommandFailure;
import dev.racelint.workspace.CheckException;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.observed.Observations;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** A goal that works on one module's compiled classes, with the class path that Maven resolved. */
public abstract class ModuleMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project.build.outputDirectory}", readonly = true)
  private File classes = new File("target/classes");

  @Parameter(defaultValue = "${project.compileClasspathElements}", readonly = true)
  private List<String> classpath = List.of();

  @Parameter(defaultValue = "${project.compileSourceRoots}", readonly = true)
  private List<String> sourceRoots = List.of();

  /** Skips the goal. */
  @Parameter(property = "racelint.skip")
  private boolean skip;

  /** The settings. The default is racelint.toml at the root of the whole project. */
  @Parameter(property = "racelint.config")
  private @Nullable File config;

  /** The baseline. The default is racelint-baseline.txt at the root of the whole project. */
  @Parameter(property = "racelint.baseline")
  private @Nullable File baseline;

  /** The weakest findings to keep: low, medium or high. Overrides the settings. */
  @Parameter(property = "racelint.minConfidence")
  private @Nullable String minConfidence;

  /** Races seen at run time, which confirm findings and add others. */
  @Parameter(property = "racelint.observed")
  private @Nullable File observed;

  /** Neither reads nor writes the cache. */
  @Parameter(property = "racelint.noCache")
  private boolean noCache;

  abstract void run(CheckRequest request) throws MojoExecutionException, MojoFailureException;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipped.");
      return;
    }
    try {
      List<Path> sources = existing(sourceRoots);
      if (holds(List.of(classes.toPath()), ".class")) {
        run(request(sources));
      } else if (holds(sources, ".java")) {
        throw new MojoExecutionException(classes + " has no classes; run `mvn compile` first");
      } else {
        getLog().info("No classes to check.");
      }
    } catch (CheckException | CommandFailure | IOException e) {
      throw new MojoExecutionException(e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      throw new MojoExecutionException("out of memory; raise the limit: MAVEN_OPTS=-Xmx4g", e);
    }
  }

  final void failOn(List<InputError> errors) throws MojoExecutionException {
    errors.forEach(error -> getLog().error(error.toString()));
    if (!errors.isEmpty()) {
      throw new MojoExecutionException("racelint could not check everything: " + errors.get(0));
    }
  }

  private CheckRequest request(List<Path> sources) throws MojoExecutionException {
    Path own = classes.toPath();
    return CheckRequest.of(List.of(own))
        .classpath(existing(classpath).stream().filter(entry -> !entry.equals(own)).toList())
        .sourceRoots(sources)
        .config(config == null ? null : config.toPath())
        .baseline(baseline == null ? null : baseline.toPath())
        .minConfidence(minConfidence == null ? null : confidence(minConfidence))
        .cache(!noCache)
        .amendFindings(
            Observations.read(observed == null ? List.of() : List.of(observed.toPath()))::amend)
        .build();
  }

  private static Confidence confidence(String id) throws MojoExecutionException {
    return Arrays.stream(Confidence.values())
        .filter(confidence -> confidence.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () -> new MojoExecutionException("minConfidence is low, medium or high, not " + id));
  }

  private static List<Path> existing(List<String> paths) {
    return paths.stream().map(Path::of).filter(Files::exists).toList();
  }

  /** Descriptors such as package-info.java need not leave a class, and hold no code. */
  private static boolean holds(List<Path> folders, String extension) throws IOException {
    for (Path folder : folders) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.walk(folder)) {
          if (files
              .map(Path::toString)
              .anyMatch(name -> name.endsWith(extension) && !name.endsWith("-info" + extension))) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
