package dev.racelint.workspace.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.racelint.workspace.CheckProgress;
import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.ClassPath;
import dev.racelint.workspace.repair.Draft;
import dev.racelint.workspace.repair.MissingImports;
import dev.racelint.workspace.repair.Placeholders;
import dev.racelint.workspace.repair.Repairs;
import dev.racelint.workspace.repair.Stub;
import dev.racelint.workspace.repair.StubClasses;
import dev.racelint.workspace.repair.Surroundings;
import dev.racelint.workspace.repair.TypeUses;
import dev.racelint.workspace.source.Outline;
import dev.racelint.workspace.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;

/** Compiles some sources against the classes of the rest, repairing them round by round. */
final class Batch implements Surroundings {
  private static final int REPAIR_ROUNDS = 12;
  private static final int MAX_ROUNDS = 18;

  private final Javac javac;
  private final Context context;
  private final CheckProgress progress;
  private final Placeholders placeholders = new Placeholders();
  private final List<Draft> drafts = new ArrayList<>();
  private final Set<Draft> pending = new LinkedHashSet<>();
  private final Map<Draft, Integer> rounds = new HashMap<>();
  private final Map<Draft, Map<String, byte[]>> output = new HashMap<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> packages = new HashSet<>();
  private final Map<String, Stub> stubs = new HashMap<>();

  private final Map<String, String> headers = new HashMap<>();

  /**
   * What the other files contribute.
   *
   * @param unavailable top-level classes of files that gave no classes
   * @param incomplete top-level classes that lack members: those that Lombok adds, or some left out
   * @param lastGood the classes that stand in for a file if it turns out broken
   */
  record Context(
      ClassPath classPath,
      Map<String, byte[]> classes,
      Map<String, Stub> stubs,
      Set<String> unavailable,
      Set<String> incomplete,
      Map<Path, Map<String, byte[]>> lastGood) {}

  Batch(Javac javac, Context context, CheckProgress progress) {
    this.javac = javac;
    this.context = context;
    this.progress = progress;
  }

  /** The result for each source, in order. */
  List<Compiled> compile(List<Source> sources) {
    for (Source source : sources) {
      drafts.add(new Draft(source));
      declared.addAll(source.summary().internalNames());
    }
    pending.addAll(drafts);
    declared.forEach(name -> packages.add(ClassBytes.packageOf(name)));
    context.classes().keySet().forEach(name -> packages.add(ClassBytes.packageOf(name)));
    repairImports();
    // Failing files are retried alone, unless class files are about: the compiler cannot follow
    // those to the nested classes of a source that it was not given.
    boolean retryAlone = context.classes().isEmpty();
    Set<Draft> failing = likelyToFail();
    while (!pending.isEmpty()) {
      failing = round(List.copyOf(failing.isEmpty() || !retryAlone ? pending : failing));
      if (dropAbandoned()) {
        repairImports();
      }
      failing.retainAll(pending);
      retryAlone &= context.classes().isEmpty();
    }
    return drafts.stream()
        .map(draft -> Compiled.of(draft, output.getOrDefault(draft, Map.of())))
        .toList();
  }

  /** A few files with missing imports are best repaired before they spoil a round of all files. */
  private Set<Draft> likelyToFail() {
    Set<Draft> suspects = new LinkedHashSet<>(pending);
    suspects.removeIf(draft -> !draft.needsMoreThanAnnotations());
    return suspects.size() * 4 <= pending.size() ? suspects : new LinkedHashSet<>();
  }

  private void repairImports() {
    List<Draft> affected =
        pending.stream().filter(draft -> MissingImports.repair(draft, this)).toList();
    if (affected.isEmpty()) {
      return;
    }
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    MemoryFiles files = javac.files(context.classPath());
    JavacTask task = javac.task(files, affected, List.of(), diagnostics);
    try {
      Iterable<? extends CompilationUnitTree> units = task.parse();
      Set<Draft> unparsable = new HashSet<>();
      diagnostics.getDiagnostics().stream()
          .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
          .forEach(error -> unparsable.add(files.draftOf(error.getSource())));
      for (CompilationUnitTree unit : units) {
        Draft draft = files.draftOf(unit.getSourceFile());
        if (draft != null && !unparsable.contains(draft)) {
          TypeUses.repairImported(draft, unit, Trees.instance(task).getSourcePositions());
        }
      }
    } catch (IOException | IllegalStateException ignored) {
      // The first round meets the same failure, and knows which file to blame.
    }
  }

