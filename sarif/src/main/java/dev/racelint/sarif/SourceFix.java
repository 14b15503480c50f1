package dev.racelint.sarif;

import dev.racelint.workspace.source.SourceRange;
import java.util.List;

/** A repair as text edits that do not overlap. */
public record SourceFix(String description, List<Edit> edits) {
  public SourceFix {
    edits = List.copyOf(edits);
  }

  /** Replaces a range, which is empty for an insertion. */
  public record Edit(SourceRange range, String text) {}
}
