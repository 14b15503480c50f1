package dev.racelint.workspace.locate;

import dev.racelint.api.FieldName;
import dev.racelint.workspace.classes.ClassFacts;
import dev.racelint.workspace.classes.NamedClass;
import dev.racelint.workspace.compile.SourceClasses;
import dev.racelint.workspace.source.Source;
import dev.racelint.workspace.source.SourceRange;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells which field a name in a source file means, from the instructions compiled for it. */
final class FieldResolver {
  private final ClassIndex classes;
  private final SourceClasses file;

  FieldResolver(ClassIndex classes, SourceClasses file) {
    this.classes = classes;
    this.file = file;
  }

  Optional<FieldName> at(int line, int column) {
    Source source = file.source();
    return source
        .ranges()
        .variableAt(source.file().offset(line, column))
        .flatMap(name -> declaredAt(name).or(() -> usedAt(name)));
  }

  private Optional<FieldName> declaredAt(SourceRange name) {
    List<FieldName> matches = new ArrayList<>();
    for (NamedClass type : file.classes()) {
      FieldName field = new FieldName(type.name().replace('/', '.'), name.text());
      if (classes.facts(type.name()).filter(facts -> facts.declares(field.name())).isPresent()
          && ProgramLocator.declarationIn(file.source(), field, classes)
              .filter(declared -> declared.nameStart() == name.startOffset())
              .isPresent()) {
        matches.add(field);
      }
    }
    return matches.stream().findFirst();
  }

  private Optional<FieldName> usedAt(SourceRange name) {
    if (file.source().ranges().isLocal(name, file.source().outline())) {
      return Optional.empty();
    }
    int[] statement = file.source().ranges().statementLines(name.startLine());
    return file.classes().stream()
        .flatMap(type -> classes.facts(type.name()).stream())
        .flatMap(facts -> facts.fieldUses().stream())
        .filter(
            use ->
                use.name().equals(name.text())
                    && statement[0] <= use.line()
                    && use.line() <= statement[1])
        .min(Comparator.comparingInt(use -> Math.abs(use.line() - name.startLine())))
        .map(use -> new FieldName(declarer(use).replace('/', '.'), use.name()));
  }

  /** An instruction names the class through which a field is reached, which may inherit it. */
  private String declarer(ClassFacts.FieldUse use) {
    Set<String> seen = new HashSet<>();
    Deque<String> pending = new ArrayDeque<>(List.of(use.owner()));
    while (!pending.isEmpty()) {
      String name = pending.remove();
      ClassFacts facts = seen.add(name) ? classes.facts(name).orElse(null) : null;
      if (facts != null && facts.declares(use.name())) {
        return name;
      }
      pending.addAll(facts == null ? List.of() : facts.supertypes());
    }
    return use.owner();
  }
}
