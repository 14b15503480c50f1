package dev.racelint.workspace.observed;

import com.fasterxml.jackson.databind.JsonNode;
import dev.racelint.api.FieldName;
import dev.racelint.api.Finding;
import dev.racelint.api.Report;
import dev.racelint.api.Skipped;
import dev.racelint.workspace.CheckException;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.io.TextDecoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the run-time detector recorded in one or more JVMs. */
public final class Observations {
  /** The name under which editors find the file: in a project's folder, or a build folder. */
  public static final String DEFAULT_FILE = "racelint-observed.jsonl";

  private static final Comparator<Observation> BY_PLACE =
      Comparator.comparing(Observation::field)
          .thenComparing(race -> race.primary().location().className())
          .thenComparingInt(race -> race.primary().location().line())
          .thenComparing(race -> race.other().location().className())
          .thenComparingInt(race -> race.other().location().line());

  private final List<JsonNode> entries;
  private final List<Observation> races;

  private Observations(List<JsonNode> entries, List<Observation> races) {
    this.entries = entries;
    this.races = races;
  }

  /**
   * Reads observations files, and JSON or SARIF reports of {@code racelint run}. Several JVMs'
   * sights of one race count once.
   *
   * @throws CheckException if a file cannot be read, or is of another kind or a newer version
   */
  public static Observations read(List<Path> files) {
    List<JsonNode> entries = new ArrayList<>();
    Map<Object, Observation> races = new HashMap<>();
    for (Path file : files) {
      ObservationsParser parser = new ObservationsParser(file);
      for (JsonNode entry : parser.entries(text(file))) {
        entries.add(entry);
        if (entry.path("kind").asText().equals("race")) {
          Observation race = parser.race(entry);
          races.merge(race.key(), race, (old, next) -> next.hasBothPaths() ? next : old);
        }
      }
    }
    return new Observations(entries, races.values().stream().sorted(BY_PLACE).toList());
  }

  private static String text(Path file) {
    try {
      return TextDecoder.decode(FileView.disk().read(file));
    } catch (IOException e) {
      throw new CheckException(new InputError(file.toString(), Messages.describe(e)));
    }
  }

  /** The entries as they were read, for a report to embed. */
  public List<JsonNode> entries() {
    return entries;
  }

  Observations keeping(Predicate<Observation> wanted) {
    return new Observations(entries, races.stream().filter(wanted).toList());
  }

  /** How many JVMs ran with the agent. */
  public long runs() {
    return ofKind("run").count();
  }

  /** How many of them were killed or crashed, and so did not tell what they watched. */
  long unfinishedRuns() {
    return runs() - ofKind("end").count();
  }

  /** One finding for each pair of places, with what was watched and skipped. */
  Report report() {
    List<Skipped> skipped =
        ofKind("skipped")
            .map(
                entry ->
                    new Skipped(
                        Skipped.Kind.METHOD,
                        entry.path("subject").asText(),
                        entry.path("reason").asText()))
            .distinct()
            .toList();
    List<Finding> findings =
        races.stream().map(race -> ObservedFindings.of(List.of(race))).toList();
    return new Report(
        findings, List.of(), total("classes"), total("methods"), 0, skipped, List.of());
  }

  private Stream<JsonNode> ofKind(String kind) {
    return entries.stream().filter(entry -> entry.path("kind").asText().equals(kind));
  }

  private int total(String count) {
    return ofKind("end").mapToInt(entry -> entry.path(count).asInt()).sum();
  }

  /**
   * Marks the findings that were seen as confirmed, and adds one for each other field that raced.
   */
  public List<Finding> amend(List<Finding> found) {
    return amend(found, this);
  }

  /** Adds findings only for the races of {@code additions}. */
  List<Finding> amend(List<Finding> found, Observations additions) {
    Set<FieldName> named = found.stream().map(Finding::field).collect(Collectors.toSet());
    Set<Observation> matched = new HashSet<>();
    List<Finding> amended = new ArrayList<>();
    for (Finding finding : found) {
      List<Observation> seen =
          races.stream().filter(race -> confirms(race, finding, named)).toList();
      matched.addAll(seen);
      amended.add(seen.isEmpty() ? finding : ObservedFindings.confirmed(finding, seen));
    }
    additions.races.stream()
        .filter(race -> !matched.contains(race))
        .collect(Collectors.groupingBy(Observation::field, TreeMap::new, Collectors.toList()))
        .forEach((field, onField) -> amended.add(ObservedFindings.of(onField)));
    return amended;
  }

  /** An array or object can be in several fields or none, so the two lines identify it as well. */
  private static boolean confirms(Observation race, Finding finding, Set<FieldName> named) {
    return race.field().equals(finding.field())
        || (race.type() != null
            && !named.contains(race.field())
            && race.isOnArray() == (finding.primary().operation() == null)
            && race.isAt(finding.primary().location())
            && race.isAt(finding.other().location()));
  }
}
