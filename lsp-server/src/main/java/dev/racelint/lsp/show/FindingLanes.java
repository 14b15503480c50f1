package dev.racelint.lsp.show;

import dev.racelint.api.Finding;
import dev.racelint.lsp.text.EditorView;
import dev.racelint.lsp.text.Positions;
import dev.racelint.workspace.LocatedAccess;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Place;
import dev.racelint.workspace.source.SourceRange;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/**
 * A finding as two threads that step toward their accesses: an element of the answer to {@code
 * racelint/findings}.
 *
 * @param id stays the same while the code around the finding is edited
 * @param location what the diagnostic underlines
 */
public record FindingLanes(
    String id,
    String rule,
    String confidence,
    String field,
    String message,
    String overlap,
    String harm,
    String advice,
    @Nullable String rulePage,
    Location location,
    List<Lane> lanes) {

  /** One thread's way to its access, and the locks it holds there. */
  public record Lane(String thread, List<String> locks, List<Step> steps) {}

  /**
   * A line that a thread passes.
   *
   * @param kind {@code start}, {@code call}, {@code read} or {@code write}
   * @param where the file name and line
   * @param code the text of the line; empty, with a null location, if there is no source
   */
  public record Step(
      String kind, String method, String where, String code, @Nullable Location location) {}

  /** Empty if the finding has no diagnostic either. */
  public static Optional<FindingLanes> of(
      LocatedFinding located, EditorView view, RulePages pages) {
    Finding finding = located.finding();
    return Diagnostics.anchor(located, view)
        .map(
            anchor ->
                new FindingLanes(
                    located.fingerprint(),
                    finding.rule().id(),
                    finding.confidence().id(),
                    finding.field().toString(),
                    Wording.headline(finding),
                    Wording.sentence(finding.overlap()),
                    Wording.sentence(finding.harm()),
                    Wording.sentence(finding.fix().advice()),
                    pages.uri(finding.rule()).orElse(null),
                    new Location(view.uri(anchor.file().path()), Positions.toProtocol(anchor)),
                    List.of(lane(located.primary(), view), lane(located.other(), view))));
  }

  private static Lane lane(LocatedAccess side, EditorView view) {
    List<Step> steps = new ArrayList<>();
    Place start = side.threadStart();
    if (start != null) {
      steps.add(step("start", start, view));
    }
    side.callPath().forEach(call -> steps.add(step("call", call, view)));
    steps.add(step(side.access().write() ? "write" : "read", side.place(), view));
    return new Lane(side.access().thread().description(), side.access().locks(), steps);
  }

  private static Step step(String kind, Place place, EditorView view) {
    Optional<SourceRange> range = view.current(place);
    String file = place.path().substring(place.path().lastIndexOf('/') + 1);
    int line = range.map(SourceRange::startLine).orElse(place.code().line());
    return new Step(
        kind,
        Wording.method(place.code()),
        line > 0 ? file + ":" + line : file,
        range.map(at -> at.file().line(line).strip()).orElse(""),
        view.locate(place).orElse(null));
  }
}
