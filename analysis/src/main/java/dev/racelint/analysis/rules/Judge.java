package dev.racelint.analysis.rules;

import dev.racelint.analysis.conflicts.Conflict;
import dev.racelint.analysis.conflicts.ConflictFinder;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.order.Timeline;
import dev.racelint.analysis.pointsto.Budget;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.Confidence;
import dev.racelint.api.FieldName;
import dev.racelint.api.Finding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Applies the rules to every location of a root, and keeps the best finding for each field. */
public final class Judge {
  private static final int MOST_FURTHER_ACCESSES = 12;
  private static final int MOST_ALIKE_OBJECTS = 3;

  private final World world;
  private final Timeline timeline;
  private final ConflictFinder finder;
  private final Dataflow dataflow = new Dataflow();
  private final GuardedByRule guardedBy;
  private final Discipline discipline;

  private record Graded(Diagnosis diagnosis, Grade grade) {}

  private Judge(World world, Timeline timeline, Budget budget) {
    this.world = world;
    this.timeline = timeline;
    finder = new ConflictFinder(world, timeline, budget);
    guardedBy = new GuardedByRule(world);
    discipline = new Discipline(world);
  }

  public static Verdicts judge(World world, Timeline timeline, Budget budget) {
    return new Judge(world, timeline, budget).judge();
  }

  private Verdicts judge() {
    List<Location> locations = locations();
    List<Diagnosis> diagnoses = diagnose(locations);
    Grader grader = new Grader(world, timeline, finder.sharing(), discipline);
    Map<FieldName, List<Graded>> byField = new TreeMap<>();
    Map<Location, Optional<FieldName>> names = new HashMap<>();
    for (Diagnosis diagnosis : diagnoses) {
      Grade grade = grader.grade(diagnosis);
      if (grade != null) {
        names
            .computeIfAbsent(
                diagnosis.location(), location -> Optional.ofNullable(nameOf(location)))
            .ifPresent(
                name ->
                    byField
                        .computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(new Graded(diagnosis, grade)));
      }
    }
    List<Finding> findings = new ArrayList<>();
    byField.forEach((field, graded) -> findings.add(finding(field, graded)));
    return new Verdicts(findings, Usages.of(world, locations));
  }

  /** The locations that this root answers for. */
  private List<Location> locations() {
    Holders holders = new Holders(world);
    List<Location> locations = new ArrayList<>();
    Map<Key, Integer> alike = new HashMap<>();
    for (List<SharedAccess> accesses : timeline.locations()) {
      boolean isField = !accesses.get(0).cell().isSlot();
      if (isField || accesses.stream().anyMatch(SharedAccess::isWrite)) {
        Location location = new Location(accesses, holders.fieldOf(accesses));
        // Objects from one place in the code are used alike, so a few of them stand for all.
        HeapObject object = location.object();
        Key kind =
            new Key(
                accesses.get(0).cell(),
                object.site() == null ? object : object.site(),
                location.field(),
                null);
        if (isOwn(location)
            && (world.scope().isWholeProgram()
                || alike.merge(kind, 1, Integer::sum) <= MOST_ALIKE_OBJECTS)) {
          locations.add(location);
        }
      }
    }
    return locations;
  }

  /** Another class's static state is judged by that class's root, which knows all its users. */
  private boolean isOwn(Location location) {
    FieldInfo field = location.field();
    if (field == null || world.root().isProgram() || guardedBy.guardOf(field) != null) {
      return true;
    }
    return !field.isStatic() || field.owner().name().equals(world.root().className());
  }

