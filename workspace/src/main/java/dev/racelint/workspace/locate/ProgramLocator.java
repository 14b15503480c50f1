package dev.racelint.workspace.locate;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.FieldName;
import dev.racelint.api.Finding;
import dev.racelint.workspace.Level;
import dev.racelint.workspace.LocatedAccess;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Locator;
import dev.racelint.workspace.Place;
import dev.racelint.workspace.classes.ClassFacts;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.source.Declaration;
import dev.racelint.workspace.source.RangeFinder;
import dev.racelint.workspace.source.Source;
import dev.racelint.workspace.source.SourceFile;
import dev.racelint.workspace.source.SourceRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Locates the findings of one program. */
public final class ProgramLocator implements Locator {
  /** Only for underlining the call on a line where the analysis says a thread starts. */
  private static final List<String> STARTS =
      List.of(
          "start",
          "submit",
          "execute",
          "schedule",
          "scheduleAtFixedRate",
          "scheduleWithFixedDelay",
          "runAsync",
          "supplyAsync",
          "startVirtualThread",
          "fork",
          "invokeAll",
          "invokeAny",
          "addShutdownHook");

  private final ClassIndex classes;
  private final Path root;

  public ProgramLocator(ClassIndex classes, Path root) {
    this.classes = classes;
    this.root = root;
  }

  public LocatedFinding locate(Finding finding, Level level, String fingerprint) {
    FieldName field = finding.field();
    return new LocatedFinding(
        finding,
        level,
        fingerprint,
        locate(finding.primary(), field),
        locate(finding.other(), field),
        finding.further().stream().map(access -> locate(access, field)).toList(),
        declaration(field).orElse(null));
  }

  /** Where an access is written. The line of a synthetic accessor says nothing; its call's does. */
  public static CodeLocation written(Access access) {
    CodeLocation location = access.location();
    for (int i = access.callPath().size() - 1;
        i >= 0 && location.methodName().startsWith("access$");
        i--) {
      location = access.callPath().get(i);
    }
    return location;
  }

  /** The paths by which settings may name the file of a location. */
  public List<String> pathsOf(CodeLocation location) {
    return List.of(
        place(location, ranges -> null).path(),
        classes.packagePath(location.className(), location.sourceFile()));
  }

  @Override
  public Place place(CodeLocation location) {
    return place(location, ranges -> ranges.line(location.line()));
  }

  @Override
  public Optional<Place> declaration(FieldName field) {
    return classes
        .source(field.className(), null)
        .flatMap(
            source ->
                declarationIn(source, field, classes)
                    .map(
                        declared -> {
                          SourceRange range =
                              source
                                  .file()
                                  .range(
                                      declared.nameStart(),
                                      declared.nameStart() + declared.name().length());
                          CodeLocation code =
                              new CodeLocation(
                                  field.className(), "<init>", fileName(source), range.startLine());
                          return new Place(code, pathOf(source, code), range);
                        }));
  }

  static Optional<Declaration> declarationIn(Source source, FieldName field, ClassIndex classes) {
    return source
        .outline()
        .field(field, classes.facts(field.className()).map(ClassFacts::someLine).orElse(0));
  }

  @Override
  public Optional<SourceFile> source(Path file) {
    return classes.compiled(FilePaths.real(file)).map(compiled -> compiled.source().file());
  }

  @Override
  public Optional<FieldName> fieldAt(Path file, int line, int column) {
    return classes
        .compiled(FilePaths.real(file))
        .flatMap(compiled -> new FieldResolver(classes, compiled).at(line, column));
  }

  private LocatedAccess locate(Access access, FieldName field) {
    CodeLocation location = written(access);
    // Local classes reach a captured variable through a synthetic field.
    String name = field.name().replaceFirst("^val\\$", "");
    Place place =
        place(
            location,
            ranges -> ranges.access(location.line(), name, access.write(), access.operation()));
    List<Place> steps = new ArrayList<>();
    List<CodeLocation> path = access.callPath();
    for (int i = 0; i < path.size(); i++) {
      steps.add(
          call(path.get(i), namesOf(i + 1 < path.size() ? path.get(i + 1) : access.location())));
    }
    CodeLocation start = access.thread().startedAt();
    return new LocatedAccess(access, place, steps, start == null ? null : call(start, STARTS));
  }

  private static List<String> namesOf(CodeLocation callee) {
    String type = callee.className();
    return callee.methodName().equals("<init>")
        ? List.of(
            type.substring(Math.max(type.lastIndexOf('.'), type.lastIndexOf('$')) + 1),
            "this",
            "super")
        : List.of(callee.methodName());
  }

  private Place call(CodeLocation location, List<String> methods) {
    return place(location, ranges -> ranges.call(location.line(), methods));
  }

  private Place place(CodeLocation location, Function<RangeFinder, @Nullable SourceRange> narrow) {
    Source source = classes.source(location.className(), location.sourceFile()).orElse(null);
    return new Place(
        location, pathOf(source, location), source == null ? null : narrow.apply(source.ranges()));
  }

  private String pathOf(@Nullable Source source, CodeLocation location) {
    return source == null || source.file().entry() != null
        ? classes.packagePath(location.className(), location.sourceFile())
        : FilePaths.display(root, source.path());
  }

  private static String fileName(Source source) {
    String path = Objects.requireNonNullElse(source.file().entry(), FilePaths.name(source.path()));
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
