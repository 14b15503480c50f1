package dev.racelint.lsp;

import dev.racelint.lsp.text.Uris;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The {@code workspace} messages. */
final class WorkspaceEndpoint implements WorkspaceService {
  /** The command that checks everything from scratch. */
  static final String RECHECK = "racelint.recheck";

  private final RacelintServer server;

  WorkspaceEndpoint(RacelintServer server) {
    this.server = server;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    server.tell(session -> session.configure(params.getSettings()));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    server.tell(
        session -> {
          for (FileEvent event : params.getChanges()) {
            Uris.toRealPath(event.getUri()).ifPresent(session.queue()::changedOnDisk);
          }
        });
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    server.tell(session -> session.changeFolders(params.getEvent()));
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    if (!params.getCommand().equals(RECHECK)) {
      return RacelintServer.refuse(
          ResponseErrorCode.InvalidParams, "Unknown command: " + params.getCommand());
    }
    return server.ask(session -> session.queue().checkAfresh());
  }
}
