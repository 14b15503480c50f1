package dev.racelint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import dev.racelint.lsp.show.FindingLanes;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** The client's side of the protocol. */
final class Editor {
  /** Only a failing test waits this long. */
  static final int PATIENCE_SECONDS = Integer.getInteger("racelint.patience", 120);

  private static final String CAPABILITIES =
      """
      {"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": true},
                     "workspaceEdit": {"documentChanges": true}},
       "textDocument": {"hover": {"contentFormat": ["markdown"]}},
       "window": {"workDoneProgress": true}}
      """;

  /** The server, with its request beyond the standard. */
  public interface Server extends LanguageServer {
    @JsonRequest("racelint/findings")
    CompletableFuture<List<FindingLanes>> findings();
  }

  final Inbox inbox = new Inbox();
  final Server server;

  Editor(InputStream fromServer, OutputStream toServer) {
    Launcher<Server> launcher =
        new Launcher.Builder<Server>()
            .setLocalService(inbox)
            .setRemoteInterface(Server.class)
            .setInput(fromServer)
            .setOutput(toServer)
            .setExecutorService(Executors.newCachedThreadPool(Daemons.named("editor")))
            .create();
    server = launcher.getRemoteProxy();
    var unused = launcher.startListening();
  }

  /** The parameters of an editor that can do everything. */
  static InitializeParams capable() {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(Map.of())
            .getGson()
            .fromJson(CAPABILITIES, ClientCapabilities.class));
    params.setInitializationOptions(Map.of("statusNotifications", true));
    return params;
  }

  static <T> T answer(CompletableFuture<T> request) {
    return request.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left for %s", what).isPositive();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }

  Editor start(InitializeParams params) {
    answer(server.initialize(params));
    server.initialized(new InitializedParams());
    return this;
  }

  void changeFolders(List<Path> added, List<Path> removed) {
    server
        .getWorkspaceService()
        .didChangeWorkspaceFolders(
            new DidChangeWorkspaceFoldersParams(
                new WorkspaceFoldersChangeEvent(folders(added), folders(removed))));
  }

  void configure(String json) {
    server
        .getWorkspaceService()
        .didChangeConfiguration(
            new DidChangeConfigurationParams(JsonParser.parseString("{racelint: " + json + "}")));
  }

  void changedOnDisk(FileChangeType type, Path... files) {
    List<FileEvent> events =
        Arrays.stream(files).map(file -> new FileEvent(file.toUri().toString(), type)).toList();
    server.getWorkspaceService().didChangeWatchedFiles(new DidChangeWatchedFilesParams(events));
  }

  /** Returns once the server has checked all that it was told and published the outcome. */
  List<FindingLanes> settle() {
    return answer(server.findings());
  }

  /** A file's diagnostics after the server has settled. */
  List<Diagnostic> diagnostics(Path file) {
    settle();
    return published(file);
  }

  /** A file's diagnostics right now. */
  List<Diagnostic> published(Path file) {
    PublishDiagnosticsParams params = inbox.diagnostics.get(file.toUri().toString());
    return params == null ? List.of() : params.getDiagnostics();
  }

  private static List<WorkspaceFolder> folders(List<Path> paths) {
    return paths.stream().map(path -> new WorkspaceFolder(path.toUri().toString(), "f")).toList();
  }
}
