package dev.racelint.workspace.repair;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Chooses among overloads when the type of an argument is unknown, or lacks its supertypes. */
final class Overloads {
  private final Attributed file;
  private final Blame blame;

  Overloads(Attributed file) {
    this.file = file;
    this.blame = new Blame(file);
  }

  /** Casts the doubtful arguments of a call to fit one overload, and tells whether it found one. */
  boolean choose(TreePath call) {
    List<? extends ExpressionTree> arguments =
        call.getLeaf() instanceof NewClassTree creation
            ? creation.getArguments()
            : ((MethodInvocationTree) call.getLeaf()).getArguments();
    if (arguments.stream()
        .anyMatch(
            argument -> argument instanceof TypeCastTree && Conversions.isLoosened(argument))) {
      return false;
    }
    ExecutableElement best = null;
    int bestScore = -1;
    for (ExecutableElement candidate : candidates(call)) {
      int score = score(candidate, call, arguments);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    boolean changed = false;
    for (int i = 0; best != null && i < arguments.size(); i++) {
      ExpressionTree argument = arguments.get(i);
      TypeMirror parameter = parameter(best, i);
      boolean generic =
          parameter instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty();
      boolean doubtful =
          generic
              && !Conversions.isFunction(argument)
              && blame.touchesMissing(new TreePath(call, argument));
      if (doubtful || Attributed.isPlaceholder(argument) || !fits(call, argument, parameter)) {
        String cast = "(" + Conversions.plain(file.types.erasure(parameter)) + ") ";
        if (Conversions.isFunction(argument)) {
          changed |= new Conversions(file).loosen(new TreePath(call, argument));
        } else {
          file.wrap(argument, cast + Placeholders.ANY, ")");
          changed = true;
        }
      }
    }
    return changed;
  }

  /** Negative if an argument of known type rules the overload out. The most general one wins. */
  private int score(
      ExecutableElement candidate, TreePath call, List<? extends ExpressionTree> arguments) {
    int count = candidate.getParameters().size();
    if (candidate.isVarArgs() ? arguments.size() < count - 1 : arguments.size() != count) {
      return -1;
    }
    int score = (candidate.isVarArgs() ? 0 : 1) + (candidate.getThrownTypes().isEmpty() ? 3 : 0);
    for (int i = 0; i < arguments.size(); i++) {
      TypeMirror parameter = parameter(candidate, i);
      ExpressionTree argument = arguments.get(i);
      if (!Attributed.isPlaceholder(argument) && fits(call, argument, parameter)) {
        score += 8;
      } else if (blame.touchesMissing(new TreePath(call, argument))) {
        String name = parameter.toString();
        score += name.equals("java.lang.Object") ? 4 : name.equals("java.lang.String") ? 2 : 0;
      } else {
        return -1;
      }
    }
    return score;
  }

  private boolean fits(TreePath call, ExpressionTree argument, TypeMirror parameter) {
    if (Conversions.isFunction(argument)) {
      TypeElement target = file.classOf(parameter);
      return target != null && file.elements.isFunctionalInterface(target);
    }
    TypeMirror type = file.typeOf(call, argument);
    return type != null
        && (type.getKind().isPrimitive()
            || type.getKind() == TypeKind.NULL
            || type.getKind() == TypeKind.ARRAY
            || file.classOf(type) != null)
        && file.types.isAssignable(file.types.erasure(type), file.types.erasure(parameter));
  }

  private static TypeMirror parameter(ExecutableElement method, int index) {
    int last = method.getParameters().size() - 1;
    TypeMirror type = method.getParameters().get(Math.min(index, last)).asType();
    return method.isVarArgs() && index >= last && type instanceof ArrayType array
        ? array.getComponentType()
        : type;
  }

  private List<ExecutableElement> candidates(TreePath call) {
    List<@Nullable TypeElement> owners = new ArrayList<>();
    String name = "<init>";
    if (call.getLeaf() instanceof NewClassTree creation) {
      Tree type = creation.getIdentifier();
      owners.add(
          file.classOf(
              file.typeOf(
                  call, type instanceof ParameterizedTypeTree generic ? generic.getType() : type)));
    } else if (((MethodInvocationTree) call.getLeaf()).getMethodSelect()
        instanceof MemberSelectTree select) {
      owners.add(file.classOf(file.typeOf(call, select.getExpression())));
      name = select.getIdentifier().toString();
    } else {
      String written = ((MethodInvocationTree) call.getLeaf()).getMethodSelect().toString();
      List<TypeElement> around = file.enclosingClasses(call);
      if (written.equals("this") || written.equals("super")) {
        around.stream()
            .limit(1)
            .forEach(
                own ->
                    owners.add(written.equals("this") ? own : file.classOf(own.getSuperclass())));
      } else {
        name = written;
        owners.addAll(around);
        for (String imported : file.draft.source().summary().imports()) {
          if (imported.endsWith("." + name) || imported.endsWith(".*")) {
            owners.add(
                file.elements.getTypeElement(imported.substring(0, imported.lastIndexOf('.'))));
          }
        }
      }
    }
    List<ExecutableElement> methods = new ArrayList<>();
    for (TypeElement owner : owners) {
      if (owner != null && methods.isEmpty()) {
        for (Element member : file.membersNamed(owner, name)) {
          if (member instanceof ExecutableElement method && isVisible(method, call)) {
            methods.add(method);
          }
        }
      }
    }
    return methods;
  }

  /** A rough test that only has to keep out the JDK's inner workings. */
  private boolean isVisible(ExecutableElement method, TreePath call) {
    String owner = file.elements.getPackageOf(method).getQualifiedName().toString();
    return method.getModifiers().contains(Modifier.PUBLIC)
        || owner.equals(file.draft.source().summary().packageName())
        || (method.getModifiers().contains(Modifier.PROTECTED)
            && !(call.getLeaf() instanceof NewClassTree));
  }
}
