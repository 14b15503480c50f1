package dev.racelint.lsp;

import dev.racelint.lsp.check.CheckQueue;
import dev.racelint.lsp.check.Project;
import dev.racelint.lsp.check.Projects;
import dev.racelint.lsp.check.Snapshot;
import dev.racelint.lsp.fix.Repair;
import dev.racelint.lsp.fix.Repairs;
import dev.racelint.lsp.fix.SourceEdit;
import dev.racelint.lsp.show.Diagnostics;
import dev.racelint.lsp.text.EditorView;
import dev.racelint.lsp.text.Positions;
import dev.racelint.lsp.text.Uris;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.source.SourceRange;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Answers code action requests with the repairs that pass a trial check. */
final class QuickFixes {
  private final Projects projects;
  private final CheckQueue queue;
  private final Presenter presenter;
  private final boolean versionedEdits;

  // Editors ask at each move of the cursor, and trials are dear. Used on the checking thread only.
  private final Map<LocatedFinding, List<Repair>> proven = new HashMap<>();
  private @Nullable Snapshot provenOn;

  QuickFixes(Projects projects, CheckQueue queue, Presenter presenter, boolean versionedEdits) {
    this.projects = projects;
    this.queue = queue;
    this.presenter = presenter;
    this.versionedEdits = versionedEdits;
  }

  CompletableFuture<List<Either<Command, CodeAction>>> at(CodeActionParams params) {
    List<String> kinds = params.getContext().getOnly();
    Path file = Uris.toRealPath(params.getTextDocument().getUri()).orElse(null);
    Project project = file == null ? null : projects.containing(file).orElse(null);
    // Most requests are for lines without a finding. They must not wait for a check.
    if (file == null
        || project == null
        || (kinds != null && !kinds.contains(CodeActionKind.QuickFix) && !kinds.contains(""))
        || findingsOn(project, file, params.getRange(), presenter.view()).isEmpty()) {
      return CompletableFuture.completedFuture(List.of());
    }
    BooleanSupplier outdated = project.outdated();
    return queue.afterChecks(
        withdrawn ->
            actions(
                project,
                file,
                params.getRange(),
                () -> withdrawn.getAsBoolean() || outdated.getAsBoolean()));
  }

  private List<Either<Command, CodeAction>> actions(
      Project project, Path file, Range range, BooleanSupplier cancelled) {
    if (project.failure().isPresent()) {
      return List.of();
    }
    EditorView view = presenter.view();
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    try {
      findingsOn(project, file, range, view)
          .forEach(
              (finding, anchor) -> {
                for (Repair repair : repairs(project, finding, cancelled)) {
                  CodeAction action = new CodeAction(repair.title());
                  action.setKind(CodeActionKind.QuickFix);
                  action.setIsPreferred(repair.preferred());
                  action.setDiagnostics(List.of(presenter.diagnostics().of(finding, anchor, view)));
                  action.setEdit(toProtocol(repair, view));
                  actions.add(Either.forRight(action));
                }
              });
    } catch (CancellationException e) {
      return List.of();
    }
    return cancelled.getAsBoolean() ? List.of() : actions;
  }

  private List<Repair> repairs(Project project, LocatedFinding finding, BooleanSupplier cancelled) {
    Snapshot snapshot = project.last().orElseThrow();
    if (!snapshot.equals(provenOn)) {
      provenOn = snapshot;
      proven.clear();
    }
    return proven.computeIfAbsent(
        finding,
        key ->
            Repairs.proven(
                finding, snapshot.result(), texts -> project.trial(snapshot, texts, cancelled)));
  }

  /** The findings that are underlined on the lines of a range. */
  private static Map<LocatedFinding, SourceRange> findingsOn(
      Project project, Path file, Range range, EditorView view) {
    Map<LocatedFinding, SourceRange> found = new LinkedHashMap<>();
    for (LocatedFinding finding :
        project.last().map(last -> last.result().findings()).orElse(List.of())) {
      Diagnostics.anchor(finding, view)
          .filter(anchor -> anchor.file().path().equals(file))
          .filter(anchor -> anchor.startLine() - 1 <= range.getEnd().getLine())
          .filter(anchor -> anchor.endLine() - 1 >= range.getStart().getLine())
          .ifPresent(anchor -> found.put(finding, anchor));
    }
    return found;
  }

  private WorkspaceEdit toProtocol(Repair repair, EditorView view) {
    Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
    List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
    repair
        .editsByFile()
        .forEach(
            (source, edits) -> {
              String uri = view.uri(source.path());
              List<TextEdit> converted = edits.stream().map(QuickFixes::toProtocol).toList();
              changes.put(uri, converted);
              versioned.add(
                  Either.forLeft(
                      new TextDocumentEdit(
                          new VersionedTextDocumentIdentifier(uri, view.version(source.path())),
                          converted.stream()
                              .map(Either::<TextEdit, SnippetTextEdit>forLeft)
                              .toList())));
            });
    return versionedEdits ? new WorkspaceEdit(versioned) : new WorkspaceEdit(changes);
  }

  private static TextEdit toProtocol(SourceEdit edit) {
    return new TextEdit(
        Positions.toProtocol(edit.file().range(edit.start(), edit.end())), edit.text());
  }
}
