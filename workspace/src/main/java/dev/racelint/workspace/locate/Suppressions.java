package dev.racelint.workspace.locate;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.FieldName;
import dev.racelint.api.Finding;
import dev.racelint.api.Rule;
import dev.racelint.workspace.classes.ClassFacts;
import dev.racelint.workspace.source.Declaration;
import dev.racelint.workspace.source.Source;
import dev.racelint.workspace.source.SourceRange;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds out whether an annotation silences a finding. */
public final class Suppressions {
  private static final String TOOL = "racelint";
  private static final int MAX_NESTING = 64;

  private final ClassIndex classes;

  public Suppressions(ClassIndex classes) {
    this.classes = classes;
  }

  /**
   * Whether the field is covered, or the access to change, or every access that it conflicts with.
   */
  public boolean cover(Finding finding) {
    Rule rule = finding.rule();
    return coverField(finding.field(), rule)
        || coverAccess(finding.primary(), rule)
        || (coverAccess(finding.other(), rule)
            && finding.further().stream().allMatch(access -> coverAccess(access, rule)));
  }

  private boolean coverField(FieldName field, Rule rule) {
    return inClassFile(field.className(), field.name(), rule)
        || annotatedSource(field.className(), null)
            .filter(
                source ->
                    ProgramLocator.declarationIn(source, field, classes)
                        .filter(
                            declared -> names(source.outline().around(declared.nameStart()), rule))
                        .isPresent())
            .isPresent();
  }

  private boolean coverAccess(Access access, Rule rule) {
    CodeLocation location = ProgramLocator.written(access);
    String method =
        location
            .methodName()
            .replaceFirst("^lambda\\$(.+)\\$\\d+$", "$1")
            .replaceFirst("^new$", "<init>");
    return inClassFile(location.className(), method + "()", rule)
        || annotatedSource(location.className(), location.sourceFile())
            .filter(source -> names(around(source, location.line(), method), rule))
            .isPresent();
  }

  private static List<Declaration> around(Source source, int line, String method) {
    SourceRange code = source.ranges().line(line);
    if (code == null) {
      return source.outline().methods(method).stream()
          .flatMap(declared -> source.outline().around(declared.nameStart()).stream())
          .toList();
    }
    // Where several methods share the line, only the one of this name counts.
    for (Declaration declared : source.outline().methods(method)) {
      if (source.file().lineOf(declared.nameStart()) == line) {
        return source.outline().around(declared.nameStart());
      }
    }
    return source.outline().around(code.startOffset());
  }

  private Optional<Source> annotatedSource(String className, @Nullable String sourceFile) {
    return classes
        .source(className, sourceFile)
        .filter(source -> source.file().text().contains(TOOL));
  }

  private static boolean names(List<Declaration> declarations, Rule rule) {
    return declarations.stream()
        .flatMap(declared -> declared.suppressions().stream())
        .anyMatch(text -> namesRule(text, rule));
  }

  private static boolean namesRule(String text, Rule rule) {
    String compact = text.replace(" ", "");
    return compact.equals(TOOL) || compact.equals(TOOL + ":" + rule.id());
  }

  /** Looks at a member, its class, and the methods and classes around that. */
  private boolean inClassFile(String className, String member, Rule rule) {
    ClassFacts facts = classes.facts(className).orElse(null);
    String inside = member;
    for (int depth = 0; facts != null && depth < MAX_NESTING; depth++) {
      if (Stream.concat(
              facts.findBugsPatterns(inside).stream(), facts.findBugsPatterns("").stream())
          .anyMatch(
              pattern -> namesRule(pattern, rule) || SpotBugsPatterns.covers(pattern, rule))) {
        return true;
      }
      inside = facts.outerMethod() + "()";
      facts = facts.outerClass() == null ? null : classes.facts(facts.outerClass()).orElse(null);
    }
    return false;
  }
}
