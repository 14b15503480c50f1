package dev.racelint.workspace;

import dev.racelint.api.CodeLocation;
import dev.racelint.api.FieldName;
import dev.racelint.workspace.source.SourceFile;
import java.nio.file.Path;
import java.util.Optional;

/** Maps between the checked classes and their sources. Safe to call from any thread. */
public interface Locator {
  /** The place of a line of code; its range is the line's text. */
  Place place(CodeLocation location);

  /** The field's name where it is declared. */
  Optional<Place> declaration(FieldName field);

  /** The text that a compiled file's positions refer to: its last good text, if it is broken. */
  default Optional<SourceFile> source(Path file) {
    return Optional.empty();
  }

  /** The field that is named or declared at a position; line and UTF-16 column count from 1. */
  Optional<FieldName> fieldAt(Path file, int line, int column);
}
