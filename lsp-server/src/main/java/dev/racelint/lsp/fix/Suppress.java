package dev.racelint.lsp.fix;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import dev.racelint.workspace.LocatedFinding;
import java.util.ArrayList;
import java.util.List;

/**
 * Proposes {@code @SuppressWarnings} on the field or, failing that, on the method of the access.
 */
final class Suppress {
  private Suppress() {}

  static List<Repair> propose(LocatedFinding located, Sources sources) {
    String rule = located.finding().rule().id();
    List<Repair> variants = new ArrayList<>();
    sources
        .field(located)
        .ifPresent(
            field ->
                variants.add(on(field, rule, "for '" + located.finding().field().name() + "'")));
    sources
        .at(located.primary().place())
        .flatMap(access -> access.closest(MethodTree.class))
        .ifPresent(method -> variants.add(on(method, rule, "in this method")));
    return variants;
  }

  private static Repair on(Node declaration, String rule, String where) {
    String key = "\"racelint:" + rule + "\"";
    SourceEdit edit =
        Modifiers.annotation(declaration, "SuppressWarnings")
            .map(annotation -> extend(annotation, key))
            .orElseGet(() -> annotate(declaration, key));
    return new Repair("Suppress " + rule + " " + where, false, List.of(edit));
  }

  private static SourceEdit annotate(Node declaration, String key) {
    Syntax syntax = declaration.syntax();
    int start = declaration.start();
    String gap = syntax.startsLine(start) ? syntax.lineEnd() + syntax.indentAt(start) : " ";
    return declaration.prepend("@SuppressWarnings(" + key + ")" + gap);
  }

  private static SourceEdit extend(Node annotation, String key) {
    List<? extends ExpressionTree> arguments = ((AnnotationTree) annotation.tree()).getArguments();
    if (arguments.isEmpty()) {
      return annotation.replace("@SuppressWarnings(" + key + ")");
    }
    ExpressionTree argument = arguments.get(0);
    Node value =
        annotation.child(
            argument instanceof AssignmentTree named ? named.getExpression() : argument);
    if (!(value.tree() instanceof NewArrayTree)) {
      return value.replace("{" + value.text() + ", " + key + "}");
    }
    List<Node> keys = value.children();
    return keys.isEmpty()
        ? value.replace(key)
        : SourceEdit.insert(value.syntax().file(), keys.get(keys.size() - 1).end(), ", " + key);
  }
}
