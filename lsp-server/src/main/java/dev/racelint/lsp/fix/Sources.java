package dev.racelint.lsp.fix;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.VariableTree;
import dev.racelint.workspace.LocatedAccess;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Place;
import dev.racelint.workspace.source.SourceFile;
import dev.racelint.workspace.source.SourceRange;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the syntax at a finding's places, parsing each file once. */
final class Sources {
  private final Set<Path> broken;
  private final Map<SourceFile, Optional<Syntax>> parsed = new HashMap<>();

  /** Takes the files that do not compile: their places refer to text that is gone. */
  Sources(Set<Path> broken) {
    this.broken = broken;
  }

  static List<LocatedAccess> accesses(LocatedFinding finding) {
    return Stream.concat(Stream.of(finding.primary(), finding.other()), finding.further().stream())
        .toList();
  }

  /** The smallest piece of syntax that covers a place; empty if the place cannot be edited. */
  Optional<Node> at(@Nullable Place place) {
    SourceRange range = place == null ? null : place.range();
    if (range == null || range.file().entry() != null || broken.contains(range.file().path())) {
      return Optional.empty();
    }
    return parsed
        .computeIfAbsent(range.file(), Syntax::parse)
        .map(syntax -> syntax.root().covering(range.startOffset(), range.endOffset()));
  }

  /** The files that were looked at so far. */
  Set<SourceFile> files() {
    return parsed.keySet();
  }

  /** The declaration of the finding's field. */
  Optional<Node> field(LocatedFinding finding) {
    String name = finding.finding().field().name();
    return at(finding.declaration())
        .flatMap(node -> node.closest(ClassTree.class))
        .flatMap(type -> member(type, name));
  }

  /** The declaration of a field in a class. */
  static Optional<Node> member(Node type, String name) {
    return type.children().stream()
        .filter(node -> node.tree() instanceof VariableTree v && v.getName().contentEquals(name))
        .findFirst();
  }
}