  /** Compiles some of the pending files and returns those that need another round. */
  private Set<Draft> round(List<Draft> targets) {
    mergeStubs();
    MemoryFiles files = javac.files(context.classPath());
    if (drafts.stream().anyMatch(Draft::isEdited)) {
      files.addClasses(placeholders.classes());
    }
    files.addClasses(StubClasses.generate(stubs));
    files.addClasses(context.classes());
    Set<Draft> others = new LinkedHashSet<>(pending);
    targets.forEach(others::remove);
    others.forEach(
        draft ->
            files.addDeclarations(
                draft, headers.computeIfAbsent(draft.text(), Outline::withoutBodies)));
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    Round round =
        new Round(
            javac.task(files, targets, pending, diagnostics),
            files,
            diagnostics,
            progress,
            this::repair);
    if (round.run(targets)) {
      if (others.isEmpty()) {
        targets.forEach(draft -> finish(draft, files.outputOf(draft)));
      }
      return new LinkedHashSet<>();
    }
    round
        .errors()
        .forEach(
            (draft, errors) -> {
              if (rounds.merge(draft, 1, Integer::sum) > MAX_ROUNDS) {
                draft.addError(errors.get(0));
                draft.abandon();
              }
            });
    return new LinkedHashSet<>(round.errors().keySet());
  }

  private void repair(Round round) {
    Map<Draft, Repairs> rest = new LinkedHashMap<>();
    round
        .errors()
        .forEach(
            (draft, errors) -> {
              Repairs repairs =
                  new Repairs(draft, round.unitOf(draft), errors, round.task(), this, placeholders);
              guarded(
                  draft,
                  errors,
                  () -> {
                    if (!repairs.repairTypes()) {
                      rest.put(draft, repairs);
                    }
                  });
            });
    boolean newStubs = rest.size() < round.errors().size();
    rest.forEach(
        (draft, repairs) -> {
          boolean late = rounds.getOrDefault(draft, 0) >= REPAIR_ROUNDS || draft.hasRepairFailed();
          Repairs.Effort effort =
              late ? Repairs.Effort.OMIT : newStubs ? Repairs.Effort.WAIT : Repairs.Effort.REPAIR;
          guarded(
              draft,
              round.errors().getOrDefault(draft, List.of()),
              () -> repairs.repairUses(effort));
        });
  }

  /** The compiler's model of broken code is unreliable; a failure in it costs only that file. */
  private static void guarded(Draft draft, List<Diagnostic<?>> errors, Runnable repair) {
    try {
      repair.run();
    } catch (RuntimeException | AssertionError e) {
      draft.addError(errors.get(0));
      draft.abandon();
    }
  }

  private void finish(Draft draft, Map<String, byte[]> classes) {
    Map<String, byte[]> restored = new TreeMap<>();
    classes.forEach(
        (name, bytes) ->
            restored.put(name, draft.isEdited() ? placeholders.restore(bytes) : bytes));
    output.put(draft, restored);

    pending.remove(draft);
  }

  private boolean dropAbandoned() {
    for (Draft draft : pending) {
      if (draft.lacksMembers()) {
        context.incomplete().addAll(draft.source().summary().internalNames());
      }
      Map<String, byte[]> lastGood = context.lastGood().get(draft.source().path());
      if (lastGood != null && !draft.errors().isEmpty()) {
        draft.abandon();
        context.classes().putAll(lastGood);
      }
      if (draft.isAbandoned()) {
        List<String> names = draft.source().summary().internalNames();
        names.forEach(declared::remove);
        context.unavailable().addAll(lastGood == null ? names : List.of());
      }
    }
    return pending.removeIf(Draft::isAbandoned);
  }

  private void mergeStubs() {
    stubs.clear();
    stubs.putAll(context.stubs());
    drafts.forEach(
        draft -> draft.stubs().forEach((name, stub) -> stubs.merge(name, stub, Stub::merge)));
    stubs.keySet().removeIf(name -> hasClass(name) || declared.contains(ClassBytes.topLevel(name)));
  }

  @Override
  public boolean hasClass(String name) {
    return declared.contains(name)
        || context.classes().containsKey(name)
        || context.classPath().classesIn(ClassBytes.packageOf(name)).contains(name);
  }

  @Override
  public boolean hasPackage(String name) {
    return packages.contains(name)
        || isJdkPackage(name)
        || !context.classPath().classesIn(name).isEmpty();
  }

  @Override
  public boolean isJdkPackage(String name) {
    return javac.isJdkPackage(name);
  }

  @Override
  public boolean isStub(String name) {
    return stubs.containsKey(name);
  }

  @Override
  public boolean hasStubs() {
    return !stubs.isEmpty();
  }

  @Override
  public boolean isUnavailable(String name) {
    return context.unavailable().contains(name);
  }

  @Override
  public boolean lacksMembers(String name) {
    return context.incomplete().contains(name);
  }
}
