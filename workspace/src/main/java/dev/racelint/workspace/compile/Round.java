package dev.racelint.workspace.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.racelint.workspace.CheckProgress;
import dev.racelint.workspace.repair.Draft;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** One run of the compiler. Errors are handed over while the trees are still alive. */
final class Round implements TaskListener {
  private final JavacTask task;
  private final DiagnosticCollector<JavaFileObject> diagnostics;
  private final CheckProgress progress;
  private final Consumer<Round> onErrors;
  private final Map<Draft, CompilationUnitTree> units = new HashMap<>();
  private final Map<Draft, List<Diagnostic<?>>> errors = new LinkedHashMap<>();
  private boolean foreignErrors;
  private @Nullable Draft current;
  private boolean entered;
  private boolean generating;
  private @Nullable String failure;

  private final MemoryFiles files;

  Round(
      JavacTask task,
      MemoryFiles files,
      DiagnosticCollector<JavaFileObject> diagnostics,
      CheckProgress progress,
      Consumer<Round> onErrors) {
    this.task = task;
    this.files = files;
    this.diagnostics = diagnostics;
    this.progress = progress;
    this.onErrors = onErrors;
  }

  /**
   * Compiles, and tells whether it gave classes. Files with syntax errors, and a file at which the
   * compiler crashes, are abandoned.
   */
  boolean run(Collection<Draft> drafts) {
    task.addTaskListener(this);
    task.setLocale(Locale.ROOT);
    try {
      if (task.call()) {
        return true;
      }
    } catch (RuntimeException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      if (cause instanceof OutOfMemoryError memory) {
        throw memory;
      }
      failure = cause instanceof SyntaxErrors ? failure : "the compiler failed (" + cause + ")";
    }
    if (progress.isCancelled()) {
      throw new CancellationException();
    }
    if (errors.isEmpty() && !foreignErrors) {
      for (Draft draft : current == null ? drafts : List.of(current)) {
        draft.addError(1, Objects.requireNonNullElse(failure, "the compiler failed"));
        draft.abandon();
      }
    }
    return false;
  }

  JavacTask task() {
    return task;
  }

  /** The errors by file. */
  Map<Draft, List<Diagnostic<?>>> errors() {
    return errors;
  }

  CompilationUnitTree unitOf(Draft draft) {
    return Objects.requireNonNull(units.get(draft));
  }

  @Override
  public void started(TaskEvent event) {
    if (progress.isCancelled()) {
      throw new CancellationException();
    }
    Draft draft = files.draftOf(event.getSourceFile());
    current = draft != null ? draft : current;
    generating |= event.getKind() == TaskEvent.Kind.GENERATE;
    if (event.getKind() == TaskEvent.Kind.ENTER && !entered) {
      entered = true;
      collectErrors();
      if (!errors.isEmpty()) {
        abandonFailed();
        throw new SyntaxErrors();
      }
      units.keySet().forEach(Draft::markParsed);
    }
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.PARSE) {
      units.put(files.draftOf(event.getSourceFile()), event.getCompilationUnit());
    } else if (event.getKind() == TaskEvent.Kind.COMPILATION
        && errors.isEmpty()
        && !progress.isCancelled()) {
      collectErrors();
      if (generating || !entered) {
        abandonFailed();
      } else if (!errors.isEmpty()) {
        onErrors.accept(this);
      }
    }
  }

  private void collectErrors() {
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
      if (diagnostic.getKind() != Diagnostic.Kind.ERROR) {
        continue;
      }
      Draft draft = files.draftOf(diagnostic.getSource());
      if (draft != null && files.showsOnlyDeclarations(draft)) {
        // Without its bodies a file cannot compile. It is judged in a round of its own.
        foreignErrors = true;
      } else if (draft != null) {
        errors.computeIfAbsent(draft, key -> new ArrayList<>()).add(diagnostic);
      } else {
        failure = diagnostic.getMessage(Locale.ROOT);
      }
    }
  }

  private void abandonFailed() {
    errors.forEach(
        (draft, found) -> {
          if (generating || !draft.undoRepair()) {
            draft.addError(found.get(0));
            draft.abandon();
          }
        });
  }

  /** Ends a round early, since what the parser makes of broken text only misleads. */
  private static final class SyntaxErrors extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
