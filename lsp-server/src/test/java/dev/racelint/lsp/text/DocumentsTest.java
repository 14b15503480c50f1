package dev.racelint.lsp.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.junit.jupiter.api.Test;

class DocumentsTest {
  private static final String URI = Path.of("A.java").toUri().toString();
  private final Documents documents = new Documents();

  @Test
  void appliesChangesInOrderAndClampsPositions() {
    documents.open(new TextDocumentItem(URI, "java", 1, "old"));
    var changes =
        List.of(
            new TextDocumentContentChangeEvent("a\r\nb\rc"),
            insert(0, 99, "1"),
            insert(2, 0, "2"),
            insert(99, 0, "3"));
    var change =
        new DidChangeTextDocumentParams(new VersionedTextDocumentIdentifier(URI, 2), changes);
    assertThat(documents.change(change).orElseThrow().source().text()).isEqualTo("a1\r\nb\r2c3");
  }

  @Test
  void ignoresBuffersThatAreNotFiles() {
    assertThat(documents.open(new TextDocumentItem("untitled:Untitled-1", "java", 1, "")))
        .isEmpty();
    assertThat(documents.open(new TextDocumentItem("jdt://contents/A.class", "java", 1, "")))
        .isEmpty();
  }

  @Test
  void readsUrisHoweverTheyAreEscaped() {
    String base = Path.of("").toUri().toString();
    Path expected = Path.of("a b [1] 100%", "A.java").toAbsolutePath();
    assertThat(Uris.toPath(base + "a%20b%20%5B1%5d%20100%25/A.java")).contains(expected);
    assertThat(Uris.toPath(base + "a b [1] 100%/./A.java")).contains(expected);
  }

  private static TextDocumentContentChangeEvent insert(int line, int column, String text) {
    Position at = new Position(line, column);
    return new TextDocumentContentChangeEvent(new Range(at, at), text);
  }
}