  private List<Diagnosis> diagnose(List<Location> locations) {
    Map<FieldRef, List<Location>> volatiles = new HashMap<>();
    for (Location location : locations) {
      if (location.kind() == SharedAccess.Kind.VOLATILE_FIELD && RaceRules.isSetOnce(location)) {
        volatiles
            .computeIfAbsent(location.accesses().get(0).cell(), unused -> new ArrayList<>())
            .add(location);
      }
    }
    Immutability immutability = new Immutability(world.program());
    AtomicityRule atomicity = new AtomicityRule(world, dataflow, finder);
    List<Diagnosis> diagnoses = new ArrayList<>();
    for (Location location : locations) {
      SharedAccess.Kind kind = location.kind();
      boolean known = !location.object().isUnknown();
      boolean atomic =
          kind == SharedAccess.Kind.VOLATILE_FIELD || kind == SharedAccess.Kind.ATOMIC_OBJECT;
      List<Conflict> races = atomic || !known ? List.of() : finder.races(location.accesses());
      diagnoses.addAll(guardedBy.check(location, races));
      if (!races.isEmpty()) {
        RaceRules rules = new RaceRules(dataflow, immutability, location, volatiles);
        races.forEach(race -> diagnoses.add(rules.diagnose(race)));
      } else if (known && (atomic || kind == SharedAccess.Kind.UNSAFE_OBJECT)) {
        diagnoses.addAll(atomicity.check(location));
      }
      discipline.note(location, !races.isEmpty());
    }
    return diagnoses;
  }

  private static @Nullable FieldName nameOf(Location location) {
    FieldInfo field = location.field();
    return field == null ? Holders.variableOf(location.object()) : Usages.nameOf(field);
  }

  private Finding finding(FieldName field, List<Graded> candidates) {
    // Confidence decides whether the field is shown; the rule is then chosen among the credible.
    Confidence confidence =
        Collections.max(candidates.stream().map(each -> each.grade.confidence()).toList());
    Confidence floor = confidence == Confidence.LOW ? Confidence.LOW : Confidence.MEDIUM;
    List<Graded> credible =
        candidates.stream().filter(each -> each.grade.confidence().isAtLeast(floor)).toList();
    Graded best = Collections.min(credible, Judge::compare);
    Diagnosis diagnosis = best.diagnosis;
    FieldInfo declared = diagnosis.location().field();
    String guard = declared == null ? null : guardedBy.guardOf(declared);
    boolean updated =
        diagnosis
            .location()
            .inUse()
            .anyMatch(
                access ->
                    access.isWrite() && !dataflow.inputsOf(access, diagnosis.location()).isEmpty());
    Wording wording = new Wording(world, diagnosis, field, guard);
    Access primary = Places.describe(diagnosis.primary());
    Access other = Places.describe(diagnosis.other());
    return new Finding(
        diagnosis.defect().rule,
        confidence,
        field,
        wording.message(),
        wording.overlap(best.grade.evidence()),
        wording.harm(),
        new Repairs(world, diagnosis, field, updated).choose(guard),
        primary,
        other,
        further(credible, primary, other));
  }

  /** Prefers the more specific rule, then the surer, then the easier to follow. */
  private static int compare(Graded a, Graded b) {
    int order = a.diagnosis.defect().compareTo(b.diagnosis.defect());
    order = order != 0 ? order : b.grade.confidence().compareTo(a.grade.confidence());
    return order != 0 ? order : Integer.compare(obscurity(a.diagnosis), obscurity(b.diagnosis));
  }

  private static int obscurity(Diagnosis diagnosis) {
    int score =
        Location.isLocked(diagnosis.primary()) == Location.isLocked(diagnosis.other()) ? 20 : 0;
    score += diagnosis.primary().insn() == diagnosis.other().insn() ? 3 : 0;
    for (SharedAccess access : List.of(diagnosis.primary(), diagnosis.other())) {
      score += access.isExceptional() ? 10 : 0;
      score += access.frame().depth();
    }
    return score;
  }

  private static List<Access> further(List<Graded> credible, Access primary, Access other) {
    Set<CodeLocation> places = new HashSet<>(List.of(primary.location(), other.location()));
    Set<SharedAccess> seen = new HashSet<>();
    List<Access> further = new ArrayList<>();
    for (Graded each : credible) {
      for (SharedAccess access : List.of(each.diagnosis.primary(), each.diagnosis.other())) {
        boolean unsafe = access == each.diagnosis.primary() || !Location.isLocked(access);
        if (unsafe && further.size() < MOST_FURTHER_ACCESSES && seen.add(access)) {
          Access described = Places.describe(access);
          if (places.add(described.location())) {
            further.add(described);
          }
        }
      }
    }
    further.sort(
        Comparator.comparing((Access access) -> access.location().className())
            .thenComparingInt(access -> access.location().line()));
    return further;
  }
}
