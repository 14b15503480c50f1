package dev.racelint.cli.git;

import dev.racelint.api.CodeLocation;
import dev.racelint.api.FieldName;
import dev.racelint.api.Report;
import dev.racelint.cli.CommandFailure;
import dev.racelint.cli.Console;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Checker;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Locator;
import dev.racelint.workspace.Notice;
import dev.racelint.workspace.Overlay;
import dev.racelint.workspace.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the staged content, and keeps the findings and errors that no parent commit has. */
public final class StagedCheck {
  private StagedCheck() {}

  /** If no Java is staged under the request's paths, the result has no classes and no errors. */
  public static CheckResult run(Console console, CheckRequest.Builder builder) {
    CheckRequest request = builder.build();
    Index index = new Index(new Git(console));
    List<Path> scope = request.paths().stream().map(StagedCheck::real).toList();
    for (Path path : scope) {
      if (!path.startsWith(index.top())) {
        throw new CommandFailure(path + ": is outside the repository " + index.top());
      }
    }
    List<String> parents = index.parents();
    List<List<Index.Change>> changes = parents.stream().map(index::changesSince).toList();
    if (!touchesJava(changes.get(0), scope)) {
      return nothing(index.top());
    }

    Set<Path> named =
        Stream.of(request.config(), request.baseline())
            .filter(Objects::nonNull)
            .filter(Files::exists)
            .map(StagedCheck::real)
            .collect(Collectors.toSet());
    Overlay staged = index.staged(named);
    Checker checker = new Checker();
    CheckResult result = checker.check(builder.overlay(staged).build());
    if (result.report().classes() == 0 && result.brokenSources().isEmpty()) {
      // The commit leaves no code to check: it deletes the last class, say, or has only tests.
      return nothing(index.top());
    }
    for (List<Index.Change> sinceParent : changes) {
      if (result.findings().isEmpty() && result.errors().isEmpty()) {
        break;
      }
      Overlay parent = index.undo(staged, sinceParent);
      CheckResult before = checker.check(builder.overlay(parent).useBaseline(false).build());
      result = without(result, before, sinceParent);
    }
    return result;
  }

  private static boolean touchesJava(List<Index.Change> changes, List<Path> scope) {
    return changes.stream()
        .flatMap(change -> Stream.of(change.before(), change.after()))
        .filter(Objects::nonNull)
        .anyMatch(file -> Index.isJava(file) && scope.stream().anyMatch(file::startsWith));
  }

  private static CheckResult without(
      CheckResult now, CheckResult before, List<Index.Change> changes) {
    List<LocatedFinding> introduced =
        KnownFindings.introduced(now.findings(), before.findings(), changes);
    List<Notice> notices = new ArrayList<>(now.notices());
    List<InputError> errors = new ArrayList<>();
    for (InputError error : now.errors()) {
      // A source that was broken before must not block every later commit.
      if (error.line() > 0
          && before.errors().stream()
              .anyMatch(e -> e.file().equals(error.file()) && e.cause().equals(error.cause()))) {
        notices.add(
            new Notice(Notice.Kind.SKIPPED_CODE, "not analyzed, as before this commit: " + error));
      } else {
        errors.add(error);
      }
    }
    CheckResult.Counts counts = now.counts();
    int known = counts.baselined() + now.findings().size() - introduced.size();
    return new CheckResult(
        now.projectRoot(),
        introduced,
        new CheckResult.Counts(
            counts.hidden(), counts.excluded(), counts.suppressed(), known, counts.stale()),
        notices,
        errors,
        now.brokenSources(),
        now.report(),
        now.locator());
  }

  private static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException e) {
      throw new CommandFailure(path.toString(), e);
    }
  }

  private static CheckResult nothing(Path root) {
    Locator nowhere =
        new Locator() {
          @Override
          public Place place(CodeLocation location) {
            return new Place(location, location.className(), null);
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
    return new CheckResult(
        root,
        List.of(),
        new CheckResult.Counts(0, 0, 0, 0, 0),
        List.of(new Notice(Notice.Kind.OTHER, "no Java to check is staged")),
        List.of(),
        Set.of(),
        new Report(List.of(), List.of(), 0, 0, 0, List.of(), List.of()),
        nowhere);
  }
}
