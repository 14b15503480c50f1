package dev.racelint.workspace.repair;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Supplies what a missing class would: its exceptions, supertypes, methods and field values. */
final class Obligations {
  private final Attributed file;

  Obligations(Attributed file) {
    this.file = file;
  }

  boolean mayThrow(TreePath path) {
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

  boolean separateException(TreePath path) {
    TreePath type =
        path.getLeaf() instanceof CatchTree clause
            ? new TreePath(path, clause.getParameter().getType())
            : path;
    List<? extends Tree> caught =
        type.getLeaf() instanceof UnionTypeTree union
            ? union.getTypeAlternatives()
            : List.of(type.getLeaf());
    boolean changed = false;
    for (Tree alternative : caught) {
      changed |= amendStub(file.typeOf(path, alternative), Stub.of(Stub.Kind.UNRELATED_EXCEPTION));
    }
    return changed;
  }

  boolean amendStub(@Nullable TypeMirror type, Stub more) {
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

  boolean catchAll(TreePath path) {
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
  boolean inheritMethods(TreePath path) {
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

  /** Gives an unknown value to a final field whose constructor or initializer is missing. */
  boolean lacksValue(Diagnostic<?> error, TreePath path) {
    if (!Repairs.codeOf(error).matches("var\\.(might\\.not\\.have\\.been|not)\\.initialized.*")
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
}
