package dev.racelint.workspace.repair;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Tells errors that a missing dependency explains from faults in the source itself. */
final class Blame {
  /** These also arise far from the missing type: from a constant, or a {@code throws} clause. */
  private static final Set<String> REMOTE_EFFECTS =
      Set.of(
          "except.never.thrown.in.try",
          "const.expr.req",
          "string.const.req",
          "attribute.value.must.be.constant");

  private final Attributed file;

  Blame(Attributed file) {
    this.file = file;
  }

  /** Whether a missing dependency may declare the variable or method that a name fails to find. */
  boolean explainsUnresolved(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof MemberSelectTree select) {
      TypeMirror receiver = file.typeOf(path, select.getExpression());
      return file.isIncomplete(receiver) || hasLostItsType(receiver);
    }
    if (path.getParentPath().getLeaf() instanceof NewClassTree creation
        && creation.getEnclosingExpression() != null) {
      return file.isIncomplete(file.typeOf(path, creation.getEnclosingExpression()));
    }
    return file.draft.missingStatics.containsKey(tree.toString())
        || file.draft.missingStatics.containsKey("*")
        || isInIncompleteClass(path)
        || importsFromIncompleteClass();
  }

  /** Whether a missing dependency may declare a type that the file does not import by name. */
  boolean explainsUnknownType(TreePath path, String ownPackageName) {
    Draft draft = file.draft;
    return !draft.missingPackages.isEmpty()
        || !draft.stubs().isEmpty()
        || isInIncompleteClass(path)
        || draft.source().summary().usesLombok()
        || file.around.isUnavailable(ownPackageName);
  }

  /** Whether any other error lies in code that depends on something missing. */
  boolean explains(String code, TreePath path) {
    if (REMOTE_EFFECTS.contains(code) && file.around.hasStubs()) {
      return true;
    }
    TreePath statement = Attributed.enclosing(path, StatementTree.class);
    if (statement == null) {
      return false;
    }
    TreePath annotation = Attributed.enclosing(path, AnnotationTree.class);
    if (annotation != null) {
      return touchesMissing(annotation) || isInIncompleteClass(path);
    }
    if (statement.getLeaf() instanceof ClassTree || code.startsWith("var.not.initialized")) {
      TreePath method = Attributed.enclosing(path, MethodTree.class);
      return isInIncompleteClass(path) || (method != null && touchesMissing(method));
    }
    return touchesMissing(outsideLambdas(statement))
        || (code.startsWith("cant.apply") && isInIncompleteClass(path))
        || (code.startsWith("unreported") && file.draft.source().summary().usesLombok());
  }

  /** A lambda takes its types from the statement around it. */
  private static TreePath outsideLambdas(TreePath statement) {
    TreePath outer =
        Attributed.enclosing(
            Attributed.enclosing(statement, LambdaExpressionTree.class), StatementTree.class);
    return outer == null ? statement : outsideLambdas(outer);
  }

  /** Whether a placeholder, or a value of a missing or lost type, is at or under a path. */
  boolean touchesMissing(TreePath root) {
    boolean[] found = {false};
    new TreeScanner<@Nullable Void, TreePath>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, TreePath parent) {
        if (tree == null || found[0] || tree instanceof ModifiersTree) {
          return null;
        }
        TreePath path = new TreePath(parent, tree);
        TypeMirror type = tree instanceof ExpressionTree ? file.foundType(path) : null;
        found[0] = Attributed.isPlaceholder(tree) || involvesMissing(type, 3);
        return super.scan(tree, path);
      }
    }.scan(root.getLeaf(), root.getParentPath());
    return found[0];
  }

  private boolean involvesMissing(@Nullable TypeMirror type, int depth) {
    if (type == null || depth == 0) {
      return false;
    }
    return file.isIncomplete(type)
        || hasLostItsType(type)
        || (type.getKind() == TypeKind.ARRAY
            && involvesMissing(((ArrayType) type).getComponentType(), depth - 1))
        || (type.getKind() == TypeKind.DECLARED
            && ((DeclaredType) type)
                .getTypeArguments().stream()
                    .anyMatch(argument -> involvesMissing(argument, depth - 1)));
  }

  /** What is inferred from a placeholder or a stub is only an {@code Object}. */
  private boolean hasLostItsType(@Nullable TypeMirror type) {
    TypeElement element = file.classOf(type);
    return element != null
        && file.draft.isEdited()
        && element.getQualifiedName().contentEquals("java.lang.Object");
  }

  private boolean isInIncompleteClass(TreePath path) {
    return file.enclosingClasses(path).stream()
        .anyMatch(type -> file.incompleteAncestor(type) != null);
  }

  private boolean importsFromIncompleteClass() {
    for (ImportTree imported : file.unit.getImports()) {
      if (imported.isStatic()
          && imported.getQualifiedIdentifier() instanceof MemberSelectTree select
          && file.incompleteAncestor(
                  file.elements.getTypeElement(select.getExpression().toString()))
              != null) {
        return true;
      }
    }
    return false;
  }
}
