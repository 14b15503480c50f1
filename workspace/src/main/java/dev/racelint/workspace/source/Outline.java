package dev.racelint.workspace.source;

import dev.racelint.api.FieldName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The declarations of one source file. */
public final class Outline {
  private final SourceFile file;
  private final List<Declaration> declarations;

  public Outline(SourceFile file, Tokens tokens) {
    this.file = file;
    this.declarations = OutlineParser.parse(tokens);
  }

  /** The declarations around an offset, outermost first. */
  public List<Declaration> around(int offset) {
    return declarations.stream().filter(declaration -> declaration.contains(offset)).toList();
  }

  /**
   * Finds a field.
   *
   * @param classLine any line inside the declaring class, to tell anonymous classes apart
   */
  public Optional<Declaration> field(FieldName field, int classLine) {
    String owner =
        withoutNumbers(field.className().substring(field.className().lastIndexOf('.') + 1));
    Declaration best = null;
    for (Declaration candidate : declarations) {
      if (candidate.kind() != Declaration.Kind.FIELD || !candidate.name().equals(field.name())) {
        continue;
      }
      List<Declaration> classes =
          around(candidate.nameStart()).stream()
              .filter(outer -> outer.kind() == Declaration.Kind.CLASS)
              .toList();
      String name = classes.stream().map(Declaration::name).collect(Collectors.joining("$"));
      if (classes.isEmpty() || !withoutNumbers(name).equals(owner)) {
        continue;
      }
      Declaration inner = classes.get(classes.size() - 1);
      if (best == null
          || (file.lineOf(inner.start()) <= classLine && classLine <= file.lineOf(inner.end()))) {
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The methods of a name, for code without line numbers. */
  public List<Declaration> methods(String name) {
    return declarations.stream()
        .filter(method -> method.kind() == Declaration.Kind.METHOD && method.name().equals(name))
        .toList();
  }

  /** The declarations alone, without comments, line ends and method bodies. */
  public static String withoutBodies(String text) {
    Tokens tokens = new Tokens(text);
    Map<Integer, Integer> methodEnds = new HashMap<>();
    for (Declaration declaration : OutlineParser.parse(tokens)) {
      int last = tokens.firstFrom(declaration.end()) - 1;
      if (declaration.kind() == Declaration.Kind.METHOD && tokens.is(last, "}")) {
        methodEnds.put(tokens.opening(last), last);
      }
    }
    StringBuilder header = new StringBuilder();
    for (int at = 0; at < tokens.size(); at = methodEnds.getOrDefault(at, at + 1)) {
      header
          .append(at > 0 && tokens.end(at - 1) < tokens.start(at) ? " " : "")
          .append(text, tokens.start(at), tokens.end(at));
    }
    return header.toString();
  }

  /** Drops the numbers that compilers give to local and anonymous classes. */
  public static String withoutNumbers(String className) {
    return className.indexOf('$') < 0 ? className : className.replaceAll("\\$\\d+", "\\$");
  }
}
