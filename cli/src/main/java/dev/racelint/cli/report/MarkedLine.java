package dev.racelint.cli.report;

import dev.racelint.workspace.source.SourceRange;

/** The first line of a range, split around it and cut to a readable length. */
record MarkedLine(String before, String marked, String after) {
  private static final int LONGEST_PART = 100;

  static MarkedLine of(SourceRange range) {
    String line = range.file().line(range.startLine());
    int start = Math.min(range.startColumn() - 1, line.length());
    int end =
        range.endLine() == range.startLine()
            ? Math.max(start, Math.min(range.endColumn() - 1, line.length()))
            : line.length();
    return new MarkedLine(
        tail(line.substring(0, start)),
        head(line.substring(start, end)),
        head(line.substring(end).stripTrailing()));
  }

  /** The start of a text that may be too long to show. */
  static String head(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_PART
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_PART)) + "...";
  }

  private static String tail(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_PART
        ? text
        : "..." + text.substring(text.offsetByCodePoints(text.length(), -LONGEST_PART));
  }
}
