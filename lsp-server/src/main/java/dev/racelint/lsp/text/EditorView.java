package dev.racelint.lsp.text;

import dev.racelint.workspace.Place;
import dev.racelint.workspace.io.TextDecoder;
import dev.racelint.workspace.source.SourceFile;
import dev.racelint.workspace.source.SourceRange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/**
 * The files as the editor shows them at one moment. A result's places may refer to older text,
 * because the user typed on or the file stopped compiling; this moves them to where they are now.
 */
public final class EditorView {
  private final Map<Path, Document> open;
  private final List<Folder> folders;
  private final Set<Path> broken;
  private final Map<SourceFile, Shift> shifts = new HashMap<>();

  /** Takes the open buffers, the workspace folders and the files that do not compile. */
  public EditorView(Map<Path, Document> open, List<Folder> folders, Set<Path> broken) {
    this.open = open;
    this.folders = folders;
    this.broken = broken;
  }

  /** Empty if the place has no source file, or its text is gone. */
  public Optional<Location> locate(@Nullable Place place) {
    return current(place)
        .map(range -> new Location(uri(range.file().path()), Positions.toProtocol(range)));
  }

  /** The place's range in the text that the editor shows. */
  public Optional<SourceRange> current(@Nullable Place place) {
    SourceRange range = place == null ? null : place.range();
    if (range == null || range.file().entry() != null) {
      return Optional.empty();
    }
    return shifts.computeIfAbsent(range.file(), file -> new Shift(file, shown(file))).apply(range);
  }

  /** The URI under which the editor knows a file, which may go through a symbolic link. */
  public String uri(Path real) {
    Document document = open.get(real);
    if (document != null) {
      return document.uri();
    }
    return folders.stream()
        .filter(folder -> real.startsWith(folder.real()))
        .map(folder -> folder.shown().resolve(folder.real().relativize(real)))
        .findFirst()
        .orElse(real)
        .toUri()
        .toString();
  }

  /** The version of the file's buffer; null if it is not open. */
  public @Nullable Integer version(Path real) {
    Document document = open.get(real);
    return document == null ? null : document.version();
  }

  public Set<Path> openFiles() {
    return open.keySet();
  }

  private SourceFile shown(SourceFile checked) {
    Document document = open.get(checked.path());
    if (document != null) {
      return document.source();
    }
    if (!broken.contains(checked.path())) {
      return checked;
    }
    try {
      String text = TextDecoder.decode(Files.readAllBytes(checked.path()));
      return new SourceFile(checked.path(), null, text);
    } catch (IOException e) {
      return checked;
    }
  }
}
