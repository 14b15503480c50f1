package dev.racelint.lsp.fix;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The code to run under a lock: consecutive statements, or the expression that is a lambda's body.
 * All accesses in one method share a section, so that a check and its update stay one step.
 */
record CriticalSection(List<Node> parts) {
  private static final Set<String> BLOCKING =
      Set.of("sleep", "join", "await", "awaitTermination", "wait", "take", "acquire", "park");

  /** The method or lambda that runs an access; empty in an initializer. */
  static Optional<Node> bodyOf(Node access) {
    return access
        .ancestors()
        .filter(
            node ->
                node.tree() instanceof MethodTree
                    || node.tree() instanceof LambdaExpressionTree
                    || node.tree() instanceof ClassTree)
        .findFirst()
        .filter(node -> !(node.tree() instanceof ClassTree));
  }

  /** The smallest section around accesses of one body. */
  static Optional<CriticalSection> around(Node body, List<Node> accesses) {
    if (body.tree() instanceof LambdaExpressionTree lambda
        && lambda.getBodyKind() == LambdaExpressionTree.BodyKind.EXPRESSION) {
      return Optional.of(new CriticalSection(List.of(body.child(lambda.getBody()))));
    }
    int from = accesses.stream().mapToInt(Node::start).min().orElseThrow();
    int to = accesses.stream().mapToInt(Node::end).max().orElseThrow();
    return body.covering(from, to)
        .ancestors()
        .takeWhile(node -> !node.is(body))
        .flatMap(node -> within(node, from, to).stream())
        .findFirst();
  }

  int start() {
    return parts.get(0).start();
  }

  int end() {
    return parts.get(parts.size() - 1).end();
  }

  boolean isExpression() {
    return !(parts.get(0).tree() instanceof StatementTree);
  }

  /** The method whose whole body this is. */
  Optional<Node> wholeMethod() {
    Node block = parts.get(0).parent();
    return Optional.of(block.parent())
        .filter(method -> method.tree() instanceof MethodTree && block.tree() instanceof BlockTree)
        .filter(method -> block.children().size() == parts.size());
  }

  /** A section that waits would keep out the very thread that it waits for. */
  boolean mayWait() {
    return parts.stream().flatMap(Node::descendants).anyMatch(CriticalSection::waits);
  }

  private static Optional<CriticalSection> within(Node node, int from, int to) {
    Tree tree = node.tree();
    if (tree instanceof BlockTree || tree instanceof CaseTree) {
      List<Node> statements =
          node.children().stream().filter(child -> child.tree() instanceof StatementTree).toList();
      List<Node> touched =
          statements.stream().filter(s -> s.end() > from && s.start() < to).toList();
      return touched.isEmpty()
          ? Optional.empty()
          : Optional.of(new CriticalSection(withUsesOfLocals(touched, statements)));
    }
    // The lone statement under an if or a loop.
    return Optional.of(node)
        .filter(n -> tree instanceof ExpressionStatementTree || tree instanceof ReturnTree)
        .filter(
            n ->
                !(n.parent().tree() instanceof ForLoopTree loop)
                    || loop.getStatement().equals(tree))
        .map(n -> new CriticalSection(List.of(n)));
  }

  /** Grows a run of statements until no variable that it declares is used after it. */
  private static List<Node> withUsesOfLocals(List<Node> run, List<Node> all) {
    int first = all.indexOf(run.get(0));
    int last = first + run.size() - 1;
    for (int i = first; i <= last; i++) {
      if (all.get(i).tree() instanceof VariableTree local) {
        for (int later = last + 1; later < all.size(); later++) {
          if (all.get(later).mentions(local.getName().toString())) {
            last = later;
          }
        }
      }
    }
    return all.subList(first, last + 1);
  }

  private static boolean waits(Node node) {
    Tree tree = node.tree();
    if (tree instanceof MethodInvocationTree call) {
      Node method = node.child(call.getMethodSelect());
      return BLOCKING.contains(method.name()) && !method.text().equals("String.join");
    }
    if (tree instanceof WhileLoopTree loop) {
      return !node.child(loop.getCondition()).mentions("hasNext");
    }
    return tree instanceof DoWhileLoopTree
        || (tree instanceof ForLoopTree loop && loop.getUpdate().isEmpty());
  }
}
