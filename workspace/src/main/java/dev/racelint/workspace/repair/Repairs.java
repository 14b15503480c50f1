package dev.racelint.workspace.repair;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.racelint.workspace.classes.ClassBytes;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Answers the errors of one file in one round with edits. */
public final class Repairs {
  private static final String CODE_PREFIX = "compiler.err.";

  private final Attributed file;
  private final List<Diagnostic<?>> errors;
  private final Blame blame;
  private final Conversions conversions;
  private final UnknownMembers members;

  /** How hard to try. */
  public enum Effort {
    /** Other files are about to get stubs, which may cure errors here: give nothing up yet. */
    WAIT,
    REPAIR,
    /** Repairs have not converged: leave out whatever fails. */
    OMIT
  }

  public Repairs(
      Draft draft,
      CompilationUnitTree unit,
      List<Diagnostic<?>> errors,
      JavacTask task,
      Surroundings around,
      Placeholders placeholders) {
    this.file = new Attributed(draft, unit, task, around, placeholders);
    this.errors = errors;
    this.blame = new Blame(file);
    this.conversions = new Conversions(file);
    this.members = new UnknownMembers(file);
  }

  /** Stubs newly found missing types, if there are any. Then nothing else is due this round. */
  public boolean repairTypes() {
    return new UnknownTypes(file).repair(errors);
  }

  public void repairUses(Effort effort) {
    Draft draft = file.draft;
    Map<Diagnostic<?>, TreePath> left = new LinkedHashMap<>();
    Set<Diagnostic<?>> faults = new HashSet<>();
    for (Diagnostic<?> error : errors) {
      TreePath path = file.pathOf(error);
      if (!isExplained(error, path)) {
        faults.add(error);
        left.put(error, path);
      } else if (effort == Effort.OMIT || !draft.mayRetry(error) || !repair(error, path)) {
        left.put(error, path);
      }
    }
    if (effort != Effort.OMIT) {
      members.rewrite();
    }
    // An error may only follow from another, so nothing is given up while repairs still come.
    if (draft.applyEdits() || effort == Effort.WAIT) {
      return;
    }
    boolean aftermath = !draft.errors().isEmpty() || !draft.skipped().isEmpty();
    left.forEach(
        (error, path) -> {
          boolean completed =
              lacksValue(error, path)
                  || (codeOf(error).equals("does.not.override.abstract") && inheritMethods(path));
          String omitted = completed ? "" : new Omissions(file).omit(path);
          if (faults.contains(error) && !aftermath) {
            draft.addError(error);
          } else if (!completed && draft.errors().isEmpty()) {
            draft.skip(omitted, error);
          }
        });
    draft.applyEdits();
  }

  static boolean isUnresolved(Diagnostic<?> error) {
    return codeOf(error).startsWith("cant.resolve") || codeOf(error).equals("doesnt.exist");
  }

  private boolean isExplained(Diagnostic<?> error, TreePath path) {
    if (switchAround(path) != null && isUnresolved(error)) {
      return file.around.hasStubs();
    }
    boolean name =
        path.getLeaf() instanceof IdentifierTree || path.getLeaf() instanceof MemberSelectTree;
    return (isUnresolved(error) && name)
        ? blame.explainsUnresolved(unresolvedName(error, path))
        : blame.explains(codeOf(error), path);
  }

  /** In {@code a.b.c()} with an unknown {@code a}, the compiler looks for a package. */
  private static TreePath unresolvedName(Diagnostic<?> error, TreePath path) {
    TreePath name = path;
    while (codeOf(error).equals("doesnt.exist")
        && name.getLeaf() instanceof MemberSelectTree select) {
      name = new TreePath(name, select.getExpression());
    }
    return name;
  }

