package dev.racelint.sarif;

import com.contrastsecurity.sarif.ArtifactChange;
import com.contrastsecurity.sarif.ArtifactContent;
import com.contrastsecurity.sarif.CodeFlow;
import com.contrastsecurity.sarif.Fix;
import com.contrastsecurity.sarif.Location;
import com.contrastsecurity.sarif.Message;
import com.contrastsecurity.sarif.PartialFingerprints;
import com.contrastsecurity.sarif.PropertyBag;
import com.contrastsecurity.sarif.Replacement;
import com.contrastsecurity.sarif.Result;
import com.contrastsecurity.sarif.ThreadFlow;
import com.contrastsecurity.sarif.ThreadFlowLocation;
import dev.racelint.api.Finding;
import dev.racelint.workspace.LocatedAccess;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns findings into SARIF results. */
final class Results {
  /** Not {@code primaryLocationLineHash}: GitHub's upload computes that, and warns on another. */
  private static final String FINGERPRINT_KEY = "racelintFinding/v1";

  // GitHub shows 100 locations and 1,000 flow steps of a result, and rejects ten times as many.
  private static final int MOST_FURTHER_ACCESSES = 90;
  private static final int MOST_CALLS = 490;

  private final Locations locations;

  Results(Locations locations) {
    this.locations = locations;
  }

  Result of(LocatedFinding located, List<SourceFix> fixes) {
    Finding finding = located.finding();
    Result result =
        new Result()
            .withRuleId(finding.rule().id())
            .withLevel(Result.Level.fromValue(located.level().id()))
            .withMessage(message(located))
            .withLocations(List.of(locations.withMethod(located.primary().place())))
            .withRelatedLocations(related(located))
            .withCodeFlows(List.of(flow(located.primary()), flow(located.other())))
            .withPartialFingerprints(
                new PartialFingerprints()
                    .withAdditionalProperty(FINGERPRINT_KEY, located.fingerprint()))
            .withProperties(
                new PropertyBag()
                    .withAdditionalProperty("confidence", finding.confidence().id())
                    .withAdditionalProperty("field", finding.field().toString()));
    if (!fixes.isEmpty()) {
      result.setFixes(new LinkedHashSet<>(fixes.stream().map(this::fix).toList()));
    }
    return result;
  }

  private static Message message(LocatedFinding located) {
    Finding finding = located.finding();
    StringBuilder text = new StringBuilder(Messages.escape(Wording.sentence(finding.message())));
    text.append(Messages.escape(" Here: " + describe(located.primary()) + ". "))
        .append(Messages.link("The other access", 1))
        .append(Messages.escape(": " + describe(located.other()) + "."));
    for (String part : List.of(finding.overlap(), finding.harm(), finding.fix().advice())) {
      text.append('\n').append(Messages.escape(Wording.sentence(part)));
    }
    text.append("\nConfidence: ").append(finding.confidence().id()).append('.');
    if (located.further().size() > MOST_FURTHER_ACCESSES) {
      text.append(" Only ")
          .append(MOST_FURTHER_ACCESSES)
          .append(" of ")
          .append(located.further().size())
          .append(" further accesses are listed.");
    }
    return new Message().withText(text.toString());
  }

  private Set<Location> related(LocatedFinding located) {
    Set<Location> related = new LinkedHashSet<>();
    add(related, located.other().place(), "The other access: " + describe(located.other()));
    Set<Place> starts = new LinkedHashSet<>();
    for (LocatedAccess side : List.of(located.primary(), located.other())) {
      Place start = side.threadStart();
      if (start != null && starts.add(start)) {
        add(related, start, start(side));
      }
    }
    if (located.declaration() != null) {
      add(related, located.declaration(), "`" + located.finding().field().name() + "` is declared");
    }
    located.further().stream()
        .limit(MOST_FURTHER_ACCESSES)
        .forEach(access -> add(related, access.place(), "Also unsafe: " + describe(access)));
    return related;
  }

  private void add(Set<Location> related, Place place, String text) {
    related.add(locations.of(place).withId(related.size() + 1).withMessage(Messages.plain(text)));
  }

  private CodeFlow flow(LocatedAccess access) {
    List<ThreadFlowLocation> steps = new ArrayList<>();
    if (access.threadStart() != null) {
      steps.add(step(access.threadStart(), start(access)));
    }
    List<Place> calls = access.callPath();
    for (int i = Math.max(0, calls.size() - MOST_CALLS); i < calls.size(); i++) {
      Place callee = i + 1 < calls.size() ? calls.get(i + 1) : access.place();
      steps.add(
          step(
              calls.get(i),
              Wording.method(calls.get(i).code()) + " calls " + Wording.method(callee.code())));
    }
    steps.add(
        step(access.place(), Wording.access(access.access()))
            .withImportance(ThreadFlowLocation.Importance.ESSENTIAL));
    return new CodeFlow()
        .withMessage(Messages.plain(Wording.sentence(describe(access))))
        .withThreadFlows(List.of(new ThreadFlow().withLocations(steps)));
  }

  private ThreadFlowLocation step(Place place, String text) {
    return new ThreadFlowLocation()
        .withLocation(locations.of(place).withMessage(Messages.plain(text)));
  }

  private Fix fix(SourceFix fix) {
    Map<Path, List<Replacement>> byFile = new LinkedHashMap<>();
    for (SourceFix.Edit edit : fix.edits()) {
      byFile
          .computeIfAbsent(edit.range().file().path(), file -> new ArrayList<>())
          .add(
              new Replacement()
                  .withDeletedRegion(Locations.region(edit.range()))
                  .withInsertedContent(new ArtifactContent().withText(edit.text())));
    }
    Set<ArtifactChange> changes = new LinkedHashSet<>();
    byFile.forEach(
        (file, replacements) ->
            changes.add(
                new ArtifactChange()
                    .withArtifactLocation(locations.artifact(file))
                    .withReplacements(replacements)));
    return new Fix()
        .withDescription(Messages.plain(fix.description()))
        .withArtifactChanges(changes);
  }

  private static String describe(LocatedAccess located) {
    return Wording.accessInThread(located.access());
  }

  private static String start(LocatedAccess located) {
    return "Starts " + located.access().thread().description();
  }
}
