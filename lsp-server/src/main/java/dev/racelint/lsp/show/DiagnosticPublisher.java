package dev.racelint.lsp.show;

import dev.racelint.lsp.check.Project;
import dev.racelint.lsp.text.EditorView;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.LocatedFinding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/** Keeps the editor's diagnostics equal to the results, sending only the files that changed. */
public final class DiagnosticPublisher {
  private final LanguageClient client;
  private final Diagnostics diagnostics;
  private Map<String, PublishDiagnosticsParams> sent = Map.of();

  public DiagnosticPublisher(LanguageClient client, Diagnostics diagnostics) {
    this.client = client;
    this.diagnostics = diagnostics;
  }

  public synchronized void publish(List<Project> projects, EditorView view) {
    Map<String, PublishDiagnosticsParams> wanted = new TreeMap<>();
    collect(projects, view)
        .forEach(
            (file, found) ->
                wanted.put(
                    view.uri(file),
                    new PublishDiagnosticsParams(
                        view.uri(file), new ArrayList<>(found), view.version(file))));
    // Cleared first: opening a file can change how its URI is spelled.
    sent.forEach(
        (uri, old) -> {
          if (!wanted.containsKey(uri) && !old.getDiagnostics().isEmpty()) {
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
          }
        });
    wanted.forEach(
        (uri, params) -> {
          if (!params.equals(sent.get(uri))) {
            client.publishDiagnostics(params);
          }
        });
    sent = wanted;
  }

  private Map<Path, Set<Diagnostic>> collect(List<Project> projects, EditorView view) {
    Map<Path, Set<Diagnostic>> byFile = new HashMap<>();
    for (Project project : projects) {
      for (InputError error : project.settingsErrors()) {
        in(byFile, project.path().resolve(error.file())).add(Diagnostics.of(error));
      }
      if (project.last().isEmpty()) {
        continue;
      }
      // A clean buffer is answered too, so that an editor can tell it from one not yet checked.
      view.openFiles().stream().filter(project::contains).forEach(file -> in(byFile, file));
      for (LocatedFinding finding : project.last().get().result().findings()) {
        Diagnostics.anchor(finding, view)
            .ifPresent(at -> in(byFile, at.file().path()).add(diagnostics.of(finding, at, view)));
      }
    }
    return byFile;
  }

  private static Set<Diagnostic> in(Map<Path, Set<Diagnostic>> byFile, Path file) {
    return byFile.computeIfAbsent(file, key -> new LinkedHashSet<>());
  }
}