  private boolean repair(Diagnostic<?> error, TreePath path) {
    Tree tree = path.getLeaf();
    for (Tree outer : path) {
      if (outer instanceof ImportTree
          || (outer instanceof AnnotationTree && file.end(outer) >= 0)) {
        file.replace(outer, "");
        return true;
      }
    }
    Tree choice = switchAround(path);
    if (choice != null
        && (!isUnresolved(error)
            || path.getParentPath().getLeaf() instanceof CaseTree
            || isLabel(path))) {
      conversions.numberCases(choice);
      return true;
    }
    if (tree instanceof MemberReferenceTree && !codeOf(error).equals("prob.found.req")) {
      conversions.dropReference(path);
      return true;
    }
    if (isUnresolved(error)) {
      TreePath name = unresolvedName(error, path);
      members.add(name.getLeaf());
      return !TypeUses.isTypePosition(name);
    }
    return switch (codeOf(error)) {
      case "prob.found.req" -> mismatch(error, path);
      case "foreach.not.applicable.to.type", "unexpected.lambda", "array.req.but.found" ->
          loosenOperand(path);
      case "operator.cant.be.applied", "operator.cant.be.applied.1", "incomparable.types" ->
          loosenOperands(path);
      case "cant.apply.symbol", "cant.apply.symbols", "ref.ambiguous" -> call(path);
      case "cant.apply.diamond",
          "cant.apply.diamond.1",
          "not.within.bounds",
          "type.doesnt.take.params" ->
          makeRaw(path);
      case "no.intf.expected.here" -> amendStub(file.foundType(path), Stub.of(Stub.Kind.CLASS));
      case "non-static.cant.be.ref", "report.access" -> unknownName(path);
      case "except.never.thrown.in.try" -> mayThrow(path);
      case "except.already.caught", "multicatch.types.must.be.disjoint", "except.types.disjoint" ->
          separateException(path);
      case "unreported.exception.need.to.catch.or.throw" -> catchAll(path);
      case "does.not.override.abstract" -> inheritMethods(path);
      default -> lacksValue(error, path);
    };
  }

