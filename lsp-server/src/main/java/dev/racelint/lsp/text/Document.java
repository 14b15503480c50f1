package dev.racelint.lsp.text;

import dev.racelint.workspace.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One version of an open buffer.
 *
 * @param uri as the editor spells it
 */
public record Document(String uri, int version, SourceFile source) {
  public Path path() {
    return source.path();
  }

  Document edited(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    SourceFile current = source;
    for (TextDocumentContentChangeEvent change : changes) {
      current = new SourceFile(path(), null, apply(current, change));
    }
    return new Document(uri, newVersion, current);
  }

  private static String apply(SourceFile source, TextDocumentContentChangeEvent change) {
    Range range = change.getRange();
    if (range == null) {
      return change.getText();
    }
    int start = Positions.offset(source, range.getStart());
    int end = Math.max(start, Positions.offset(source, range.getEnd()));
    return source.text().substring(0, start) + change.getText() + source.text().substring(end);
  }
}
