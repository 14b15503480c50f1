package dev.racelint.lsp.fix;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A piece of syntax with its place in the text and in the tree. */
record Node(Syntax syntax, TreePath path) {
  Tree tree() {
    return path.getLeaf();
  }

  int start() {
    return (int) syntax.positions().getStartPosition(syntax.unit(), tree());
  }

  int end() {
    return (int) syntax.positions().getEndPosition(syntax.unit(), tree());
  }

  String text() {
    return syntax.file().text().substring(start(), end());
  }

  Node child(Tree tree) {
    return new Node(syntax, new TreePath(path, tree));
  }

  Node parent() {
    return new Node(syntax, Objects.requireNonNull(path.getParentPath()));
  }

  /** The direct children that stand in the text, so no empty modifiers or implicit members. */
  List<Node> children() {
    List<Node> children = new ArrayList<>();
    tree()
        .accept(
            new TreeScanner<@Nullable Void, @Nullable Void>() {
              @Override
              public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
                if (tree != null) {
                  children.add(child(tree));
                }
                return null;
              }
            },
            null);
    children.removeIf(child -> child.start() < 0 || child.end() < 0);
    return children;
  }

  /** This node and everything inside it. */
  Stream<Node> descendants() {
    return Stream.concat(Stream.of(this), children().stream().flatMap(Node::descendants));
  }

  /** This node and everything around it, innermost first. */
  Stream<Node> ancestors() {
    return Stream.iterate(path, Objects::nonNull, TreePath::getParentPath)
        .map(around -> new Node(syntax, around));
  }

  Optional<Node> closest(Class<? extends Tree> kind) {
    return ancestors().filter(node -> kind.isInstance(node.tree())).findFirst();
  }

  /** The smallest node inside this one that covers two offsets. */
  Node covering(int from, int to) {
    return children().stream()
        .filter(child -> child.start() <= from && to <= child.end())
        .findFirst()
        .map(child -> child.covering(from, to))
        .orElse(this);
  }

  /** The last name of {@code name} or {@code something.name}; empty for other syntax. */
  String name() {
    if (tree() instanceof IdentifierTree identifier) {
      return identifier.getName().toString();
    }
    return tree() instanceof MemberSelectTree select ? select.getIdentifier().toString() : "";
  }

  boolean mentions(String name) {
    return descendants().anyMatch(node -> node.name().equals(name));
  }

  boolean is(Node other) {
    return tree().equals(other.tree());
  }

  SourceEdit replace(String text) {
    return new SourceEdit(syntax.file(), start(), end(), text);
  }

  SourceEdit prepend(String text) {
    return SourceEdit.insert(syntax.file(), start(), text);
  }
}
