package dev.racelint.lsp.fix;

import dev.racelint.workspace.source.SourceFile;

/** Replaces the text between two offsets, the second exclusive. */
public record SourceEdit(SourceFile file, int start, int end, String text) {
  static SourceEdit insert(SourceFile file, int offset, String text) {
    return new SourceEdit(file, offset, offset, text);
  }
}
