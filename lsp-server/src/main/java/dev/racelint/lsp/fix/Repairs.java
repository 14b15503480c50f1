package dev.racelint.lsp.fix;

import dev.racelint.api.FieldName;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.LocatedFinding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
      LocatedFinding finding, CheckResult before, Function<Map<Path, String>, CheckResult> trial) {
    Sources sources = new Sources(before.brokenSources());
    FieldName field = finding.finding().field();
    List<Repair> proven = new ArrayList<>();
    for (List<Repair> variants : proposals(finding, sources)) {
      // A race that only sank below the confidence threshold is not repaired.
      firstThatWorks(variants, field, before, trial, true).ifPresent(proven::add);
    }
    proven.sort(Comparator.comparing(repair -> !repair.preferred()));
    firstThatWorks(Suppress.propose(finding, sources), field, before, trial, false)
        .ifPresent(proven::add);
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
      FieldName field,
      CheckResult before,
      Function<Map<Path, String>, CheckResult> trial,
      boolean alsoAmongHidden) {
    for (Repair repair : variants) {
      CheckResult after = trial.apply(repair.apply());
      boolean gone =
          after.findings().stream().noneMatch(found -> found.finding().field().equals(field))
              && !(alsoAmongHidden
                  && after.report().findings().stream().anyMatch(f -> f.field().equals(field)));
      if (gone && compilesAsBefore(before, after) && defects(before).containsAll(defects(after))) {
        return Optional.of(repair);
      }
    }
    return Optional.empty();
  }

  /** Code that the compiler left out or replaced by the build's classes would hide the race too. */
  private static boolean compilesAsBefore(CheckResult before, CheckResult after) {
    return before.brokenSources().containsAll(after.brokenSources())
        && after.errors().size() <= before.errors().size()
        && after.notices().size() <= before.notices().size()
        && after.report().skipped().size() <= before.report().skipped().size();
  }

  private static Set<String> defects(CheckResult result) {
    return result.findings().stream()
        .map(found -> found.finding().rule().id() + " " + found.finding().field())
        .collect(Collectors.toSet());
  }
}
