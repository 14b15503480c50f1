package dev.racelint.lsp.text;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import dev.racelint.workspace.source.SourceFile;
import dev.racelint.workspace.source.SourceRange;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Follows text from one version of a file to another. It compares the texts rather than replaying
 * edits, so it also works for editors that send whole buffers and for changes on disk.
 */
public final class Shift {
  private final SourceFile from;
  private final SourceFile to;
  private final List<AbstractDelta<String>> changes;

  public Shift(SourceFile from, SourceFile to) {
    this.from = from;
    this.to = to;
    this.changes =
        from.text().equals(to.text())
            ? List.of()
            : DiffUtils.diff(lines(from), lines(to)).getDeltas();
  }

  /** Where the text of a range is now; empty if it was deleted or rewritten. */
  public Optional<SourceRange> apply(SourceRange range) {
    Optional<SourceRange> first = onLine(range.startLine(), range.startColumn(), range.endOffset());
    if (range.startLine() == range.endLine() || first.isEmpty()) {
      return first;
    }
    int lastColumn = Math.min(range.endColumn(), indentOf(range.endLine()) + 1);
    int start = first.get().startOffset();
    return onLine(range.endLine(), lastColumn, range.endOffset())
        .filter(last -> last.endOffset() > start)
        .map(last -> to.range(start, last.endOffset()))
        .or(() -> first);
  }

  /** Follows the text from a column to an offset, or to the end of the line if that is nearer. */
  private Optional<SourceRange> onLine(int line, int column, int endOffset) {
    int start = from.offset(line, column);
    int end = Math.max(start, Math.min(endOffset, from.offset(line, from.line(line).length() + 1)));
    int moved = 0;
    for (AbstractDelta<String> change : changes) {
      Chunk<String> old = change.getSource();
      if (line <= old.getPosition()) {
        break;
      }
      if (line <= old.getPosition() + old.size()) {
        return bestMatch(start, end, change.getTarget());
      }
      moved += change.getTarget().size() - old.size();
    }
    int now = to.offset(line + moved, column);
    return Optional.of(to.range(now, now + end - start));
  }

  /** Of the places in the new lines that hold the same text, the one most alike around it. */
  private Optional<SourceRange> bestMatch(int start, int end, Chunk<String> lines) {
    String wanted = from.text().substring(start, end);
    int limit = to.offset(lines.getPosition() + lines.size() + 1, 1);
    int best = -1;
    int bestLikeness = -1;
    for (int at = to.offset(lines.getPosition() + 1, 1); at < limit; at++) {
      if (to.text().startsWith(wanted, at)
          && insideWord(to.text(), at) == insideWord(from.text(), start)
          && insideWord(to.text(), at + wanted.length()) == insideWord(from.text(), end)) {
        int likeness = common(start - 1, at - 1, -1) + common(end, at + wanted.length(), 1);
        if (likeness > bestLikeness) {
          best = at;
          bestLikeness = likeness;
        }
      }
    }
    return best < 0 ? Optional.empty() : Optional.of(to.range(best, best + wanted.length()));
  }

  /** Counts the characters that are equal in both texts, walking from two offsets. */
  private int common(int inFrom, int inTo, int step) {
    int count = 0;
    while (from.text().regionMatches(inFrom + count * step, to.text(), inTo + count * step, 1)) {
      count++;
    }
    return count;
  }

  private int indentOf(int line) {
    return from.line(line).length() - from.line(line).stripLeading().length();
  }

  private static boolean insideWord(String text, int offset) {
    return offset > 0
        && offset < text.length()
        && Character.isJavaIdentifierPart(text.charAt(offset - 1))
        && Character.isJavaIdentifierPart(text.charAt(offset));
  }

  private static List<String> lines(SourceFile source) {
    return IntStream.rangeClosed(1, source.lineCount()).mapToObj(source::line).toList();
  }
}
