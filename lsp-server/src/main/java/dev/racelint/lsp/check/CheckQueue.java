package dev.racelint.lsp.check;

import dev.racelint.lsp.text.Documents;
import dev.racelint.workspace.CheckProgress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs checks one at a time, off the protocol's thread, once the user pauses. */
public final class CheckQueue implements AutoCloseable {
  private static final Duration TYPING_PAUSE = Duration.ofMillis(120);

  /** Longer, because a build or a checkout writes many files. */
  private static final Duration DISK_PAUSE = Duration.ofMillis(400);

  /** The compiler recurses once for each operand of a long expression. */
  private static final long STACK_BYTES = 64L << 20;

  private final Projects projects;
  private final Documents documents;
  private final CheckListener listener;
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1,
          work -> {
            Thread checks = new Thread(null, work, "racelint-checks", STACK_BYTES);
            checks.setDaemon(true);
            return checks;
          },
          new ThreadPoolExecutor.DiscardPolicy());
  private volatile EditorSettings settings;
  private volatile boolean due;

  /** One timer for each kind of pause, so that a running build does not hold up typing. */
  private final Map<Duration, Future<?>> pending = new HashMap<>();

  public CheckQueue(
      Projects projects, Documents documents, EditorSettings settings, CheckListener listener) {
    this.projects = projects;
    this.documents = documents;
    this.settings = settings;
    this.listener = listener;
  }

  /** A buffer changed: running work on its project is cancelled. */
  public void edited(Path file) {
    projects.containing(file).ifPresent(Project::markEdited);
    checkAfter(TYPING_PAUSE);
  }

  /** A buffer was opened, saved or closed, which seldom changes its text. */
  public void touched(Path file) {
    projects.containing(file).ifPresent(Project::markStale);
    checkAfter(TYPING_PAUSE);
  }

  /** Running work goes on, or a long build would keep every check from finishing. */
  public void changedOnDisk(Path file) {
    // Any project may depend on a file outside all of them, such as a jar or a parent's pom.
    projects
        .containing(file)
        .ifPresentOrElse(Project::markStale, () -> projects.all().forEach(Project::markStale));
    checkAfter(DISK_PAUSE);
  }

  public void configure(EditorSettings changed) {
    if (!changed.equals(settings)) {
      settings = changed;
      projects.all().forEach(Project::markEdited);
      checkSoon();
    }
  }

  /** Checks whatever is stale. The pause lets an editor that just started send its buffers. */
  public void checkSoon() {
    checkAfter(TYPING_PAUSE);
  }

  /** Checks every project from scratch. */
  public CompletableFuture<Object> checkAfresh() {
    projects.all().forEach(Project::markEdited);
    thread.execute(() -> projects.all().forEach(Project::dropEngine));
    return afterChecks(cancelled -> null);
  }

  /**
   * Answers a request on the checking thread, after the checks that are due.
   *
   * @param work is told whether the returned future was cancelled
   */
  public <T extends @Nullable Object> CompletableFuture<T> afterChecks(
      Function<BooleanSupplier, T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    thread.execute(
        () -> {
          try {
            if (!answer.isCancelled()) {
              if (due || projects.all().stream().anyMatch(Project::isStale)) {
                checkStale();
              }
              answer.complete(work.apply(answer::isCancelled));
            }
          } catch (RuntimeException | Error e) {
            answer.completeExceptionally(e);
          }
          projects.all().forEach(project -> guarded(project, project::forgetTrials));
        });
    return answer;
  }

  @Override
  public void close() {
    projects.all().forEach(Project::close);
    thread.shutdownNow();
  }

  private synchronized void checkAfter(Duration pause) {
    due = true;
    Future<?> replaced =
        pending.put(
            pause, thread.schedule(this::checkStale, pause.toMillis(), TimeUnit.MILLISECONDS));
    if (replaced != null) {
      replaced.cancel(false);
    }
  }

  private void checkStale() {
    due = false;
    boolean checked = false;
    for (Project project : projects.all()) {
      BooleanSupplier outdated = project.outdated();
      if (project.takeStale()) {
        // A first check is finished whatever is typed: it is long, and all later ones build on it.
        BooleanSupplier cancelled = project.last().isEmpty() ? project::isClosed : outdated;
        if (guarded(project, () -> check(project, cancelled))) {
          listener.settled();
        }
        checked = true;
      }
    }
    if (!checked) {
      listener.settled();
    }
  }

  private void check(Project project, BooleanSupplier cancelled) {
    Map<Path, String> buffers = new HashMap<>();
    documents.byPath().values().stream()
        .filter(document -> project.contains(document.path()))
        .forEach(document -> buffers.put(document.path(), document.source().text()));
    try (CheckListener.Watcher watcher = listener.started(project)) {
      project.check(buffers, settings, new Relay(watcher, cancelled));
    }
  }

  /** The one place where a check's failure is caught. Returns false if it was only cancelled. */
  private static boolean guarded(Project project, Runnable check) {
    try {
      check.run();
    } catch (CancellationException e) {
      project.markStale();
      return false;
    } catch (RuntimeException | Error e) {
      project.failed(e);
    }
    return true;
  }

  private record Relay(CheckListener.Watcher watcher, BooleanSupplier cancelled)
      implements CheckProgress {
    @Override
    public void stage(String description) {
      watcher.stage(description);
    }

    @Override
    public void rootsDone(int done, int total) {
      watcher.rootsDone(done, total);
    }

    @Override
    public boolean isCancelled() {
      return cancelled.getAsBoolean();
    }
  }
}
