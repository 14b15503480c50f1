package dev.racelint.lsp;

import dev.racelint.lsp.text.Document;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The {@code textDocument} messages. */
final class DocumentEndpoint implements TextDocumentService {
  private final RacelintServer server;

  DocumentEndpoint(RacelintServer server) {
    this.server = server;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    server.tell(
        session ->
            session.documents().open(params.getTextDocument()).ifPresent(session::openedOrClosed));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    server.tell(
        session ->
            session
                .documents()
                .change(params)
                .map(Document::path)
                .ifPresent(session.queue()::edited));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    server.tell(
        session ->
            session.documents().get(uri).map(Document::path).ifPresent(session.queue()::touched));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    server.tell(session -> session.documents().close(uri).ifPresent(session::openedOrClosed));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return server.ask(session -> session.hover(params));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return server.ask(session -> session.quickFixes().at(params));
  }
}
