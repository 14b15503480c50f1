package dev.racelint.workspace.repair;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;

/** The last resort: leaves out the smallest declaration around an error. */
final class Omissions {
  private final Attributed file;

  Omissions(Attributed file) {
    this.file = file;
  }

  /**
   * Leaves out a method's body or a field's initializer, else the member, else the file. A single
   * statement is never dropped, since it might be the one that takes a lock.
   *
   * @return the name of what was left out
   */
  String omit(TreePath error) {
    TreePath inner = error;
    for (TreePath path = error;
        path.getParentPath() != null;
        inner = path, path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof ImportTree || (tree instanceof AnnotationTree && file.end(tree) >= 0)) {
        file.replace(tree, "");
        return nameOf(path, "annotation");
      }
      if (path.getParentPath().getLeaf() instanceof ClassTree type
          && type.getMembers().contains(tree)
          && !(tree instanceof ClassTree)
          && file.end(tree) >= 0) {
        return omitMember(path, inner.getLeaf());
      }
    }
    file.draft.abandon();
    return file.draft.source().path().toString();
  }

  private String omitMember(TreePath path, Tree faulty) {
    Tree member = path.getLeaf();
    String unknown = file.placeholders.openOpaque(0, StubClasses.OBJECT) + ")";
    if (member instanceof MethodTree method) {
      Tree result = method.getReturnType();
      String body =
          result == null
              ? "{ " + constructorCall(method) + "throw null; }"
              : result.toString().equals("void") ? "{ }" : "{ return " + unknown + "; }";
      boolean emptied = file.draft.text().startsWith(body, file.start(faulty));
      if (faulty.equals(method.getBody()) && !emptied) {
        file.replace(faulty, body);
      } else {
        remove(member);
      }
      return nameOf(path, method.getName().toString());
    }
    if (member instanceof VariableTree field) {
      if (faulty.equals(field.getInitializer())
          && !file.draft.text().startsWith(unknown, file.start(faulty))) {
        file.replace(faulty, unknown);
      } else {
        remove(member);
      }
      return nameOf(path, field.getName().toString());
    }
    // The final fields that the block assigned get a value in the next round.
    file.replace(member, "");
    return nameOf(path, "<clinit>");
  }

  private void remove(Tree member) {
    file.replace(member, "");
    file.draft.markMemberLeftOut();
  }

  /** The call of another constructor, which must stay if the superclass has no default one. */
  private String constructorCall(MethodTree constructor) {
    List<? extends StatementTree> statements =
        constructor.getBody() == null ? List.of() : constructor.getBody().getStatements();
    if (statements.isEmpty() || file.end(statements.get(0)) < 0) {
      return "";
    }
    String first = file.text(statements.get(0));
    return first.startsWith("super (") || first.startsWith("this (")
        ? statements.get(0).toString().replaceAll("\\R", " ")
        : "";
  }

  private String nameOf(TreePath path, String member) {
    return file.enclosingClasses(path).stream()
        .findFirst()
        .map(type -> file.elements.getBinaryName(type) + "." + member)
        .orElse(member);
  }
}
