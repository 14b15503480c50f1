package dev.racelint.rewrite;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.util.JavacTask;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** Turns a lambda into an anonymous class. */
final class LambdaToClass {
  private LambdaToClass() {}

  static Optional<Edit> at(Site site, JavacTask task) {
    if (!(site.tree() instanceof LambdaExpressionTree lambda)
        || !(site.type() instanceof DeclaredType type)
        || !Site.canBeWritten(type)
        || type.toString().contains("?")) {
      return Optional.empty();
    }
    List<ExecutableElement> methods =
        ElementFilter.methodsIn(task.getElements().getAllMembers((TypeElement) type.asElement()));
    Set<String> members = methods.stream().map(m -> m.getSimpleName().toString()).collect(toSet());
    // Inside the class, these names would mean something else.
    if (site.subtree().stream()
        .anyMatch(
            s ->
                s.tree() instanceof IdentifierTree
                    && (s.text().equals("this") || members.contains(s.text())))) {
      return Optional.empty();
    }
    ExecutableElement method =
        methods.stream()
            .filter(m -> m.getModifiers().contains(Modifier.ABSTRACT))
            .findFirst()
            .orElseThrow();
    ExecutableType signature = (ExecutableType) task.getTypes().asMemberOf(type, method);
    String parameters =
        IntStream.range(0, lambda.getParameters().size())
            .mapToObj(
                i ->
                    signature.getParameterTypes().get(i)
                        + " "
                        + lambda.getParameters().get(i).getName())
            .collect(joining(", "));
    String body = site.child(lambda.getBody()).text();
    if (!(lambda.getBody() instanceof BlockTree)) {
      body =
          (signature.getReturnType().getKind() == TypeKind.VOID ? "{ " : "{ return ")
              + body
              + "; }";
    }
    String thrown =
        signature.getThrownTypes().isEmpty() ? "" : "throws " + signature.getThrownTypes();
    String text =
        "new %s() { public %s %s(%s) %s %s }"
            .formatted(
                type, signature.getReturnType(), method.getSimpleName(), parameters, thrown, body);
    return Optional.of(site.replace("anonymous class", text));
  }
}
