package dev.racelint.workspace;

import dev.racelint.api.Report;
import dev.racelint.workspace.check.Analysis;
import dev.racelint.workspace.check.Analyzed;
import dev.racelint.workspace.check.Engines;
import dev.racelint.workspace.check.Inputs;
import dev.racelint.workspace.check.Notices;
import dev.racelint.workspace.check.Reports;
import dev.racelint.workspace.check.Triage;
import dev.racelint.workspace.classes.Archive;
import dev.racelint.workspace.io.AtomicFile;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.locate.CombinedLocator;
import dev.racelint.workspace.locate.SourceFinder;
import dev.racelint.workspace.project.Layout;
import dev.racelint.workspace.project.LocalRepositories;
import dev.racelint.workspace.project.ProjectRoots;
import dev.racelint.workspace.project.Projects;
import dev.racelint.workspace.settings.Baseline;
import dev.racelint.workspace.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Checks code on disk. Keep one for as long as you check the same project: it redoes only what
 * changed, which it finds out by itself, and gives the same result as a new one. Checks on one
 * checker take turns.
 */
public final class Checker {
  /** The settings file's name, at the project's root. */
  public static final String SETTINGS_FILE = "racelint.toml";

  /** The baseline file's name, at the project's root. */
  public static final String BASELINE_FILE = "racelint-baseline.txt";

  private final Projects projects;
  private final Inputs inputs = new Inputs();
  private final Engines engines = new Engines();

  private record Outcome(CheckResult result, Triage triage, boolean wholeProject) {}

  /** The paths of a request, resolved. */
  private record Scope(List<Path> paths, Path root, FileView files) {
    static Scope of(CheckRequest request) {
      FileView files = new FileView(request.overlay());
      List<Path> paths = request.paths().stream().map(FilePaths::real).distinct().toList();
      Path root = request.projectRoot();
      return new Scope(
          paths, root != null ? FilePaths.real(root) : ProjectRoots.of(paths, files), files);
    }

    /** The file that the user named, else the project's. */
    Optional<Path> file(@Nullable Path named, String name) {
      return named != null
          ? Optional.of(FilePaths.real(named))
          : ProjectRoots.findUpwards(root, name, files);
    }
  }

  public Checker() {
    this(null);
  }

  Checker(@Nullable LocalRepositories repositories) {
    this.projects = new Projects(repositories);
  }

  /**
   * Runs a check.
   *
   * @throws CheckException if the settings or the baseline cannot be used
   * @throws java.util.concurrent.CancellationException if the request's progress cancels; the
   *     checker stays usable
   */
  public synchronized CheckResult check(CheckRequest request) {
    Scope scope = Scope.of(request);
    Optional<Path> file =
        request.useBaseline() ? scope.file(request.baseline(), BASELINE_FILE) : Optional.empty();
    Baseline baseline =
        file.map(path -> Baseline.read(path, scope.files())).orElseGet(Baseline::empty);
    return run(request, scope, baseline, file.orElse(scope.root().resolve(BASELINE_FILE))).result();
  }

  /**
   * Checks without a baseline and atomically writes the findings to the request's baseline file, or
   * the project's. Entries for classes outside the checked paths stay. If the check has errors,
   * nothing is written.
   *
   * @throws CheckException if the settings cannot be used or the file cannot be written
   */
  public synchronized BaselineUpdate writeBaseline(CheckRequest request) {
    Scope scope = Scope.of(request);
    Path file =
        scope.file(request.baseline(), BASELINE_FILE).orElse(scope.root().resolve(BASELINE_FILE));
    Optional<String> objection = scope.files().text(file).flatMap(Baseline::objectionToReplacing);
    if (objection.isPresent()) {
      throw new CheckException(new InputError(file.toString(), objection.get()));
    }
    Outcome outcome = run(request, scope, Baseline.empty(), file);
    if (!outcome.result().errors().isEmpty()) {
      return new BaselineUpdate(file, false, 0, outcome.result());
    }
    NavigableSet<String> entries = new TreeSet<>(outcome.triage().shownKeys());
    if (!outcome.wholeProject() && !scope.files().text(file).orElse("").isBlank()) {
      Baseline.read(file, scope.files()).entries().stream()
          .filter(entry -> !outcome.triage().judges(entry, false))
          .forEach(entries::add);
    }
    try {
      AtomicFile.write(file, new Baseline(entries).toBytes());
    } catch (IOException e) {
      throw new CheckException(
          new InputError(file.toString(), "cannot write: " + Messages.describe(e)));
    }
    return new BaselineUpdate(file, true, entries.size(), outcome.result());
  }

  private Outcome run(CheckRequest request, Scope scope, Baseline baseline, Path baselineFile) {
    FileView files = scope.files();
    Path root = scope.root();
    Settings settings =
        scope
            .file(request.config(), SETTINGS_FILE)
            .map(file -> Settings.read(file, files))
            .orElseGet(Settings::defaults);
    Messages messages = new Messages();
    Layout layout = projects.discover(scope.paths(), request, files, messages);
    SourceFinder finder =
        new SourceFinder(sourceRoots(request, files, messages), layout.sourceFolders(), files);
    engines.useCache(request.cacheDirectory(), request.keepLastGoodClasses() + " " + scope.paths());
    try {
      List<Analyzed> programs =
          new Analysis(request, layout, files, inputs, engines, finder, messages)
              .run(settings.options());
      engines.save();
      Set<Path> broken = Reports.collectErrors(programs, settings, root, messages);
      Notices.missingDependencies(programs, messages);
      Report report = Reports.merge(programs);
      if (report.classes() == 0 && messages.errors().isEmpty()) {
        messages.error(
            scope.paths().isEmpty() ? root : scope.paths().get(0),
            "nothing to analyze: it holds no classes");
      }
      Triage triage =
          new Triage(
              settings,
              Objects.requireNonNullElse(request.minConfidence(), settings.minConfidence()),
              baseline,
              root);
      triage.add(programs, request.amendFindings());
      Path top =
          root.startsWith(FilePaths.parent(baselineFile)) && baselineFile.endsWith(BASELINE_FILE)
              ? FilePaths.parent(baselineFile)
              : root;
      boolean whole =
          messages.errors().isEmpty() && scope.paths().stream().anyMatch(top::startsWith);
      Locator locator =
          new CombinedLocator(programs.stream().map(Analyzed::classes).toList(), root);
      CheckResult result =
          new CheckResult(
              root,
              triage.shown(),
              triage.counts(whole),
              messages.notices(),
              messages.errors(),
              broken,
              report,
              locator);
      return new Outcome(result, triage, whole);
    } finally {
      finder.release();
    }
  }

  private static List<Path> sourceRoots(CheckRequest request, FileView files, Messages messages) {
    List<Path> roots = new ArrayList<>();
    for (Path given : request.sourceRoots()) {
      Path root = FilePaths.real(given);
      Archive archive = new Archive(root);
      try {
        if (!files.entry(root).folder()) {
          archive.entries();
        }
        roots.add(root);
      } catch (IOException e) {
        messages.error(root, e);
      } finally {
        archive.release();
      }
    }
    return roots;
  }
}
