package dev.racelint.workspace.check;

import dev.racelint.api.Confidence;
import dev.racelint.api.Finding;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Level;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.locate.ClassIndex;
import dev.racelint.workspace.locate.FindingKeys;
import dev.racelint.workspace.locate.ProgramLocator;
import dev.racelint.workspace.locate.Suppressions;
import dev.racelint.workspace.settings.Baseline;
import dev.racelint.workspace.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** Sorts findings into those to show and those that settings, annotations or the baseline hide. */
public final class Triage {
  private static final Comparator<LocatedFinding> BY_PLACE =
      Comparator.comparing((LocatedFinding found) -> found.primary().place().path())
          .thenComparingInt(found -> found.primary().place().code().line())
          .thenComparing(found -> found.finding().field());

  private final Settings settings;
  private final Confidence minConfidence;
  private final Baseline baseline;
  private final Path root;
  private final FindingKeys keys = new FindingKeys();
  private final Set<String> allKeys = new HashSet<>();
  private final NavigableSet<String> shownKeys = new TreeSet<>();
  private final List<LocatedFinding> shown = new ArrayList<>();
  private final List<ClassIndex> programs = new ArrayList<>();
  private int hidden;
  private int excluded;
  private int suppressed;
  private int baselined;

  public Triage(Settings settings, Confidence minConfidence, Baseline baseline, Path root) {
    this.settings = settings;
    this.minConfidence = minConfidence;
    this.baseline = baseline;
    this.root = root;
  }

  /** Takes in the findings of all programs, after the caller has amended them. */
  public void add(List<Analyzed> analyzed, UnaryOperator<List<Finding>> amend) {
    Map<Finding, ClassIndex> origins = new LinkedHashMap<>();
    for (Analyzed program : analyzed) {
      programs.add(program.classes());
      program
          .report()
          .findings()
          .forEach(finding -> origins.putIfAbsent(finding, program.classes()));
    }
    List<Finding> findings = new ArrayList<>(amend.apply(List.copyOf(origins.keySet())));
    // Of findings with like keys, those that are shown by default get the first numbers.
    findings.sort(
        Comparator.comparing((Finding finding) -> finding.confidence() == Confidence.LOW));
    for (Finding finding : findings) {
      ClassIndex classes = origins.get(finding);
      add(
          finding,
          classes != null
              ? classes
              : programOf(finding.field().className()).orElse(programs.get(0)));
    }
    shown.sort(BY_PLACE);
  }

  public List<LocatedFinding> shown() {
    return shown;
  }

  /** The baseline entries of the shown findings. */
  public NavigableSet<String> shownKeys() {
    return shownKeys;
  }

  /**
   * Whether this check can tell that a baseline entry is gone.
   *
   * @param wholeProject whether a class that was not checked no longer exists
   */
  public boolean judges(String entry, boolean wholeProject) {
    return wholeProject || programOf(FindingKeys.topLevelClass(entry)).isPresent();
  }

  public CheckResult.Counts counts(boolean wholeProject) {
    long stale =
        baseline.entries().stream()
            .filter(entry -> !allKeys.contains(entry) && judges(entry, wholeProject))
            .count();
    return new CheckResult.Counts(hidden, excluded, suppressed, baselined, (int) stale);
  }

  private void add(Finding finding, ClassIndex classes) {
    ProgramLocator locator = new ProgramLocator(classes, root);
    String key = keys.next(finding, classes);
    allKeys.add(key);
    Level level = settings.levels().get(finding.rule());
    boolean filtersPaths = !settings.include().isEmpty() || !settings.exclude().isEmpty();
    if (level == null
        || (filtersPaths
            && !settings.covers(locator.pathsOf(ProgramLocator.written(finding.primary()))))) {
      excluded++;
    } else if (!finding.confidence().isAtLeast(minConfidence)) {
      hidden++;
    } else if (new Suppressions(classes).cover(finding)) {
      suppressed++;
      allKeys.remove(key);
    } else if (baseline.entries().contains(key)) {
      baselined++;
    } else {
      shownKeys.add(key);
      shown.add(locator.locate(finding, level, FindingKeys.fingerprint(key)));
    }
  }

  private Optional<ClassIndex> programOf(String className) {
    return programs.stream().filter(program -> program.contains(className)).findFirst();
  }
}
