package dev.racelint.workspace.repair;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Fits values of unknown type into the places where they stand. */
final class Conversions {
  private static final Set<Tree.Kind> LOGICAL =
      Set.of(Tree.Kind.LOGICAL_COMPLEMENT, Tree.Kind.CONDITIONAL_AND, Tree.Kind.CONDITIONAL_OR);
  private static final Set<Tree.Kind> BITWISE =
      Set.of(
          Tree.Kind.AND,
          Tree.Kind.OR,
          Tree.Kind.XOR,
          Tree.Kind.AND_ASSIGNMENT,
          Tree.Kind.OR_ASSIGNMENT,
          Tree.Kind.XOR_ASSIGNMENT);

  private final Attributed file;

  Conversions(Attributed file) {
    this.file = file;
  }

  /**
   * The descriptor of the type that an unknown value must have where it stands. {@code Object}
   * leaves it to inference. Also adapts a loop or switch over the value.
   */
  String resultFor(TreePath value) {
    TreePath path = value;
    while (path.getParentPath().getLeaf() instanceof ParenthesizedTree) {
      path = path.getParentPath();
    }
    Tree tree = path.getLeaf();
    TreePath parentPath = path.getParentPath();
    Tree parent = parentPath.getLeaf();
    if (LOGICAL.contains(parent.getKind()) || isCondition(tree, parent)) {
      return "Z";
    }
    if (parent instanceof BinaryTree binary) {
      return operand(
          parent.getKind(),
          file.typeOf(
              parentPath,
              binary.getLeftOperand().equals(tree)
                  ? binary.getRightOperand()
                  : binary.getLeftOperand()));
    }
    if (parent instanceof CompoundAssignmentTree update) {
      return operand(parent.getKind(), file.typeOf(parentPath, update.getVariable()));
    }
    if (parent instanceof ArrayAccessTree array) {
      return array.getIndex().equals(tree) ? "I" : "[" + StubClasses.OBJECT;
    }
    if (parent instanceof UnaryTree
        || (parent instanceof NewArrayTree array && array.getDimensions().contains(tree))) {
      return "I";
    }
    if (parent instanceof ThrowTree) {
      return "Ljava/lang/RuntimeException;";
    }
    if (parent instanceof EnhancedForLoopTree) {
      makeIterable(parentPath);
    } else if (parent instanceof SwitchTree || parent instanceof SwitchExpressionTree) {
      numberCases(parent);
    }
    return StubClasses.OBJECT;
  }

  /** Lets a value pass as whatever is expected, and tells whether that had not been tried yet. */
  boolean loosen(TreePath path) {
    Tree tree = path.getLeaf();
    if (!(tree instanceof ExpressionTree)
        || file.end(tree) < 0
        || isLoosened(tree)
        || isLoosened(path.getParentPath().getLeaf())
        || TypeUses.isTypePosition(path)
        || Attributed.isCalled(path)) {
      return false;
    }
    if (path.getParentPath().getLeaf() instanceof EnhancedForLoopTree) {
      makeIterable(path.getParentPath());
    } else if (isFunction(tree)) {
      file.draft.edits.wrap(file.start(tree), file.end(tree), Placeholders.ANY + target(path), ")");
    } else if (tree instanceof ParenthesizedTree inner) {
      return loosen(new TreePath(path, inner.getExpression()));
    } else {
      String result = resultFor(path);
      file.wrap(
          tree,
          result.equals(StubClasses.OBJECT)
              ? Placeholders.ANY
              : file.placeholders.openOpaque(1, result),
          ")");
    }
    return true;
  }

  /** Casts a lambda or method reference that goes to an unknown method to an interface it fits. */
  void giveTarget(TreePath path) {
    if (isFunction(path.getLeaf())) {
      file.wrap(path.getLeaf(), target(path), "");
    }
  }

  /** Replaces a reference to an unknown method by its receiver, which so still escapes. */
  void dropReference(TreePath path) {
    MemberReferenceTree reference = (MemberReferenceTree) path.getLeaf();
    ExpressionTree receiver = reference.getQualifierExpression();
    boolean value =
        file.trees.getElement(new TreePath(path, receiver)) instanceof VariableElement
            && !receiver.toString().endsWith("super");
    file.replace(reference, Placeholders.ANY + (value ? file.text(receiver) : "null") + ")");
  }

  /** Makes a switch over unknown constants one over numbers. All its branches stay. */
  void numberCases(Tree choice) {
    List<? extends CaseTree> cases =
        choice instanceof SwitchTree statement
            ? statement.getCases()
            : ((SwitchExpressionTree) choice).getCases();
    ExpressionTree selector =
        choice instanceof SwitchTree statement
            ? statement.getExpression()
            : ((SwitchExpressionTree) choice).getExpression();
    file.wrap(selector, "(" + file.placeholders.openOpaque(1, "I"), "))");
    int number = 0;
    for (CaseTree branch : cases) {
      for (ExpressionTree label : branch.getExpressions()) {
        file.replace(label, String.valueOf(number++));
      }
    }
    if (choice instanceof SwitchExpressionTree
        && !cases.isEmpty()
        && cases.stream().noneMatch(branch -> branch.getExpressions().isEmpty())) {
      String arrow = cases.get(0).getCaseKind() == CaseTree.CaseKind.RULE ? " ->" : ":";
      file.draft.edits.replace(
          file.end(choice) - 1, file.end(choice), "default" + arrow + " throw null; }");
    }
  }

