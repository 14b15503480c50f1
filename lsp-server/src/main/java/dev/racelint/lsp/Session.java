package dev.racelint.lsp;

import dev.racelint.lsp.check.CheckQueue;
import dev.racelint.lsp.check.DiskPoller;
import dev.racelint.lsp.check.EditorSettings;
import dev.racelint.lsp.check.Engine;
import dev.racelint.lsp.check.Project;
import dev.racelint.lsp.check.Projects;
import dev.racelint.lsp.check.WatchedFiles;
import dev.racelint.lsp.show.FieldHover;
import dev.racelint.lsp.show.FindingLanes;
import dev.racelint.lsp.show.RacelintClient;
import dev.racelint.lsp.show.StatusReporter;
import dev.racelint.lsp.text.Document;
import dev.racelint.lsp.text.Documents;
import dev.racelint.lsp.text.Folder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Supplier;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** One editor's workspace, from initialize to shutdown. Called on the protocol's thread. */
final class Session {
  private final RacelintClient client;
  private final ClientFeatures features;
  private final ScheduledExecutorService timer;
  private final Documents documents = new Documents();
  private final Set<String> complaints = new HashSet<>();
  private final Projects projects;
  private final Presenter presenter;
  private final CheckQueue queue;
  private final QuickFixes quickFixes;

  Session(
      InitializeParams params,
      RacelintClient client,
      Supplier<Engine> engines,
      ScheduledExecutorService timer) {
    this.client = client;
    this.timer = timer;
    features = ClientFeatures.of(params);
    projects = new Projects(engines);
    projects.changeFolders(initialFolders(params), List.of());
    presenter = new Presenter(client, features, projects, documents, timer);
    EditorSettings settings =
        readSettings(params.getInitializationOptions()).orElse(EditorSettings.defaults());
    queue = new CheckQueue(projects, documents, settings, presenter);
    quickFixes = new QuickFixes(projects, queue, presenter, features.versionedEdits());
  }

  void start() {
    updateProjects();
    queue.checkSoon();
    Duration pause = Duration.ofSeconds(features.watchesFiles() ? 5 : 1);
    new DiskPoller(projects, queue, timer, pause).start();
    if (features.watchesFiles()) {
      var unused = client.registerCapability(new RegistrationParams(List.of(fileWatchers())));
    }
  }

  void openedOrClosed(Document document) {
    updateProjects();
    queue.touched(document.path());
  }

  void changeFolders(WorkspaceFoldersChangeEvent event) {
    projects.changeFolders(folders(event.getAdded()), folders(event.getRemoved()));
    updateProjects();
    queue.checkSoon();
  }

  void configure(@Nullable Object json) {
    readSettings(json).ifPresent(queue::configure);
  }

  /** Answers from the last result, so that a hover never waits for a check. */
  CompletableFuture<Hover> hover(HoverParams params) {
    Optional<Document> document = documents.get(params.getTextDocument().getUri());
    return CompletableFuture.supplyAsync(
        () -> document.flatMap(open -> hover(open, params)).orElse(null), timer);
  }

  CompletableFuture<List<FindingLanes>> findings() {
    return queue.afterChecks(cancelled -> presenter.lanes());
  }

  Documents documents() {
    return documents;
  }

  CheckQueue queue() {
    return queue;
  }

  QuickFixes quickFixes() {
    return quickFixes;
  }

  StatusReporter reporter() {
    return presenter.reporter();
  }

  private Optional<Hover> hover(Document document, HoverParams params) {
    return projects
        .containing(document.path())
        .flatMap(Project::last)
        .map(
            snapshot ->
                new FieldHover(snapshot.result(), presenter.view(), features.markdownHover()))
        .flatMap(hover -> hover.at(document, params.getPosition()));
  }

  private void updateProjects() {
    projects.update(documents.byPath().keySet());
  }

  private Optional<EditorSettings> readSettings(@Nullable Object json) {
    return new SettingsReader(features.trustsWorkspace(), this::complainOnce).read(json);
  }

  private void complainOnce(String complaint) {
    if (complaints.add(complaint)) {
      presenter.reporter().show(MessageType.Warning, complaint);
    }
  }

  private static Registration fileWatchers() {
    List<FileSystemWatcher> watchers =
        WatchedFiles.globs().stream()
            .map(glob -> new FileSystemWatcher(Either.forLeft(glob)))
            .toList();
    return new Registration(
        "racelint-files",
        "workspace/didChangeWatchedFiles",
        new DidChangeWatchedFilesRegistrationOptions(watchers));
  }

  @SuppressWarnings("deprecation") // Editors without workspace folders send only these.
  private static List<Folder> initialFolders(InitializeParams params) {
    if (params.getWorkspaceFolders() != null && !params.getWorkspaceFolders().isEmpty()) {
      return folders(params.getWorkspaceFolders());
    }
    return Optional.ofNullable(params.getRootUri())
        .or(() -> Optional.ofNullable(params.getRootPath()).map(p -> Path.of(p).toUri().toString()))
        .flatMap(Folder::of)
        .stream()
        .toList();
  }

  private static List<Folder> folders(List<WorkspaceFolder> folders) {
    return folders.stream().flatMap(folder -> Folder.of(folder.getUri()).stream()).toList();
  }
}
