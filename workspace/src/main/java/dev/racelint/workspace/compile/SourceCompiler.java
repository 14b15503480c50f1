package dev.racelint.workspace.compile;

import dev.racelint.api.ClassFile;
import dev.racelint.workspace.CheckProgress;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.classes.ClassPath;
import dev.racelint.workspace.classes.NamedClass;
import dev.racelint.workspace.io.Hashes;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.repair.Stub;
import dev.racelint.workspace.source.Source;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the classes of a set of sources up to date. A file is compiled again when its text changes,
 * or the shape of a class that it mentions.
 */
public final class SourceCompiler {
  /** Each pass carries a change one step further, as from one constant to the next. */
  private static final int MAX_PASSES = 8;

  /** The compiler recurses as deep as expressions nest. */
  private static final long STACK_BYTES = 256L << 20;

  private final CompiledStore store = new CompiledStore();
  private final Map<Path, Version> lastGood = new HashMap<>();
  private Map<ClassFile, Optional<ClassShape>> fixedShapes = new HashMap<>();
  private Map<Path, Version> latest = Map.of();
  private @Nullable Javac javac;
  private int compiledFiles;

  /**
   * What to compile.
   *
   * @param fixed classes that are there already and may change between calls
   * @param prebuilt for some sources, the build's classes, to use instead of compiling
   */
  public record Job(
      List<Source> sources,
      Collection<NamedClass> fixed,
      Map<Path, Map<String, byte[]>> prebuilt,
      ClassPath classPath,
      boolean keepLastGood,
      CheckProgress progress) {}

  private record Version(Source source, Compiled compiled, List<NamedClass> classes) {
    static Version of(Source source, Compiled compiled) {
      List<NamedClass> classes = new ArrayList<>();
      compiled
          .classes()
          .forEach(
              (name, bytes) ->
                  classes.add(
                      new NamedClass(name, new ClassFile(source.path().toString(), bytes))));
      return new Version(source, compiled, classes);
    }
  }

  /** Gives a source the summary stored for its text, if any, which spares reading its tokens. */
  public void recall(Source source) {
    store.find(source).stream()
        .findFirst()
        .ifPresent(entry -> source.adopt(entry.compiled.summary()));
  }

  /** How many files were compiled so far, a file counting each time. */
  public int compiledFiles() {
    return compiledFiles;
  }

  public boolean hasUnsavedWork() {
    return store.hasChanged();
  }

  public void writeTo(DataOutputStream out) throws IOException {
    store.writeTo(out);
  }

  public void readFrom(DataInputStream in) throws IOException {
    store.readFrom(in);
  }

  /** The classes of each source, in order. Fails if there is no compiler. */
  public List<SourceClasses> compile(Job job) throws IOException {
    Map<Path, Version> current = new HashMap<>();
    Map<ClassFile, Optional<ClassShape>> shapes = new HashMap<>();
    for (NamedClass type : job.fixed()) {
      Optional<ClassShape> known = fixedShapes.get(type.file());
      shapes.put(type.file(), known != null ? known : Optional.ofNullable(ClassShape.of(type)));
    }
    fixedShapes = shapes;
    for (Source source : job.sources()) {
      startingPoint(source, job).ifPresent(version -> current.put(source.path(), version));
    }
    for (int pass = 0; pass < MAX_PASSES; pass++) {
      List<Source> stale = staleSources(job, current);
      if (stale.isEmpty()) {
        break;
      }
      boolean lastPass = pass == MAX_PASSES - 1;
      compile(
          lastPass
              ? job.sources().stream()
                  .filter(source -> !job.prebuilt().containsKey(source.path()))
                  .toList()
              : stale,
          job,
          current);
    }
    store.retain(current.keySet());
    lastGood.keySet().retainAll(current.keySet());
    latest = current;
    List<SourceClasses> results = new ArrayList<>();
    for (Source source : job.sources()) {
      Version now = Objects.requireNonNull(current.get(source.path()));
      if (now.compiled().errors().isEmpty() && job.keepLastGood()) {
        lastGood.put(source.path(), now);
      }
      Version used = effective(now, job);
      List<InputError> errors =
          now.compiled().errors().stream()
              .map(error -> new InputError(source.path().toString(), error.line(), error.cause()))
              .toList();
      results.add(
          new SourceClasses(
              used.source(),
              used.classes(),
              errors,
              used.compiled().skipped(),
              used.compiled().stubs().keySet()));
    }
    return results;
  }

  /** The best guess at a file's classes: of this text if known, else of its previous one. */
  private Optional<Version> startingPoint(Source source, Job job) {
    Version previous = latest.get(source.path());
    Map<String, byte[]> prebuilt = job.prebuilt().get(source.path());
    if (prebuilt != null) {
      boolean same =
          previous != null
              && previous.source().equals(source)
              && previous.compiled().classes().equals(prebuilt);
      return same
          ? Optional.ofNullable(previous)
          : Optional.of(
              Version.of(
                  source, Compiled.of(source, prebuilt, Map.of(), List.of(), List.of(), false)));
    }
    Optional<CompiledStore.Entry> known =
        store.find(source).stream().findFirst().or(() -> store.newest(source.path()));
    return known.map(entry -> versionOf(source, entry.compiled));
  }

