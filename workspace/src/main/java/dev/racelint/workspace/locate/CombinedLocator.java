package dev.racelint.workspace.locate;

import dev.racelint.api.CodeLocation;
import dev.racelint.api.FieldName;
import dev.racelint.workspace.Locator;
import dev.racelint.workspace.Place;
import dev.racelint.workspace.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the locator of whichever program has the class or file. */
public final class CombinedLocator implements Locator {
  private final List<ClassIndex> programs;
  private final Path root;

  public CombinedLocator(List<ClassIndex> programs, Path root) {
    this.programs = List.copyOf(programs);
    this.root = root;
  }

  @Override
  public Place place(CodeLocation location) {
    return locatorOf(location.className()).place(location);
  }

  @Override
  public Optional<Place> declaration(FieldName field) {
    return locatorOf(field.className()).declaration(field);
  }

  @Override
  public Optional<SourceFile> source(Path file) {
    return programs.stream()
        .flatMap(program -> new ProgramLocator(program, root).source(file).stream())
        .findFirst();
  }

  @Override
  public Optional<FieldName> fieldAt(Path file, int line, int column) {
    return programs.stream()
        .flatMap(program -> new ProgramLocator(program, root).fieldAt(file, line, column).stream())
        .findFirst();
  }

  private Locator locatorOf(String className) {
    return new ProgramLocator(
        programs.stream()
            .filter(program -> program.contains(className))
            .findFirst()
            .orElse(programs.get(0)),
        root);
  }
}
