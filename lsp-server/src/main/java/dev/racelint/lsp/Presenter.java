package dev.racelint.lsp;

import dev.racelint.lsp.check.CheckListener;
import dev.racelint.lsp.check.Project;
import dev.racelint.lsp.check.Projects;
import dev.racelint.lsp.check.Snapshot;
import dev.racelint.lsp.show.DiagnosticPublisher;
import dev.racelint.lsp.show.Diagnostics;
import dev.racelint.lsp.show.FindingLanes;
import dev.racelint.lsp.show.RacelintClient;
import dev.racelint.lsp.show.RulePages;
import dev.racelint.lsp.show.StatusReporter;
import dev.racelint.lsp.show.WorkProgress;
import dev.racelint.lsp.text.Documents;
import dev.racelint.lsp.text.EditorView;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.cache.CacheLocation;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shows the editor what the checks do and find. */
final class Presenter implements CheckListener {
  private static final Duration LONG_WORK = Duration.ofSeconds(1);

  private final RacelintClient client;
  private final ClientFeatures features;
  private final Projects projects;
  private final Documents documents;
  private final ScheduledExecutorService timer;
  private final RulePages pages = new RulePages(CacheLocation.of(System.getenv()));
  private final Diagnostics diagnostics = new Diagnostics(pages);
  private final DiagnosticPublisher publisher;
  private final StatusReporter reporter;

  Presenter(
      RacelintClient client,
      ClientFeatures features,
      Projects projects,
      Documents documents,
      ScheduledExecutorService timer) {
    this.client = client;
    this.features = features;
    this.projects = projects;
    this.documents = documents;
    this.timer = timer;
    this.publisher = new DiagnosticPublisher(client, diagnostics);
    this.reporter = new StatusReporter(client, features.wantsStatus());
  }

  @Override
  public Watcher started(Project project) {
    reporter.checking();
    WorkProgress progress = new WorkProgress(client, "Checking " + project.name());
    if (features.showsProgress()) {
      progress.showAfter(project.last().isEmpty() ? Duration.ZERO : LONG_WORK, timer);
    }
    return progress;
  }

  @Override
  public void settled() {
    try {
      publisher.publish(projects.all(), view());
    } catch (RuntimeException | Error e) {
      reporter.showFailure("could not show the findings", e);
    }
    reporter.settled(projects.all());
  }

  EditorView view() {
    return new EditorView(
        documents.byPath(),
        projects.folders(),
        results().flatMap(result -> result.brokenSources().stream()).collect(Collectors.toSet()));
  }

  List<FindingLanes> lanes() {
    EditorView view = view();
    return results()
        .flatMap(result -> result.findings().stream())
        .flatMap(finding -> FindingLanes.of(finding, view, pages).stream())
        .toList();
  }

  Diagnostics diagnostics() {
    return diagnostics;
  }

  StatusReporter reporter() {
    return reporter;
  }

  private Stream<CheckResult> results() {
    return projects.all().stream()
        .flatMap(project -> project.last().stream())
        .map(Snapshot::result);
  }
}
