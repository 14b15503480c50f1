package dev.racelint.lsp.fix;

import dev.racelint.api.Confidence;
import dev.racelint.api.FieldName;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Notice;
import dev.racelint.workspace.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds the repairs of a finding, and keeps those that a check of the edited code bears out. */
public final class Repairs {
  private Repairs() {}

  /**
   * The repairs after which the code compiles, the finding is gone and there is no new one. The
   * advised repair comes first and a suppression last.
   *
   * @param trial checks the project of {@code before} with other text in some files
   */
  public static List<Repair> proven(
      LocatedFinding finding, CheckResult result, Function<Map<Path, String>, CheckResult> trial) {
    Sources sources = new Sources(result.brokenSources());
    FieldName field = finding.finding().field();
    List<List<Repair>> proposals = proposals(finding, sources);
    List<Repair> suppressions = Suppress.propose(finding, sources);
    boolean editSensitive =
        usesBuildClasses(result) || finding.finding().confidence() == Confidence.CONFIRMED;
    CheckResult before = editSensitive ? trial.apply(touched(sources.files())) : result;
    if (!shows(before, field)) {
      return List.of();
    }
    List<Repair> proven = new ArrayList<>();
    Predicate<CheckResult> gone = after -> !shows(after, field);
    // A race that only sank below the confidence threshold is not repaired.
    Predicate<CheckResult> repaired =
        after -> after.report().findings().stream().noneMatch(left -> left.field().equals(field));
    for (List<Repair> variants : proposals) {
      firstThatWorks(variants, before, trial, repaired.and(gone)).ifPresent(proven::add);
    }
    proven.sort(Comparator.comparing(repair -> !repair.preferred()));
    firstThatWorks(suppressions, before, trial, gone).ifPresent(proven::add);
    return proven;
  }

  /** The repair that the finding advises, if there is just one way to write it. It is untried. */
  public static Optional<Repair> advised(LocatedFinding finding, CheckResult result) {
    return proposals(finding, new Sources(result.brokenSources())).stream()
        .filter(variants -> variants.size() == 1 && variants.get(0).preferred())
        .map(variants -> variants.get(0))
        .findFirst();
  }

  /** For each kind of repair, the ways to write it. */
  private static List<List<Repair>> proposals(LocatedFinding finding, Sources sources) {
    return List.of(
        MakeVolatile.propose(finding, sources),
        GuardWithLock.propose(finding, sources),
        UseConcurrentType.propose(finding, sources));
  }

  private static Optional<Repair> firstThatWorks(
      List<Repair> variants,
      CheckResult before,
      Function<Map<Path, String>, CheckResult> trial,
      Predicate<CheckResult> goal) {
    for (Repair repair : variants) {
      CheckResult after = trial.apply(repair.apply());
      if (goal.test(after)
          && compilesAsBefore(before, after)
          && defects(before).containsAll(defects(after))) {
        return Optional.of(repair);
      }
    }
    return Optional.empty();
  }

  private static boolean usesBuildClasses(CheckResult result) {
    return result.notices().stream()
        .anyMatch(notice -> notice.kind() == Notice.Kind.BUILD_CLASSES_USED);
  }

  /**
   * An edit that changes nothing. Any edit hides the races in a file's generated methods and those
   * that only a run saw, which must not count as their repair.
   */
  private static Map<Path, String> touched(Set<SourceFile> files) {
    return files.stream().collect(Collectors.toMap(SourceFile::path, file -> file.text() + "\n//"));
  }

  private static boolean shows(CheckResult result, FieldName field) {
    return result.findings().stream().anyMatch(found -> found.finding().field().equals(field));
  }

  /** Code that the compiler left out or replaced by the build's classes would hide the race too. */
  private static boolean compilesAsBefore(CheckResult before, CheckResult after) {
    return before.brokenSources().containsAll(after.brokenSources())
        && after.errors().size() <= before.errors().size()
        && before.notices().containsAll(after.notices())
        && after.report().skipped().size() <= before.report().skipped().size();
  }

  private static Set<String> defects(CheckResult result) {
    return result.findings().stream()
        .map(found -> found.finding().rule().id() + " " + found.finding().field())
        .collect(Collectors.toSet());
  }
}
