package dev.racelint.lsp.show;

import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;

/** An editor, with racelint's addition to the protocol. */
public interface RacelintClient extends LanguageClient {
  /** Sent only to editors that ask for it. */
  @JsonNotification("racelint/status")
  void status(Status status);
}
