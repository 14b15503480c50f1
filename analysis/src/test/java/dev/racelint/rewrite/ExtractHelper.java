package dev.racelint.rewrite;

import static java.util.stream.Collectors.joining;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/** Moves a statement or a condition into a private method of the same class. */
final class ExtractHelper {
  private ExtractHelper() {}

  static Optional<Edit> at(Site site) {
    if (site.tree() instanceof ExpressionStatementTree statement) {
      return extract(site.child(statement.getExpression()), "void", "%s;");
    }
    if (site.tree() instanceof IfTree test) {
      return extract(site.child(test.getCondition()), "boolean", "return %s;");
    }
    // A loop on a constant must stay one, or the code after it would have to return.
    if (site.tree() instanceof WhileLoopTree loop
        && !loop.getCondition().toString().equals("(true)")) {
      return extract(site.child(loop.getCondition()), "boolean", "return %s;");
    }
    return Optional.empty();
  }

  private static Optional<Edit> extract(Site code, String returnType, String body) {
    Optional<Site> member = code.enclosing(MethodTree.class, ClassTree.class);
    if (code.end() < 0
        || !(member.orElseThrow().element() instanceof ExecutableElement method)
        || method.getKind() != ElementKind.METHOD
        || !method.getTypeParameters().isEmpty()) {
      return Optional.empty();
    }
    Set<Element> locals = freeLocals(code);
    if (!locals.stream().allMatch(local -> Site.canBeWritten(local.asType()))
        || code.subtree().stream().anyMatch(site -> assignsOneOf(site, locals))) {
      return Optional.empty();
    }
    String name = code.freshName("helper");
    String helper =
        " private %s%s %s(%s)%s { %s }"
            .formatted(
                method.getModifiers().contains(Modifier.STATIC) ? "static " : "",
                returnType,
                name,
                locals.stream()
                    .map(local -> local.asType().toString().replace("...", "[]") + " " + local)
                    .collect(joining(", ")),
                throwsClause(code),
                body.formatted(code.text()));
    String call = name + locals.stream().map(Element::toString).collect(joining(", ", "(", ")"));
    int afterMethod = member.get().end();
    return Optional.of(
        code.replace(
            "helper",
            returnType.equals("void") ? call : "(" + call + ")",
            // Claims the method's last brace, so that nothing rewrites the method as a whole.
            new Edit.Replacement(afterMethod - 1, afterMethod, "}" + helper)));
  }

  private static Set<Element> freeLocals(Site code) {
    Set<Element> used = new LinkedHashSet<>();
    for (Site site : code.subtree()) {
      if (site.tree() instanceof IdentifierTree
          && site.element() instanceof VariableElement variable
          && !variable.getKind().isField()) {
        used.add(variable);
      }
    }
    code.subtree().stream()
        .filter(site -> site.tree() instanceof VariableTree)
        .forEach(site -> used.remove(site.element()));
    return used;
  }

  private static boolean assignsOneOf(Site site, Set<Element> locals) {
    Tree target = null;
    if (site.tree() instanceof AssignmentTree store) {
      target = store.getVariable();
    } else if (site.tree() instanceof CompoundAssignmentTree update) {
      target = update.getVariable();
    } else if (site.tree() instanceof UnaryTree step && step.getKind().name().endsWith("CREMENT")) {
      target = step.getExpression();
    }
    return target != null && locals.contains(site.child(target).element());
  }

  private static String throwsClause(Site code) {
    Set<String> thrown = new TreeSet<>();
    for (Site site : code.subtree()) {
      if (site.tree() instanceof MethodInvocationTree
          && site.element() instanceof ExecutableElement callee
          && site.enclosing(LambdaExpressionTree.class, MethodTree.class).orElseThrow().start()
              < code.start()) {
        callee.getThrownTypes().forEach(type -> thrown.add(type.toString()));
      }
    }
    return thrown.isEmpty() ? "" : " throws " + String.join(", ", thrown);
  }
}
