package dev.racelint.lsp.check;

import dev.racelint.workspace.CheckException;
import dev.racelint.workspace.CheckProgress;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.Overlay;
import dev.racelint.workspace.observed.EditorObservations;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code racelint check} would be given: a workspace folder, or a file outside every folder.
 * Any thread may read it and mark it stale; only the {@link CheckQueue}'s thread checks it.
 */
public final class Project {
  private final Path path;
  private final boolean loneFile;
  private final Supplier<Engine> engines;
  private final AtomicBoolean stale = new AtomicBoolean(true);
  private final AtomicLong edits = new AtomicLong();
  private volatile boolean closed;
  private volatile @Nullable Snapshot last;
  private volatile @Nullable Throwable failure;
  private volatile List<Path> inputs = List.of();
  private volatile long diskStamp;
  private @Nullable Engine engine;
  private boolean engineSawTrial;
  private boolean trustsDiskCache = true;

  Project(Path path, boolean loneFile, Supplier<Engine> engines) {
    this.path = path;
    this.loneFile = loneFile;
    this.engines = engines;
  }

  public Path path() {
    return path;
  }

  public String name() {
    return String.valueOf(path.getFileName() == null ? path : path.getFileName());
  }

  public boolean contains(Path file) {
    return file.startsWith(path);
  }

  /** The last check that finished. It outlives a failed one. */
  public Optional<Snapshot> last() {
    return Optional.ofNullable(last);
  }

  /** Why the latest check failed, if it did. */
  public Optional<Throwable> failure() {
    return Optional.ofNullable(failure);
  }

  /** What is wrong with the settings or the baseline, if that is why the latest check failed. */
  public List<InputError> settingsErrors() {
    return failure instanceof CheckException e ? e.errors() : List.of();
  }

  public boolean isStale() {
    return stale.get() && !closed;
  }

  /** Becomes true once an edit makes work that starts now useless. */
  public BooleanSupplier outdated() {
    long seen = edits.get();
    return () -> closed || edits.get() != seen;
  }

  /** Checks a snapshot with other text in some files, leaving {@link #last()} as it is. */
  public CheckResult trial(Snapshot base, Map<Path, String> texts, BooleanSupplier cancelled) {
    Map<Path, String> buffers = new HashMap<>(base.buffers());
    buffers.putAll(texts);
    engineSawTrial = true;
    return run(
        buffers,
        base.settings(),
        new CheckProgress() {
          @Override
          public boolean isCancelled() {
            return cancelled.getAsBoolean();
          }
        });
  }

  /**
   * Puts the real text back after trials. Otherwise a file that stops compiling would fall back on
   * the classes of a fix that the user never applied.
   */
  void forgetTrials() {
    Snapshot base = last;
    if (engineSawTrial && base != null && !closed) {
      engineSawTrial = false;
      run(base.buffers(), base.settings(), CheckProgress.none());
    }
  }

  void check(Map<Path, String> buffers, EditorSettings settings, CheckProgress progress) {
    List<Path> now = inputs(settings);
    if (!now.equals(inputs)) {
      diskStamp = DiskStamp.of(now);
      inputs = now;
    }
    last = new Snapshot(buffers, settings, run(buffers, settings, progress));
    failure = null;
  }

  /** Whether an input has changed since the last call, or else since the first check began. */
  boolean changedOnDisk() {
    List<Path> watched = inputs;
    if (watched.isEmpty()) {
      return false;
    }
    long before = diskStamp;
    diskStamp = DiskStamp.of(watched);
    return diskStamp != before;
  }

  void markStale() {
    stale.set(true);
  }

  void markEdited() {
    edits.incrementAndGet();
    markStale();
  }

  /** Clears the mark before the inputs are read, so that no change can slip through. */
  boolean takeStale() {
    return stale.getAndSet(false) && !closed;
  }

  void failed(Throwable cause) {
    failure = cause;
    if (!(cause instanceof CheckException)) {
      dropEngine();
    }
  }

  /** Makes the next check start from nothing, without the disk cache. */
  void dropEngine() {
    engine = null;
    trustsDiskCache = false;
    engineSawTrial = false;
  }

  void close() {
    closed = true;
  }

  boolean isClosed() {
    return closed;
  }

  private List<Path> inputs(EditorSettings settings) {
    Stream<String> named =
        Stream.concat(settings.classpath().stream(), Stream.ofNullable(settings.observed()));
    return Stream.concat(Stream.of(path), named.map(this::resolve)).toList();
  }

  /** Resolves a path of the editor's settings. */
  private Path resolve(String name) {
    return loneFile ? path.resolveSibling(name) : path.resolve(name);
  }

  private CheckResult run(
      Map<Path, String> buffers, EditorSettings settings, CheckProgress progress) {
    if (engine == null) {
      engine = engines.get();
    }
    return engine.check(
        CheckRequest.of(List.of(path))
            .classpath(settings.classpath().stream().map(this::resolve).toList())
            .minConfidence(settings.minConfidence())
            // Trust is given to workspace folders, not to whatever project a lone file lies in.
            .resolveWithBuildTool(settings.resolveWithBuildTool() && !loneFile)
            .keepLastGoodClasses(true)
            .cache(trustsDiskCache && !engineSawTrial)
            .amendFindings(
                EditorObservations.amending(
                    resolve(""),
                    settings.observed() == null ? null : resolve(settings.observed()),
                    buffers))
            .overlay(Overlay.ofTexts(buffers))
            .progress(progress)
            .build());
  }
}
