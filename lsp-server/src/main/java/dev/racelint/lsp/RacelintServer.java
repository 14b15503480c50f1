package dev.racelint.lsp;

import dev.racelint.lsp.check.Engine;
import dev.racelint.lsp.show.FindingLanes;
import dev.racelint.lsp.show.RacelintClient;
import dev.racelint.lsp.show.Wording;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The protocol's life cycle: nothing is served before initialize or after shutdown. */
public final class RacelintServer implements LanguageServer, AutoCloseable {
  private final Supplier<Engine> engines;
  private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
  private final ScheduledExecutorService timer =
      new ScheduledThreadPoolExecutor(
          2, Daemons.named("racelint-timer"), new ThreadPoolExecutor.DiscardPolicy());
  private volatile @Nullable RacelintClient client;
  private volatile @Nullable Session session;
  private volatile boolean shutDown;

  RacelintServer(Supplier<Engine> engines) {
    this.engines = engines;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (session != null) {
      return refuse(ResponseErrorCode.InvalidRequest, "The server is already initialized.");
    }
    session = new Session(params, Objects.requireNonNull(client), engines, timer);
    if (params.getProcessId() != null) {
      // An editor outside our container has an id that we cannot see; its closed pipe must do.
      ProcessHandle.of(params.getProcessId()).ifPresent(this::exitWith);
    }
    String version = RacelintServer.class.getPackage().getImplementationVersion();
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("racelint", version)));
  }

  @Override
  public void initialized(InitializedParams params) {
    tell(Session::start);
  }

  /** Every finding with its two lanes, once the checks that are due have run. */
  @JsonRequest("racelint/findings")
  public CompletableFuture<List<FindingLanes>> findings() {
    return ask(Session::findings);
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {}

  @Override
  public CompletableFuture<Object> shutdown() {
    return ask(
        running -> {
          shutDown = true;
          running.queue().close();
          return CompletableFuture.completedFuture(null);
        });
  }

  @Override
  public void exit() {
    exitCode.complete(shutDown ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new DocumentEndpoint(this);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceEndpoint(this);
  }

  @Override
  public void close() {
    tell(running -> running.queue().close());
    timer.shutdownNow();
  }

  void connect(RacelintClient editor) {
    client = editor;
  }

  int awaitExit() {
    return exitCode.join();
  }

  /** Handles a request, if the server is running. */
  <T extends @Nullable Object> CompletableFuture<T> ask(
      Function<Session, CompletableFuture<T>> request) {
    Session running = session;
    if (running == null) {
      return refuse(ResponseErrorCode.ServerNotInitialized, "The server is not initialized.");
    }
    if (shutDown) {
      return refuse(ResponseErrorCode.InvalidRequest, "The server is shut down.");
    }
    try {
      return request.apply(running);
    } catch (RuntimeException | Error e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  /** Handles a notification, if the server is running. */
  void tell(Consumer<Session> notification) {
    Session running = session;
    if (running != null && !shutDown) {
      try {
        notification.accept(running);
      } catch (RuntimeException | Error e) {
        running.reporter().showFailure("could not handle a message from the editor", e);
      }
    }
  }

  /** Turns a failed request into its answer, and tells the user if the fault is ours. */
  ResponseError toResponseError(Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    if (cause instanceof ResponseErrorException refusal) {
      return refusal.getResponseError();
    }
    if (cause instanceof UnsupportedOperationException && cause.getMessage() == null) {
      // This is how LSP4J's interfaces answer for the features that we do not offer.
      return new ResponseError(ResponseErrorCode.MethodNotFound, "Not supported.", null);
    }
    tell(running -> running.reporter().showFailure("a request failed", cause));
    return new ResponseError(ResponseErrorCode.InternalError, Wording.failure(cause), null);
  }

  static <T extends @Nullable Object> CompletableFuture<T> refuse(
      ResponseErrorCode code, String message) {
    return CompletableFuture.failedFuture(
        new ResponseErrorException(new ResponseError(code, message, null)));
  }

  private void exitWith(ProcessHandle editor) {
    var unused =
        timer.scheduleWithFixedDelay(
            () -> {
              if (!editor.isAlive()) {
                exit();
              }
            },
            1,
            1,
            TimeUnit.SECONDS);
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    capabilities.setHoverProvider(true);
    capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    capabilities.setExecuteCommandProvider(
        new ExecuteCommandOptions(List.of(WorkspaceEndpoint.RECHECK)));
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    return capabilities;
  }
}
