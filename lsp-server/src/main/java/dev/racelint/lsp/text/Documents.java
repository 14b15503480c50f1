package dev.racelint.lsp.text;

import dev.racelint.workspace.source.SourceFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentItem;

/** The buffers that the editor has open. Buffers that are not files are ignored. */
public final class Documents {
  private final Map<String, Document> byUri = new LinkedHashMap<>();

  public synchronized Optional<Document> open(TextDocumentItem item) {
    Optional<Document> opened =
        Uris.toRealPath(item.getUri())
            .map(path -> new SourceFile(path, null, item.getText()))
            .map(source -> new Document(item.getUri(), item.getVersion(), source));
    opened.ifPresent(document -> byUri.put(document.uri(), document));
    return opened;
  }

  public synchronized Optional<Document> change(DidChangeTextDocumentParams change) {
    Document old = byUri.get(change.getTextDocument().getUri());
    if (old == null) {
      return Optional.empty();
    }
    Integer version = change.getTextDocument().getVersion();
    Document edited =
        old.edited(version == null ? old.version() + 1 : version, change.getContentChanges());
    // Moved to the end: of two buffers on one file, the one edited last counts.
    byUri.remove(old.uri());
    byUri.put(old.uri(), edited);
    return Optional.of(edited);
  }

  public synchronized Optional<Document> close(String uri) {
    return Optional.ofNullable(byUri.remove(uri));
  }

  public synchronized Optional<Document> get(String uri) {
    return Optional.ofNullable(byUri.get(uri));
  }

  /** A copy of the open buffers, by real path. */
  public synchronized Map<Path, Document> byPath() {
    Map<Path, Document> documents = new HashMap<>();
    byUri.values().forEach(document -> documents.put(document.path(), document));
    return documents;
  }
}