  private Version versionOf(Source source, Compiled compiled) {
    Version previous = latest.get(source.path());
    boolean same =
        previous != null
            && previous.source().equals(source)
            && previous.compiled().classes() == compiled.classes();
    return previous != null && same ? previous : Version.of(source, compiled);
  }

  /** Finds the files to compile next. Stored results that fit are taken instead. */
  private List<Source> staleSources(Job job, Map<Path, Version> current) {
    List<Source> edited =
        job.sources().stream()
            .filter(
                source ->
                    !job.prebuilt().containsKey(source.path()) && store.find(source).isEmpty())
            .toList();
    // What an edit means for other files is known only once it is compiled.
    if (!edited.isEmpty()) {
      return edited;
    }
    List<Source> stale = new ArrayList<>();
    for (int attempt = 0; attempt < MAX_PASSES; attempt++) {
      World world = world(job, current);
      stale.clear();
      boolean swapped = false;
      for (Source source : job.sources()) {
        if (job.prebuilt().containsKey(source.path())) {
          continue;
        }
        Optional<CompiledStore.Entry> fitting =
            store.find(source).stream().filter(entry -> entry.isValidIn(world)).findFirst();
        if (fitting.isEmpty()) {
          stale.add(source);
        } else if (Objects.requireNonNull(current.get(source.path())).compiled().classes()
            != fitting.get().compiled.classes()) {
          store.put(source.path(), fitting.get());
          current.put(source.path(), versionOf(source, fitting.get().compiled));
          swapped = true;
        } else {
          store.put(source.path(), fitting.get());
        }
      }
      if (!swapped) {
        break;
      }
    }
    return stale;
  }

  private void compile(List<Source> sources, Job job, Map<Path, Version> current)
      throws IOException {
    job.progress().stage("Compiling " + Messages.count(sources.size(), "file"));
    if (javac == null) {
      javac = Javac.open();
    }
    sources.forEach(source -> current.remove(source.path()));
    Batch batch = new Batch(javac, context(job, current), job.progress());
    List<Compiled> results = onLargeStack(() -> batch.compile(sources));
    compiledFiles += sources.size();
    for (int i = 0; i < sources.size(); i++) {
      current.put(sources.get(i).path(), Version.of(sources.get(i), results.get(i)));
    }
    World world = world(job, current);
    for (int i = 0; i < sources.size(); i++) {
      store.put(sources.get(i).path(), new CompiledStore.Entry(results.get(i), world));
    }
  }

  private Batch.Context context(Job job, Map<Path, Version> current) {
    Batch.Context context =
        new Batch.Context(
            job.classPath(),
            new HashMap<>(),
            new HashMap<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashMap<>());
    if (job.keepLastGood()) {
      lastGood.forEach(
          (path, version) -> context.lastGood().put(path, version.compiled().classes()));
    }
    job.fixed().forEach(type -> context.classes().putIfAbsent(type.name(), type.bytes()));
    for (Version version : current.values()) {
      Compiled compiled = effective(version, job).compiled();
      context.classes().putAll(compiled.classes());
      if (compiled.lacksMembers()) {
        context.incomplete().addAll(compiled.summary().internalNames());
      }
      compiled.stubs().forEach((name, stub) -> context.stubs().merge(name, stub, Stub::merge));
      if (compiled.classes().isEmpty()) {
        context.unavailable().addAll(compiled.summary().internalNames());
      }
    }
    for (Source source : job.sources()) {
      if (source.summary().usesLombok() && !job.prebuilt().containsKey(source.path())) {
        context.incomplete().addAll(source.summary().internalNames());
      }
    }
    return context;
  }

  private World world(Job job, Map<Path, Version> current) {
    World world = new World(job.classPath().stamp());
    Map<String, Stub> stubs = new HashMap<>();
    for (Version version : current.values()) {
      Compiled compiled = effective(version, job).compiled();
      compiled.shapes().forEach(world::add);
      compiled.stubs().forEach((name, stub) -> stubs.merge(name, stub, Stub::merge));
      if (compiled.classes().isEmpty()) {
        compiled.summary().internalNames().forEach(name -> world.add(marker(name, "unavailable")));
      }
    }
    fixedShapes.values().forEach(shape -> shape.ifPresent(world::add));
    stubs.forEach(
        (name, stub) ->
            world.add(
                marker(
                    name, stub.kind().name() + stub.closeable() + new TreeMap<>(stub.elements()))));
    return world;
  }

  private static ClassShape marker(String name, String state) {
    return new ClassShape(name, List.of(), Hashes.of(name + state), Map.of());
  }

  private Version effective(Version version, Job job) {
    boolean broken = job.keepLastGood() && !version.compiled().errors().isEmpty();
    return broken ? lastGood.getOrDefault(version.source().path(), version) : version;
  }

  private static <T> T onLargeStack(Supplier<T> work) {
    Executor thread = task -> new Thread(null, task, "racelint-compile", STACK_BYTES).start();
    try {
      return CompletableFuture.supplyAsync(work, thread).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
