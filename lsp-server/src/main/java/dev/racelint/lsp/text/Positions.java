package dev.racelint.lsp.text;

import dev.racelint.workspace.source.SourceFile;
import dev.racelint.workspace.source.SourceRange;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between the protocol's positions, which count from 0, and source text. */
public final class Positions {
  private Positions() {}

  /** A column past the end of its line means the end of that line, as the protocol demands. */
  public static int offset(SourceFile source, Position position) {
    if (position.getLine() >= source.lineCount()) {
      return source.text().length();
    }
    int line = Math.max(0, position.getLine()) + 1;
    int column = Math.min(Math.max(0, position.getCharacter()), source.line(line).length());
    return source.offset(line, column + 1);
  }

  public static Range toProtocol(SourceRange range) {
    return new Range(
        new Position(range.startLine() - 1, range.startColumn() - 1),
        new Position(range.endLine() - 1, range.endColumn() - 1));
  }
}
