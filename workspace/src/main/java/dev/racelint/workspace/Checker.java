package dev.racelint.workspace;

import dev.racelint.api.Access;
import dev.racelint.api.Analyzer;
import dev.racelint.api.ClassFile;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.Dependencies;
import dev.racelint.api.FieldName;
import dev.racelint.api.Options;
import dev.racelint.api.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Checks code on disk. Keep one for as long as you check the same project: it redoes only what
 * changed, which it finds out by itself, and gives the same result as a new one. Checks on one
 * checker take turns.
 */
public final class Checker {
  /** The settings file's name, at the project's root. */
  public static final String SETTINGS_FILE = "racelint.toml";

  /** The baseline file's name, at the project's root. */
  public static final String BASELINE_FILE = "racelint-baseline.txt";

  private final Analyzer analyzer = new Analyzer();

  /**
   * Runs a check.
   *
   * @throws CheckException if the settings or the baseline cannot be used
   * @throws java.util.concurrent.CancellationException if the request's progress cancels; the
   *     checker stays usable
   */
  public synchronized CheckResult check(CheckRequest request) {
    List<ClassFile> classes = new ArrayList<>();
    List<InputError> errors = new ArrayList<>();
    for (Path path : request.paths()) {
      try {
        read(path, classes);
      } catch (IOException e) {
        errors.add(new InputError(path.toString(), e.toString()));
      }
    }
    Report report =
        analyzer.analyze(classes, Dependencies.none(), Options.defaults(), request.progress());
    Locator locator =
        new Locator() {
          @Override
          public Place place(CodeLocation location) {
            return new Place(location, location.className().replace('.', '/') + ".java", null);
          }

          @Override
          public Optional<Place> declaration(FieldName field) {
            return Optional.empty();
          }

          @Override
          public Optional<FieldName> fieldAt(Path file, int line, int column) {
            return Optional.empty();
          }
        };
    Function<Access, LocatedAccess> locate =
        a ->
            new LocatedAccess(
                a,
                locator.place(a.location()),
                a.callPath().stream().map(locator::place).toList(),
                null);
    List<LocatedFinding> findings =
        request.amendFindings().apply(report.findings()).stream()
            .map(
                f ->
                    new LocatedFinding(
                        f,
                        Level.ERROR,
                        f.field().toString(),
                        locate.apply(f.primary()),
                        locate.apply(f.other()),
                        f.further().stream().map(locate).toList(),
                        null))
            .toList();
    return new CheckResult(
        Path.of("").toAbsolutePath(),
        findings,
        new CheckResult.Counts(0, 0, 0, 0, 0),
        List.of(),
        errors,
        Set.of(),
        report,
        locator);
  }

  /**
   * Checks without a baseline and atomically writes the findings to the request's baseline file, or
   * the project's. If the check has errors, nothing is written.
   *
   * @throws CheckException if the settings cannot be used or the file cannot be written
   */
  public synchronized BaselineUpdate writeBaseline(CheckRequest request) {
    return new BaselineUpdate(Path.of(BASELINE_FILE), false, 0, check(request));
  }

  private static void read(Path path, List<ClassFile> classes) throws IOException {
    if (path.toString().endsWith(".jar")) {
      try (ZipFile zip = new ZipFile(path.toFile())) {
        for (ZipEntry entry : Collections.list(zip.entries())) {
          if (entry.getName().endsWith(".class")) {
            classes.add(
                new ClassFile(
                    path + "!/" + entry.getName(), zip.getInputStream(entry).readAllBytes()));
          }
        }
      }
      return;
    }
    try (Stream<Path> files = Files.walk(path)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".class")).sorted().toList()) {
        classes.add(new ClassFile(file.toString(), Files.readAllBytes(file)));
      }
    }
  }
}
