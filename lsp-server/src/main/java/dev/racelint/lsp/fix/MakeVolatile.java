package dev.racelint.lsp.fix;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import dev.racelint.api.Finding;
import dev.racelint.api.Fix;
import dev.racelint.api.Rule;
import dev.racelint.workspace.LocatedFinding;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Proposes {@code volatile}, unless some write builds on the field's old value. */
final class MakeVolatile {
  private static final Set<Tree.Kind> STEPS =
      Set.of(
          Tree.Kind.PREFIX_INCREMENT,
          Tree.Kind.POSTFIX_INCREMENT,
          Tree.Kind.PREFIX_DECREMENT,
          Tree.Kind.POSTFIX_DECREMENT);

  private MakeVolatile() {}

  static List<Repair> propose(LocatedFinding located, Sources sources) {
    Finding finding = located.finding();
    boolean advised = finding.fix().kind() == Fix.Kind.MAKE_VOLATILE;
    boolean plainRace = finding.rule() == Rule.DATA_RACE && finding.primary().operation() == null;
    Node field = sources.field(located).orElse(null);
    if (field == null || !(advised || plainRace)) {
      return List.of();
    }
    Set<Modifier> flags = ((VariableTree) field.tree()).getModifiers().getFlags();
    if (flags.contains(Modifier.FINAL) || flags.contains(Modifier.VOLATILE)) {
      return List.of();
    }
    Stream<Node> uses =
        Sources.accesses(located).stream().flatMap(access -> sources.at(access.place()).stream());
    if (Stream.concat(Stream.of(field), uses)
        .map(Node::syntax)
        .distinct()
        .flatMap(syntax -> syntax.root().descendants())
        .anyMatch(node -> updates(node, finding.field().name()))) {
      return List.of();
    }
    String title = "Make " + declaredTogether(field) + " volatile";
    return List.of(new Repair(title, advised, List.of(Modifiers.add(field, "volatile"))));
  }

  /** True for {@code name++}, {@code name += 1} and {@code name = name + 1}. */
  private static boolean updates(Node node, String name) {
    Tree tree = node.tree();
    if (tree instanceof UnaryTree step && STEPS.contains(step.getKind())) {
      return node.child(step.getExpression()).mentions(name);
    }
    if (tree instanceof CompoundAssignmentTree update) {
      return node.child(update.getVariable()).mentions(name);
    }
    if (!(tree instanceof AssignmentTree assignment)) {
      return false;
    }
    // Comparing the whole target lets `this.name = name` pass, where the value is a parameter.
    Node target = node.child(assignment.getVariable());
    Node value = node.child(assignment.getExpression());
    return target.name().equals(name)
        && value
            .descendants()
            .anyMatch(part -> part.name().equals(name) && part.text().equals(target.text()));
  }

  /** The names in a declaration such as {@code int a, b}, which share their modifiers. */
  private static String declaredTogether(Node field) {
    return field.parent().children().stream()
        .filter(member -> member.start() == field.start() && member.tree() instanceof VariableTree)
        .map(member -> "'" + ((VariableTree) member.tree()).getName() + "'")
        .collect(Collectors.joining(" and "));
  }
}
