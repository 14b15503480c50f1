package dev.racelint.lsp.show;

import dev.racelint.api.Finding;
import dev.racelint.lsp.text.EditorView;
import dev.racelint.lsp.text.Positions;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.LocatedAccess;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Place;
import dev.racelint.workspace.source.SourceRange;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** Builds the diagnostic of a finding. */
public final class Diagnostics {
  private static final String SOURCE = "racelint";

  private final RulePages pages;

  public Diagnostics(RulePages pages) {
    this.pages = pages;
  }

  /** What to underline: the access to change or, if that has no source, the next best place. */
  public static Optional<SourceRange> anchor(LocatedFinding located, EditorView view) {
    return Stream.of(located.primary().place(), located.other().place(), located.declaration())
        .filter(Diagnostics::isInFile)
        .findFirst()
        .flatMap(view::current);
  }

  public Diagnostic of(LocatedFinding located, SourceRange anchor, EditorView view) {
    Finding finding = located.finding();
    Diagnostic diagnostic =
        new Diagnostic(
            Positions.toProtocol(anchor),
            Wording.headline(finding) + "\n" + Wording.sentence(finding.fix().advice()),
            switch (located.level()) {
              case ERROR -> DiagnosticSeverity.Error;
              case WARNING -> DiagnosticSeverity.Warning;
              case NOTE -> DiagnosticSeverity.Information;
            },
            SOURCE,
            finding.rule().id());
    pages
        .uri(finding.rule())
        .ifPresent(uri -> diagnostic.setCodeDescription(new DiagnosticCodeDescription(uri)));
    diagnostic.setRelatedInformation(related(located, view));
    return diagnostic;
  }

  /** Underlines the line of a mistake in the settings or the baseline. */
  static Diagnostic of(InputError error) {
    int line = Math.max(0, error.line() - 1);
    Range range = new Range(new Position(line, 0), new Position(line + 1, 0));
    return new Diagnostic(range, error.cause(), DiagnosticSeverity.Error, SOURCE);
  }

  private static List<DiagnosticRelatedInformation> related(
      LocatedFinding located, EditorView view) {
    Set<DiagnosticRelatedInformation> related = new LinkedHashSet<>();
    LocatedAccess other = located.other();
    add(related, view, other.place(), "Conflicting " + Wording.access(other.access()));
    add(related, view, other.threadStart(), "The conflicting access's thread starts here");
    add(related, view, located.primary().threadStart(), "This access's thread starts here");
    for (LocatedAccess further : located.further()) {
      add(related, view, further.place(), "Also unsafe: " + Wording.access(further.access()));
    }
    return new ArrayList<>(related);
  }

  private static void add(
      Set<DiagnosticRelatedInformation> related,
      EditorView view,
      @Nullable Place place,
      String message) {
    view.locate(place)
        .ifPresent(location -> related.add(new DiagnosticRelatedInformation(location, message)));
  }

  private static boolean isInFile(@Nullable Place place) {
    SourceRange range = place == null ? null : place.range();
    return range != null && range.file().entry() == null;
  }
}
