package dev.racelint.lsp.fix;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ModifiersTree;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Edits the modifiers of a field or method. */
final class Modifiers {
  private static final Pattern KEYWORD =
      Pattern.compile("\\b(public|protected|private|static|final|transient)\\b");

  private Modifiers() {}

  /** Adds a keyword after those that are there, or else after the annotations. */
  static SourceEdit add(Node declaration, String keyword) {
    Node modifiers = of(declaration).orElse(null);
    if (modifiers == null) {
      return declaration.prepend(keyword + " ");
    }
    String text = declaration.syntax().file().text();
    int afterKeywords = -1;
    Matcher matcher = KEYWORD.matcher(text).region(modifiers.start(), modifiers.end());
    while (matcher.find()) {
      if (modifiers.covering(matcher.start(), matcher.end()).is(modifiers)) {
        afterKeywords = matcher.end();
      }
    }
    if (afterKeywords >= 0) {
      return SourceEdit.insert(declaration.syntax().file(), afterKeywords, " " + keyword);
    }
    int next = modifiers.end();
    while (Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return SourceEdit.insert(declaration.syntax().file(), next, keyword + " ");
  }

  static Optional<Node> annotation(Node declaration, String simpleName) {
    return of(declaration).map(Node::children).orElse(List.of()).stream()
        .filter(
            node ->
                node.tree() instanceof AnnotationTree annotation
                    && node.child(annotation.getAnnotationType()).name().equals(simpleName))
        .findFirst();
  }

  private static Optional<Node> of(Node declaration) {
    return declaration.children().stream()
        .filter(child -> child.tree() instanceof ModifiersTree)
        .findFirst();
  }
}
