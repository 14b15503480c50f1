package dev.racelint.rewrite;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import java.util.Optional;
import javax.lang.model.type.TypeKind;

/** Puts the first value that a statement computes into a local variable. */
final class AddTemporary {
  private static final String KIND = "temporary";

  private AddTemporary() {}

  static Optional<Edit> at(Site site) {
    if (site.tree() instanceof IfTree test) {
      return Optional.of(hoist(site, site.child(test.getCondition()), "boolean"));
    }
    if (site.tree() instanceof SynchronizedTree block) {
      return Optional.of(hoist(site, site.child(block.getExpression()), "Object"));
    }
    if (site.tree() instanceof ReturnTree exit && exit.getExpression() != null) {
      return site.enclosing(MethodTree.class, LambdaExpressionTree.class)
          .filter(body -> body.tree() instanceof MethodTree)
          .map(method -> ((MethodTree) method.tree()).getReturnType().toString())
          .map(type -> hoist(site, site.child(exit.getExpression()), type));
    }
    if (site.tree() instanceof ExpressionStatementTree statement
        && site.path().getParentPath().getLeaf() instanceof BlockTree) {
      return ofUpdate(site, site.child(statement.getExpression()));
    }
    return Optional.empty();
  }

  private static Optional<Edit> ofUpdate(Site statement, Site update) {
    if (update.tree() instanceof AssignmentTree store
        && store.getVariable() instanceof IdentifierTree) {
      return Optional.of(
          hoist(statement, update.child(store.getExpression()), update.type().toString()));
    }
    if (update.tree() instanceof UnaryTree step
        && step.getKind() == Tree.Kind.POSTFIX_INCREMENT
        && step.getExpression() instanceof IdentifierTree variable
        && (update.type().getKind() == TypeKind.INT || update.type().getKind() == TypeKind.LONG)) {
      String text =
          "{ %1$s %2$s = %3$s; %3$s = %2$s + 1; }"
              .formatted(update.type(), statement.freshName("old"), variable);
      return Optional.of(statement.replace(KIND, text));
    }
    return Optional.empty();
  }

  private static Edit hoist(Site statement, Site value, String type) {
    String name = statement.freshName("temporary");
    String before = statement.source().substring(statement.start(), value.start());
    String after = statement.source().substring(value.end(), statement.end());
    return statement.replace(
        KIND,
        "{ %1$s %2$s = %3$s; %4$s(%2$s)%5$s }".formatted(type, name, value.text(), before, after));
  }
}
