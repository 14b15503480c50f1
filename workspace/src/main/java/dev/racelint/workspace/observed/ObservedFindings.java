package dev.racelint.workspace.observed;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.Confidence;
import dev.racelint.api.Finding;
import dev.racelint.api.Fix;
import dev.racelint.api.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Words observations as findings. */
final class ObservedFindings {
  private ObservedFindings() {}

  /** A finding of the first race, which lists the accesses of the others on its field. */
  static Finding of(List<Observation> races) {
    Observation race = races.get(0);
    boolean onObject = race.type() != null && !race.isOnArray();
    return new Finding(
        onObject ? Rule.UNSAFE_SHARED_OBJECT : Rule.DATA_RACE,
        Confidence.CONFIRMED,
        race.field(),
        message(race),
        evidence(race),
        harm(race),
        fix(race),
        race.primary(),
        race.other(),
        further(List.of(race.primary(), race.other()), races));
  }

  static Finding confirmed(Finding found, List<Observation> races) {
    return new Finding(
        found.rule(),
        Confidence.CONFIRMED,
        found.field(),
        found.message(),
        (found.overlap().endsWith(".") ? found.overlap() : found.overlap() + ".")
            + " "
            + evidence(races.get(0)),
        found.harm(),
        found.fix(),
        found.primary(),
        found.other(),
        found.further());
  }

  private static List<Access> further(List<Access> shown, List<Observation> races) {
    Set<CodeLocation> places = new HashSet<>();
    shown.forEach(access -> places.add(access.location()));
    return races.stream()
        .flatMap(race -> Stream.of(race.primary(), race.other()))
        .filter(access -> places.add(access.location()))
        .toList();
  }

  private static String message(Observation race) {
    String name = race.field().name().replaceFirst("^val\\$", "");
    if (race.type() == null) {
      return "data race on `" + name + "`";
    }
    String type = "`" + ObservationsParser.simpleName(race.type()) + "`";
    String holder = name.startsWith("(") ? "" : " in `" + name + "`";
    return race.isOnArray()
        ? "data race on an element of the " + type + holder
        : "two threads use the " + type + holder + ", which is not thread-safe";
  }

  private static String evidence(Observation race) {
    return "Seen at run time: nothing ordered "
        + describe(race.earlier())
        + " before "
        + describe(race.later())
        + "."
        + (race.hasBothPaths()
            ? ""
            : " The callers of the first were not recorded; `racelint run --all-stacks` records them.");
  }

  private static String describe(Access access) {
    CodeLocation at = access.location();
    String file = at.sourceFile() != null ? at.sourceFile() : at.className();
    return (access.write() ? "the write" : "the read")
        + " at "
        + file
        + (at.line() > 0 ? ":" + at.line() : "")
        + " in "
        + access.thread().description();
  }

  private static String harm(Observation race) {
    if (race.type() != null && !race.isOnArray()) {
      return "The object can be corrupted, lose changes or throw.";
    }
    return race.later().write() && race.earlier().write()
        ? "One write can overwrite the other, so an update is lost."
        : "The read can see an old value, or a new one without the writes that came before it.";
  }

  private static Fix fix(Observation race) {
    List<String> locks = race.other().locks();
    String advice;
    if (!locks.isEmpty() && !locks.get(0).endsWith("(read)")) {
      String lock = locks.get(locks.size() - 1).replaceFirst("@\\p{XDigit}+", "");
      advice = "Hold the same lock at both accesses; the other one holds `" + lock + "`.";
    } else if (race.type() != null && !race.isOnArray()) {
      advice = "Guard the object with one lock, or use a thread-safe class.";
    } else {
      advice = "Guard both accesses with one exclusive lock, or make one wait for the other.";
    }
    return new Fix(Fix.Kind.RESTRUCTURE, advice, null);
  }
}
