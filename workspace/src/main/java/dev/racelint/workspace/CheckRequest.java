package dev.racelint.workspace;

import dev.racelint.api.Confidence;
import dev.racelint.api.Finding;
import dev.racelint.workspace.cache.CacheLocation;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What to check, and how. Build one with {@link #of}.
 *
 * @param paths class folders, class files, jars, wars, .java files, source trees or projects
 * @param classpath jars and class folders that are followed but not reported on
 * @param sourceRoots folders and sources jars in which to find the sources of class files
 * @param projectRoot where settings and baseline are looked for and what paths are shown relative
 *     to; null to find it from {@code paths}
 * @param config the settings file; null for the project's {@code racelint.toml}, if any
 * @param baseline the baseline file; null for the project's, if any
 * @param useBaseline false to report baselined findings too
 * @param minConfidence overrides the settings
 * @param cacheDirectory the disk cache; null for none
 * @param resolveWithBuildTool run Maven or Gradle to learn the class path. This runs the project's
 *     build logic, so it needs the user's consent.
 * @param keepLastGoodClasses for a file that does not compile, analyze the classes that this
 *     checker last compiled from it; their places then refer to that older text
 * @param amendFindings applied to the analysis's findings before any filter, to merge in what was
 *     seen at run time
 */
public record CheckRequest(
    List<Path> paths,
    List<Path> classpath,
    List<Path> sourceRoots,
    @Nullable Path projectRoot,
    @Nullable Path config,
    @Nullable Path baseline,
    boolean useBaseline,
    @Nullable Confidence minConfidence,
    @Nullable Path cacheDirectory,
    boolean resolveWithBuildTool,
    boolean keepLastGoodClasses,
    Overlay overlay,
    CheckProgress progress,
    UnaryOperator<List<Finding>> amendFindings) {
  public CheckRequest {
    paths = List.copyOf(paths);
    classpath = List.copyOf(classpath);
    sourceRoots = List.copyOf(sourceRoots);
  }

  /** Starts a request with the baseline on and the disk cache off. */
  public static Builder of(List<Path> paths) {
    return new Builder(paths);
  }

  /** Collects the parts of a request. */
  public static final class Builder {
    private final List<Path> paths;
    private List<Path> classpath = List.of();
    private List<Path> sourceRoots = List.of();
    private @Nullable Path projectRoot;
    private @Nullable Path config;
    private @Nullable Path baseline;
    private boolean useBaseline = true;
    private @Nullable Confidence minConfidence;
    private @Nullable Path cacheDirectory;
    private boolean resolveWithBuildTool;
    private boolean keepLastGoodClasses;
    private Overlay overlay = Overlay.none();
    private CheckProgress progress = CheckProgress.none();
    private UnaryOperator<List<Finding>> amendFindings = UnaryOperator.identity();

    private Builder(List<Path> paths) {
      this.paths = paths;
    }

    public Builder classpath(List<Path> classpath) {
      this.classpath = classpath;
      return this;
    }

    public Builder sourceRoots(List<Path> sourceRoots) {
      this.sourceRoots = sourceRoots;
      return this;
    }

    public Builder projectRoot(@Nullable Path projectRoot) {
      this.projectRoot = projectRoot;
      return this;
    }

    public Builder config(@Nullable Path config) {
      this.config = config;
      return this;
    }

    public Builder baseline(@Nullable Path baseline) {
      this.baseline = baseline;
      return this;
    }

    public Builder useBaseline(boolean useBaseline) {
      this.useBaseline = useBaseline;
      return this;
    }

    public Builder minConfidence(@Nullable Confidence minConfidence) {
      this.minConfidence = minConfidence;
      return this;
    }

    /** Turns the user's disk cache on or off. */
    public Builder cache(boolean on) {
      return cacheDirectory(on ? CacheLocation.of(System.getenv()) : null);
    }

    public Builder cacheDirectory(@Nullable Path cacheDirectory) {
      this.cacheDirectory = cacheDirectory;
      return this;
    }

    public Builder resolveWithBuildTool(boolean resolveWithBuildTool) {
      this.resolveWithBuildTool = resolveWithBuildTool;
      return this;
    }

    public Builder keepLastGoodClasses(boolean keepLastGoodClasses) {
      this.keepLastGoodClasses = keepLastGoodClasses;
      return this;
    }

    public Builder overlay(Overlay overlay) {
      this.overlay = overlay;
      return this;
    }

    public Builder progress(CheckProgress progress) {
      this.progress = progress;
      return this;
    }

    public Builder amendFindings(UnaryOperator<List<Finding>> amendFindings) {
      this.amendFindings = amendFindings;
      return this;
    }

    public CheckRequest build() {
      return new CheckRequest(
          paths,
          classpath,
          sourceRoots,
          projectRoot,
          config,
          baseline,
          useBaseline,
          minConfidence,
          cacheDirectory,
          resolveWithBuildTool,
          keepLastGoodClasses,
          overlay,
          progress,
          amendFindings);
    }
  }
}
