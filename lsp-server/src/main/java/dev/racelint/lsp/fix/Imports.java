package dev.racelint.lsp.fix;

import com.sun.source.tree.ImportTree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Keeps a file's imports in step when one class takes the place of another. */
final class Imports {
  private Imports() {}

  /**
   * The edits that import a class, in sorted position, and drop an import that is left unused.
   *
   * @param replaced the simple name of the old class
   * @param replacements how many of its mentions go away
   */
  static List<SourceEdit> swap(Syntax syntax, String added, String replaced, int replacements) {
    List<Node> imports =
        syntax.root().children().stream()
            .filter(node -> node.tree() instanceof ImportTree line && !line.isStatic())
            .toList();
    // Counted in the text, so that a mention in Javadoc keeps the import.
    long mentions =
        Pattern.compile("\\b" + replaced + "\\b").matcher(syntax.file().text()).results().count();
    Optional<Node> unused =
        imports.stream()
            .filter(line -> name(line).endsWith("." + replaced) && mentions == replacements + 1)
            .findFirst();
    List<Node> kept = imports.stream().filter(line -> unused.filter(line::is).isEmpty()).toList();
    boolean visible = added.startsWith("java.lang.") || sees(syntax, added);
    String statement = "import " + added + ";";
    if (!visible && kept.isEmpty() && unused.isPresent()) {
      return List.of(unused.get().replace(statement));
    }
    List<SourceEdit> edits = new ArrayList<>();
    if (!visible) {
      edits.add(add(syntax, kept, added, statement));
    }
    unused.map(Imports::remove).ifPresent(edits::add);
    return edits;
  }

  /** Whether the file imports a class, by name or with its package. */
  static boolean sees(Syntax syntax, String className) {
    String wildcard = className.substring(0, className.lastIndexOf('.')) + ".*";
    return syntax.unit().getImports().stream()
        .map(line -> line.getQualifiedIdentifier().toString())
        .anyMatch(name -> name.equals(className) || name.equals(wildcard));
  }

  private static SourceEdit add(Syntax syntax, List<Node> imports, String added, String statement) {
    String lineEnd = syntax.lineEnd();
    Optional<Node> before =
        imports.stream().filter(line -> name(line).compareTo(added) < 0).reduce((a, b) -> b);
    if (before.isPresent()) {
      return SourceEdit.insert(syntax.file(), before.get().end(), lineEnd + statement);
    }
    if (!imports.isEmpty()) {
      return imports.get(0).prepend(statement + lineEnd);
    }
    if (syntax.unit().getPackage() == null) {
      return SourceEdit.insert(syntax.file(), 0, statement + lineEnd + lineEnd);
    }
    int afterPackage = syntax.root().child(syntax.unit().getPackage()).end();
    return SourceEdit.insert(syntax.file(), afterPackage, lineEnd + lineEnd + statement);
  }

  private static SourceEdit remove(Node line) {
    Syntax syntax = line.syntax();
    boolean endsLine = syntax.file().text().startsWith(syntax.lineEnd(), line.end());
    int end = line.end() + (endsLine ? syntax.lineEnd().length() : 0);
    return new SourceEdit(syntax.file(), line.start(), end, "");
  }

  private static String name(Node line) {
    return ((ImportTree) line.tree()).getQualifiedIdentifier().toString();
  }
}
