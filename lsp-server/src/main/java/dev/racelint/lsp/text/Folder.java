package dev.racelint.lsp.text;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A workspace folder.
 *
 * @param shown as the editor knows it
 * @param real with symbolic links resolved, as a check's results have it
 */
public record Folder(Path shown, Path real) {
  public static Optional<Folder> of(String uri) {
    return Uris.toPath(uri).map(path -> new Folder(path, Uris.real(path)));
  }
}