  /** A type as a type argument: erased and boxed. */
  String reference(@Nullable TypeMirror type) {
    if (type != null && type.getKind().isPrimitive()) {
      return file.types.boxedClass((PrimitiveType) type).getQualifiedName().toString();
    }
    boolean named =
        type != null && (type.getKind() == TypeKind.ARRAY || file.classOf(type) != null);
    return type != null && named ? plain(file.types.erasure(type)) : "Object";
  }

  /** A type's name without annotations. */
  static String plain(TypeMirror type) {
    return type.toString().replaceAll("@[\\w.$]+(\\([^)]*\\))? ?", "").replace("...", "[]");
  }

  static boolean isLoosened(Tree tree) {
    Tree inner = tree;
    while (inner instanceof TypeCastTree || inner instanceof ParenthesizedTree) {
      inner =
          inner instanceof TypeCastTree cast
              ? cast.getExpression()
              : ((ParenthesizedTree) inner).getExpression();
    }
    return Attributed.isPlaceholder(inner)
        && ((MethodInvocationTree) inner).getMethodSelect().toString().endsWith(".any");
  }

  static boolean isFunction(Tree tree) {
    return tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree;
  }

  private void makeIterable(TreePath path) {
    EnhancedForLoopTree loop = (EnhancedForLoopTree) path.getLeaf();
    Tree declared = loop.getVariable().getType();
    String element =
        declared == null || file.end(declared) < 0
            ? "Object"
            : declared instanceof PrimitiveTypeTree
                ? reference(file.typeOf(path, declared))
                : file.text(declared);
    file.wrap(loop.getExpression(), "(Iterable<" + element + ">) " + Placeholders.ANY, ")");
  }

  private String target(TreePath path) {
    List<String> parameters = new ArrayList<>();
    boolean returns = false;
    if (path.getLeaf() instanceof LambdaExpressionTree lambda) {
      for (VariableTree parameter : lambda.getParameters()) {
        Tree type = parameter.getType();
        parameters.add(type == null || file.end(type) < 0 ? "Object" : file.text(type));
      }
      returns = returnsValue(lambda);
    } else {
      MemberReferenceTree reference = (MemberReferenceTree) path.getLeaf();
      TreePath qualifier = new TreePath(path, reference.getQualifierExpression());
      TypeMirror type = file.trees.getTypeMirror(qualifier);
      TypeElement owner = file.classOf(type);
      List<Element> named =
          owner == null ? List.of() : file.membersNamed(owner, reference.getName());
      Optional<Element> method =
          named.stream().filter(ExecutableElement.class::isInstance).findFirst();
      if (method.isEmpty()) {
        dropReference(path);
        return "";
      }
      if (file.trees.getElement(qualifier) instanceof TypeElement
          && !method.get().getModifiers().contains(Modifier.STATIC)) {
        parameters.add(reference(type));
      }
      ((ExecutableElement) method.get())
          .getParameters()
          .forEach(parameter -> parameters.add(reference(parameter.asType())));
    }
    String arguments = parameters.isEmpty() ? "" : "<" + String.join(", ", parameters) + ">";
    return "("
        + Placeholders.PACKAGE
        + (returns ? ".Function" : ".Action")
        + parameters.size()
        + arguments
        + ") ";
  }

  private static boolean returnsValue(LambdaExpressionTree lambda) {
    Tree body = lambda.getBody();
    if (body instanceof ExpressionTree) {
      return !(body instanceof MethodInvocationTree
          || body instanceof NewClassTree
          || body instanceof AssignmentTree
          || body instanceof CompoundAssignmentTree);
    }
    boolean[] found = {false};
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        found[0] |= tree instanceof ReturnTree exit && exit.getExpression() != null;
        return tree instanceof ExpressionTree || tree instanceof ClassTree
            ? null
            : super.scan(tree, null);
      }
    }.scan(body, null);
    return found[0];
  }

  private static boolean isCondition(Tree tree, Tree parent) {
    return parent instanceof IfTree
        || parent instanceof WhileLoopTree
        || parent instanceof DoWhileLoopTree
        || parent instanceof ForLoopTree
        || (parent instanceof ConditionalExpressionTree choice
            && choice.getCondition().equals(tree));
  }

  private static String operand(Tree.Kind operator, @Nullable TypeMirror other) {
    TypeKind kind = other == null ? TypeKind.ERROR : other.getKind();
    if (operator == Tree.Kind.EQUAL_TO || operator == Tree.Kind.NOT_EQUAL_TO) {
      return kind == TypeKind.BOOLEAN ? "Z" : kind.isPrimitive() ? "I" : StubClasses.OBJECT;
    }
    if (other != null && kind == TypeKind.DECLARED && plain(other).equals("java.lang.String")) {
      return StubClasses.OBJECT;
    }
    return kind == TypeKind.BOOLEAN && BITWISE.contains(operator) ? "Z" : "I";
  }
}