  private boolean mismatch(Diagnostic<?> error, TreePath path) {
    Tree parent = path.getParentPath().getLeaf();
    if (parent instanceof TryTree) {
      return amendStub(file.trees.getTypeMirror(path), new Stub(Stub.Kind.ANY, true, Map.of()));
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
      return amendStub(file.trees.getTypeMirror(path), Stub.of(Stub.Kind.EXCEPTION));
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

  private boolean makeRaw(TreePath path) {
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

  private boolean loosenOperand(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof com.sun.source.tree.ArrayAccessTree array
        && file.trees.getTypeMirror(path) instanceof javax.lang.model.type.ErrorType
        && !(file.typeOf(path, array.getExpression()) instanceof ArrayType)) {
      return conversions.loosen(new TreePath(path, array.getExpression()));
    }
    return conversions.loosen(
        tree instanceof ThrowTree exit ? new TreePath(path, exit.getExpression()) : path);
  }

  private boolean loosenOperands(TreePath path) {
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

  private boolean call(TreePath path) {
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
  private boolean unknownName(TreePath name) {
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

  private boolean mayThrow(TreePath path) {
    TreePath clause = Attributed.enclosing(path, CatchTree.class);
    if (clause == null) {
      return false;
    }
    int body = file.start(((TryTree) clause.getParentPath().getLeaf()).getBlock()) + 1;
    for (String type :
        file.text(((CatchTree) clause.getLeaf()).getParameter().getType()).split("\\|", -1)) {
      file.draft.edits.wrap(body, body, "if (false) throw (" + type + ") null;", "");
    }
    return true;
  }

  private boolean separateException(TreePath path) {
    TreePath type =
        path.getLeaf() instanceof CatchTree clause
            ? new TreePath(path, clause.getParameter().getType())
            : path;
    List<? extends Tree> caught =
        type.getLeaf() instanceof com.sun.source.tree.UnionTypeTree union
            ? union.getTypeAlternatives()
            : List.of(type.getLeaf());
    boolean changed = false;
    for (Tree alternative : caught) {
      changed |= amendStub(file.typeOf(path, alternative), Stub.of(Stub.Kind.UNRELATED_EXCEPTION));
    }
    return changed;
  }

  private boolean amendStub(@Nullable TypeMirror type, Stub more) {
    TypeElement stub = file.incompleteAncestor(file.classOf(type));
    if (stub == null || !file.around.isStub(file.internalName(stub))) {
      return false;
    }
    Stub before = file.draft.stubs().get(file.internalName(stub));
    file.draft.need(file.internalName(stub), more);
    // An empty edit earns the file another round.
    file.draft.edits.replace(0, 0, "");
    return before == null || !before.merge(more).equals(before);
  }

  private boolean catchAll(TreePath path) {
    for (Tree outer : path) {
      if (outer instanceof LambdaExpressionTree) {
        return false;
      }
      if (outer instanceof MethodTree method && method.getReturnType() != null) {
        file.wrap(method.getBody(), "{ try ", " catch (Throwable $) { throw new Error($); } }");
        return true;
      }
    }
    return false;
  }

  /** Declares as native the abstract methods that a missing superclass would implement. */
  private boolean inheritMethods(TreePath path) {
    TreePath declaration =
        path.getLeaf() instanceof NewClassTree creation && creation.getClassBody() != null
            ? new TreePath(path, creation.getClassBody())
            : path;
    if (!(file.trees.getElement(declaration) instanceof TypeElement type)) {
      return false;
    }
    Set<String> methods = new LinkedHashSet<>();
    for (Element member : file.elements.getAllMembers(type)) {
      if (member instanceof ExecutableElement method
          && method.getModifiers().contains(Modifier.ABSTRACT)
          && !isImplemented(method, type)) {
        ExecutableType signature =
            (ExecutableType)
                file.types.erasure(file.types.asMemberOf((DeclaredType) type.asType(), method));
        StringJoiner parameters = new StringJoiner(", ", "(", ");");
        for (TypeMirror parameter : signature.getParameterTypes()) {
          parameters.add(Conversions.plain(parameter) + " p" + parameters.length());
        }
        methods.add(
            "public native "
                + Conversions.plain(signature.getReturnType())
                + " "
                + method.getSimpleName()
                + parameters);
      }
    }
    int end = file.end(declaration.getLeaf());
    if (!methods.isEmpty()) {
      file.draft.edits.replace(end - 1, end, "; " + String.join(" ", methods) + " }");
    }
    return !methods.isEmpty();
  }

  private boolean isImplemented(ExecutableElement method, TypeElement type) {
    DeclaredType site = (DeclaredType) type.asType();
    return file.membersNamed(type, method.getSimpleName()).stream()
        .anyMatch(
            other ->
                other instanceof ExecutableElement
                    && !other.getModifiers().contains(Modifier.ABSTRACT)
                    && file.types.isSubsignature(
                        (ExecutableType) file.types.asMemberOf(site, other),
                        (ExecutableType) file.types.asMemberOf(site, method)));
  }

  /** Gives an unknown value to a final field whose constructor or initializer is missing. */
  private boolean lacksValue(Diagnostic<?> error, TreePath path) {
    if (!codeOf(error).matches("var\\.(might\\.not\\.have\\.been|not)\\.initialized.*")
        || !(path.getLeaf() instanceof VariableTree field)
        || field.getInitializer() != null
        || !(path.getParentPath().getLeaf() instanceof ClassTree)) {
      return false;
    }
    int end = file.end(field) - 1;
    file.draft.edits.wrap(
        end, end, " = " + file.placeholders.openOpaque(0, StubClasses.OBJECT) + ")", "");
    return true;
  }

  /** The switch whose selector or label is at a path. */
  private static @Nullable Tree switchAround(TreePath path) {
    TreePath at = path.getParentPath();
    if (isLabel(path)) {
      return Objects.requireNonNull(Attributed.enclosing(path, CaseTree.class))
          .getParentPath()
          .getLeaf();
    }
    while (at != null && at.getLeaf() instanceof ParenthesizedTree) {
      at = at.getParentPath();
    }
    boolean selector =
        at != null
            && !(path.getLeaf() instanceof CaseTree)
            && (at.getLeaf() instanceof SwitchTree || at.getLeaf() instanceof SwitchExpressionTree);
    return at != null && selector ? at.getLeaf() : null;
  }

  private static boolean isLabel(TreePath path) {
    TreePath branch = Attributed.enclosing(path, CaseTree.class);
    if (branch != null) {
      for (Tree outer : path) {
        if (((CaseTree) branch.getLeaf()).getExpressions().contains(outer)) {
          return true;
        }
      }
    }
    return false;
  }

  private static String codeOf(Diagnostic<?> error) {
    String code = Objects.toString(error.getCode(), "");
    return code.startsWith(CODE_PREFIX) ? code.substring(CODE_PREFIX.length()) : code;
  }
}
