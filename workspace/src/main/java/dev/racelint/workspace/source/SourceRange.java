package dev.racelint.workspace.source;

/**
 * A stretch of source text. Lines and columns count from 1, columns in UTF-16 code units (a tab is
 * one), and the end column is exclusive, as in SARIF.
 */
public record SourceRange(
    SourceFile file, int startLine, int startColumn, int endLine, int endColumn) {
  public int startOffset() {
    return file.offset(startLine, startColumn);
  }

  public int endOffset() {
    return file.offset(endLine, endColumn);
  }

  /** The text that the range covers. */
  public String text() {
    return file.text().substring(startOffset(), endOffset());
  }
}
