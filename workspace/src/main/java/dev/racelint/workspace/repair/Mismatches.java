package dev.racelint.workspace.repair;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.racelint.workspace.classes.ClassBytes;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ErrorType;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;

/** Repairs values and calls that do not fit because a stub lacks supertypes or members. */
final class Mismatches {
  private final Attributed file;
  private final Blame blame;
  private final Conversions conversions;
  private final Obligations obligations;
  private final UnknownMembers members;

  Mismatches(Attributed file, UnknownMembers members) {
    this.file = file;
    this.blame = new Blame(file);
    this.conversions = new Conversions(file);
    this.obligations = new Obligations(file);
    this.members = members;
  }

  boolean mismatch(Diagnostic<?> error, TreePath path) {
    Tree parent = path.getParentPath().getLeaf();
    if (parent instanceof TryTree) {
      return obligations.amendStub(
          file.trees.getTypeMirror(path), new Stub(Stub.Kind.ANY, true, Map.of()));
    }
    if (Attributed.isCalled(path)) {
      return call(path);
    }
    if (path.getLeaf() instanceof MemberReferenceTree
        && !error.getMessage(Locale.ROOT).contains("functional interface")) {
      conversions.dropReference(path);
      return true;
    }
    if (parent instanceof CatchTree
        || (parent instanceof MethodTree method && method.getThrows().contains(path.getLeaf()))) {
      return obligations.amendStub(file.trees.getTypeMirror(path), Stub.of(Stub.Kind.EXCEPTION));
    }
    String message = error.getMessage(Locale.ROOT);
    if (message.contains("functional interface") && loosenFunctions(path)) {
      return true;
    }
    if (path.getLeaf() instanceof NewClassTree creation
        && creation.getIdentifier() instanceof ParameterizedTypeTree
        && message.contains("cannot infer")) {
      return makeRaw(path);
    }
    // Only the first argument that does not fit is reported.
    if (argumentsOf(parent).contains(path.getLeaf())) {
      loosenArguments(
          path.getParentPath(),
          argument ->
              !Conversions.isFunction(argument)
                  && file.isIncomplete(
                      file.foundType(new TreePath(path.getParentPath(), argument))));
    }
    boolean loosened = loosenOperand(path);
    // In a generic call, the trouble may lie in what its type is inferred from.
    boolean inferred = message.contains("infer");
    return (inferred
            && loosenArguments(
                path, argument -> !loosened || argument instanceof MemberReferenceTree))
        || loosened;
  }

  boolean loosenOperand(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof ArrayAccessTree array
        && file.trees.getTypeMirror(path) instanceof ErrorType
        && !(file.typeOf(path, array.getExpression()) instanceof ArrayType)) {
      return conversions.loosen(new TreePath(path, array.getExpression()));
    }
    return conversions.loosen(
        tree instanceof ThrowTree exit ? new TreePath(path, exit.getExpression()) : path);
  }

  boolean loosenOperands(TreePath path) {
    Tree tree = path.getLeaf();
    List<ExpressionTree> operands =
        tree instanceof BinaryTree binary
            ? List.of(binary.getLeftOperand(), binary.getRightOperand())
            : tree instanceof UnaryTree unary
                ? List.of(unary.getExpression())
                : tree instanceof CompoundAssignmentTree update
                    ? List.of(update.getExpression())
                    : List.of();
    boolean changed = false;
    for (ExpressionTree operand : operands) {
      TypeMirror type = file.typeOf(path, operand);
      if (type != null && (!type.getKind().isPrimitive() || Attributed.isPlaceholder(operand))) {
        changed |= conversions.loosen(new TreePath(path, operand));
      }
    }
    return changed;
  }

  boolean makeRaw(TreePath path) {
    TreePath type =
        Attributed.enclosing(
            path.getLeaf() instanceof NewClassTree creation
                ? new TreePath(path, creation.getIdentifier())
                : path,
            ParameterizedTypeTree.class);
    if (type != null && type.getLeaf() instanceof ParameterizedTypeTree generic) {
      file.draft.edits.replace(file.end(generic.getType()), file.end(generic), " ");
      return true;
    }
    return false;
  }

  boolean call(TreePath path) {
    TreePath call =
        path.getLeaf() instanceof NewClassTree || path.getLeaf() instanceof MethodInvocationTree
            ? path
            : path.getParentPath();
    if (call.getLeaf() instanceof NewClassTree creation) {
      return new Overloads(file).choose(call) || unknownConstructor(call, creation);
    }
    if (!(call.getLeaf() instanceof MethodInvocationTree invocation)
        || Attributed.isPlaceholder(invocation)) {
      return false;
    }
    return new Overloads(file).choose(call)
        || unknownName(new TreePath(call, invocation.getMethodSelect()));
  }

  /** Takes a member for one of the same name that is inherited from a missing class. */
  boolean unknownName(TreePath name) {
    Tree tree = name.getLeaf();
    if (!(tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
        || tree.toString().matches("this|super")
        || TypeUses.isTypePosition(name)
        || !(blame.explainsUnresolved(name) || isOfJdk(name))) {
      return false;
    }
    members.add(tree);
    return true;
  }

  private boolean loosenArguments(TreePath call, Predicate<Tree> chosen) {
    boolean changed = false;
    for (ExpressionTree argument : argumentsOf(call.getLeaf())) {
      TreePath path = new TreePath(call, argument);
      if (!Attributed.isPlaceholder(argument)
          && chosen.test(argument)
          && blame.touchesMissing(path)) {
        changed |= conversions.loosen(path);
      }
    }
    return changed;
  }

  private boolean loosenFunctions(TreePath call) {
    boolean changed = false;
    for (ExpressionTree argument : argumentsOf(call.getLeaf())) {
      changed |=
          Conversions.isFunction(argument) && conversions.loosen(new TreePath(call, argument));
    }
    return changed;
  }

  private static List<? extends ExpressionTree> argumentsOf(Tree tree) {
    return tree instanceof MethodInvocationTree call
        ? call.getArguments()
        : tree instanceof NewClassTree creation ? creation.getArguments() : List.of();
  }

  /** The analysis knows the JDK's methods by owner and name, which a placeholder keeps. */
  private boolean isOfJdk(TreePath name) {
    TypeElement owner =
        name.getLeaf() instanceof MemberSelectTree select
            ? file.classOf(file.typeOf(name, select.getExpression()))
            : null;
    return owner != null
        && file.around.isJdkPackage(ClassBytes.packageOf(file.internalName(owner)));
  }

  private boolean unknownConstructor(TreePath path, NewClassTree creation) {
    Tree name =
        creation.getIdentifier() instanceof ParameterizedTypeTree generic
            ? generic.getType()
            : creation.getIdentifier();
    TypeElement type = file.classOf(file.typeOf(path, name));
    if (type == null
        || creation.getClassBody() != null
        || !file.around.lacksMembers(ClassBytes.topLevel(file.internalName(type)))) {
      return false;
    }
    String open =
        file.placeholders.openOpaque(
            creation.getArguments().size(), "L" + file.internalName(type) + ";");
    file.draft.edits.replace(
        file.start(creation), file.after("(", file.end(creation.getIdentifier())), open);
    return true;
  }
}
