package dev.racelint.workspace.repair;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.racelint.workspace.classes.ClassBytes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Learns from the syntax what missing types must be, and drops what their stubs cannot offer. */
public final class TypeUses extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Draft draft;
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final Set<String> names;

  private TypeUses(
      Draft draft, CompilationUnitTree unit, SourcePositions positions, Set<String> names) {
    this.draft = draft;
    this.unit = unit;
    this.positions = positions;
    this.names = names;
  }

  /** Handles the types that a file imports in vain. The tree need only be parsed. */
  public static void repairImported(
      Draft draft, CompilationUnitTree unit, SourcePositions positions) {
    repair(draft, unit, positions, draft.missingTypes.keySet());
  }

  static void repair(
      Draft draft, CompilationUnitTree unit, SourcePositions positions, Set<String> names) {
    new TypeUses(draft, unit, positions, Set.copyOf(names)).scan(unit, null);
    draft.applyEdits();
  }

  /** Tells {@code Builder} from {@code INSTANCE} and {@code builder}. */
  static boolean looksLikeType(String name) {
    return Character.isUpperCase(name.charAt(0)) && !name.equals(name.toUpperCase(Locale.ROOT));
  }

  /** Whether only a type can stand at a path. */
  static boolean isTypePosition(TreePath path) {
    Tree tree = path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    return switch (parent.getKind()) {
      case PARAMETERIZED_TYPE,
          ARRAY_TYPE,
          UNION_TYPE,
          INTERSECTION_TYPE,
          ANNOTATED_TYPE,
          EXTENDS_WILDCARD,
          SUPER_WILDCARD,
          TYPE_PARAMETER,
          CLASS,
          INTERFACE,
          ENUM,
          RECORD,
          METHOD,
          IMPORT ->
          true;
      case VARIABLE -> tree.equals(((VariableTree) parent).getType());
      case NEW_CLASS -> tree.equals(((NewClassTree) parent).getIdentifier());
      case NEW_ARRAY -> tree.equals(((NewArrayTree) parent).getType());
      case TYPE_CAST -> tree.equals(((TypeCastTree) parent).getType());
      case INSTANCE_OF -> !tree.equals(((InstanceOfTree) parent).getExpression());
      case ANNOTATION, TYPE_ANNOTATION ->
          tree.equals(((AnnotationTree) parent).getAnnotationType());
      case METHOD_INVOCATION -> ((MethodInvocationTree) parent).getTypeArguments().contains(tree);
      case MEMBER_SELECT ->
          ((MemberSelectTree) parent).getIdentifier().contentEquals("class")
              || isTypePosition(path.getParentPath());
      default -> false;
    };
  }

  @Override
  public @Nullable Void visitImport(ImportTree tree, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    if (names.contains(tree.getName().toString())) {
      use(tree.getName().toString());
    }
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    if (Character.isUpperCase(tree.getIdentifier().charAt(0)) && names.contains(tree.toString())) {
      use(tree.toString());
      return null;
    }
    return super.visitMemberSelect(tree, null);
  }

  private void use(String written) {
    TreePath path = getCurrentPath();
    Tree name = path.getLeaf();
    if (end(name) < 0) {
      return;
    }
    String nested = "";
    while (path.getParentPath().getLeaf() instanceof MemberSelectTree select
        && isNestedType(select, path.getParentPath())) {
      nested += "$" + select.getIdentifier();
      path = path.getParentPath();
    }
    if (path.getParentPath().getLeaf() instanceof ParameterizedTypeTree generic
        && generic.getType().equals(path.getLeaf())) {
      draft.edits.replace(end(path.getLeaf()), end(generic), " ");
      path = path.getParentPath();
    }
    List<String> choices = draft.missingTypes.getOrDefault(written, List.of());
    if (path.getParentPath().getLeaf() instanceof AnnotationTree annotation
        && annotation.getAnnotationType().equals(path.getLeaf())) {
      rewriteAnnotation(annotation, choices, nested);
      return;
    }
    String chosen = choices.get(0);
    draft.need(chosen + nested, roleAt(path, chosen + nested));
    if (!isImported(chosen) && !written.equals(sourceName(chosen))) {
      draft.edits.replace(start(name), end(name), sourceName(chosen));
    }
  }

  private static boolean isNestedType(MemberSelectTree select, TreePath path) {
    String name = select.getIdentifier().toString();
    boolean called =
        path.getParentPath().getLeaf() instanceof MethodInvocationTree call
            && call.getMethodSelect().equals(select);
    return !called && !name.equals("class") && (looksLikeType(name) || isTypePosition(path));
  }

  private static Stub roleAt(TreePath path, String name) {
    Tree tree = path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    Tree grandparent = path.getParentPath().getParentPath().getLeaf();
    boolean thrown =
        name.endsWith("Exception")
            || parent instanceof UnionTypeTree
            || grandparent instanceof CatchTree
            || (parent instanceof MethodTree method && method.getThrows().contains(tree))
            || (parent instanceof NewClassTree && grandparent instanceof ThrowTree);
    Stub.Kind kind = thrown ? Stub.Kind.EXCEPTION : Stub.Kind.ANY;
    if (parent instanceof ClassTree type && !type.getSimpleName().isEmpty()) {
      boolean exception = thrown || type.getSimpleName().toString().endsWith("Exception");
      kind =
          !tree.equals(type.getExtendsClause())
              ? Stub.Kind.INTERFACE
              : exception ? Stub.Kind.EXCEPTION : Stub.Kind.CLASS;
    } else if (!thrown
        && parent instanceof NewClassTree creation
        && creation.getIdentifier().equals(tree)
        && (creation.getClassBody() == null || !creation.getArguments().isEmpty())) {
      kind = Stub.Kind.CLASS;
    }
    return new Stub(
        kind, parent instanceof VariableTree && grandparent instanceof TryTree, Map.of());
  }

  /**
   * Keeps the elements that are strings or name a constant. Where wildcard imports leave the
   * package open, the annotation is written once for each, so that the analysis finds the one it
   * knows.
   */
  private void rewriteAnnotation(AnnotationTree annotation, List<String> choices, String nested) {
    Map<String, Boolean> elements = new TreeMap<>();
    StringJoiner arguments = new StringJoiner(", ", "(", ") ");
    for (ExpressionTree argument : annotation.getArguments()) {
      String element =
          argument instanceof AssignmentTree named ? named.getVariable().toString() : "value";
      ExpressionTree value =
          argument instanceof AssignmentTree named ? named.getExpression() : argument;
      List<? extends ExpressionTree> values =
          value instanceof NewArrayTree array ? array.getInitializers() : List.of(value);
      List<String> strings = values.stream().flatMap(item -> asString(item).stream()).toList();
      if (!strings.isEmpty()) {
        elements.put(element, strings.size() > 1);
        arguments.add(
            element
                + " = "
                + (strings.size() > 1 ? "{" + String.join(", ", strings) + "}" : strings.get(0)));
      }
    }
    StringBuilder text = new StringBuilder();
    for (String choice : choices) {
      draft.need(choice + nested, new Stub(Stub.Kind.ANNOTATION, false, elements));
      text.append('@').append(sourceName(choice + nested)).append(arguments);
    }
    draft.edits.replace(start(annotation), end(annotation), text.toString());
  }

  private static Optional<String> asString(ExpressionTree value) {
    if (value.getKind() == Tree.Kind.STRING_LITERAL) {
      return Optional.of(value.toString());
    }
    String name =
        value instanceof MemberSelectTree select
            ? select.getIdentifier().toString()
            : value instanceof IdentifierTree ? value.toString() : "class";
    return name.equals("class")
        ? Optional.empty()
        : Optional.of('"' + name.toLowerCase(Locale.ROOT) + '"');
  }

  private boolean isImported(String internalName) {
    return draft.source().summary().imports().contains(sourceName(internalName));
  }

  private static String sourceName(String internalName) {
    String top = ClassBytes.topLevel(internalName);
    return top.replace('/', '.') + internalName.substring(top.length()).replace('$', '.');
  }

  private int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }
}
