package dev.racelint.analysis.engine;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.ClassMemo;
import dev.racelint.analysis.index.ClassScanner;
import dev.racelint.analysis.index.Hierarchy;
import dev.racelint.analysis.index.JdkClasses;
import dev.racelint.analysis.index.Program;
import dev.racelint.analysis.index.Usage;
import dev.racelint.analysis.index.Workers;
import dev.racelint.analysis.library.Library;
import dev.racelint.analysis.lift.Lifter;
import dev.racelint.analysis.roots.Habits;
import dev.racelint.analysis.roots.Root;
import dev.racelint.analysis.roots.RootFinder;
import dev.racelint.api.ClassFile;
import dev.racelint.api.Dependencies;
import dev.racelint.api.Options;
import dev.racelint.api.Progress;
import dev.racelint.api.Report;
import dev.racelint.api.Skipped;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The analysis as a whole, with what it remembers from one run to the next. Not thread-safe. */
public final class Engine {
  /** A few seconds of work. */
  public static final long STEPS_PER_ROOT = 1_600_000;

  private final long stepsPerRoot;
  private final JdkClasses jdk = new JdkClasses();
  private final Lifter lifter = new Lifter();
  private final ClassCache applicationClasses = new ClassCache(ClassInfo.Origin.APPLICATION);
  private final ClassCache dependencyClasses = new ClassCache(ClassInfo.Origin.DEPENDENCY);

  /** By the digest of the root and the options. */
  private final Map<Long, RootResult> results = new ConcurrentHashMap<>();

  private ClassMemo<Habits> habits = new ClassMemo<>();
  private @Nullable Library library;
  private long optionsDigest;

  public Engine(long stepsPerRoot) {
    this.stepsPerRoot = stepsPerRoot;
  }

  public byte[] snapshot() {
    return Snapshot.write(new TreeMap<>(results));
  }

  public void restore(byte[] snapshot) {
    results.putAll(Snapshot.read(snapshot));
  }

  public Report analyze(
      List<ClassFile> files, Dependencies dependencies, Options options, Progress progress) {
    ReportBuilder report = new ReportBuilder();
    Hierarchy hierarchy =
        new Hierarchy(index(files, report), name -> dependency(dependencies, name), jdk);
    Program program = new Program(hierarchy, library(options));
    Usage usage = new Usage(program);
    List<Root> roots = RootFinder.find(program, usage, options.entryPoints(), habits);
    RootAnalysis analysis = new RootAnalysis(program, lifter, stepsPerRoot, progress::isCancelled);
    Set<Long> keys = ConcurrentHashMap.newKeySet();
    long salt = optionsDigest;
    AtomicInteger done = new AtomicInteger();
    // The largest go first, so that no core is left alone with one at the end.
    List<Root> bySize = new ArrayList<>(roots);
    bySize.sort(Comparator.comparingInt(root -> -size(root, hierarchy)));
    List<RootResult> outcomes =
        Workers.map(
            bySize,
            root -> {
              if (progress.isCancelled()) {
                throw new CancellationException();
              }
              long key = root.digest() ^ salt;
              RootResult known = results.get(key);
              RootResult result =
                  known != null && known.isCurrent(hierarchy) ? known : analysis.analyze(root);
              results.put(key, result);
              keys.add(key);
              progress.rootsDone(done.incrementAndGet(), roots.size());
              return result;
            });
    IdentityHashMap<Root, RootResult> byRoot = new IdentityHashMap<>();
    for (int i = 0; i < bySize.size(); i++) {
      byRoot.put(bySize.get(i), outcomes.get(i));
    }
    roots.forEach(root -> report.add(root, Objects.requireNonNull(byRoot.get(root))));
    results.keySet().retainAll(keys);
    applicationClasses.sweep();
    dependencyClasses.sweep();
    lifter.retain(info -> applicationClasses.keeps(info) || dependencyClasses.keeps(info));
    return report.build(hierarchy.applicationClasses(), roots.size(), usage.missingClasses());
  }

  private Map<String, ClassInfo> index(List<ClassFile> files, ReportBuilder report) {
    record Scan(@Nullable ClassInfo info, String problem) {}
    List<Scan> scans =
        Workers.map(
            files,
            file -> {
              try {
                return new Scan(applicationClasses.scan(file.bytes()), "");
              } catch (IllegalArgumentException e) {
                return new Scan(null, String.valueOf(e.getMessage()));
              }
            });
    Map<String, ClassInfo> classes = new HashMap<>();
    for (int i = 0; i < files.size(); i++) {
      ClassInfo info = scans.get(i).info;
      if (info == null) {
        report.skip(new Skipped(Skipped.Kind.CLASS, files.get(i).origin(), scans.get(i).problem));
      } else if (!info.is(Opcodes.ACC_MODULE)) {
        classes.putIfAbsent(info.name(), info);
      }
    }
    return classes;
  }

  /** A damaged dependency is as good as a missing one, and is listed with those. */
  private Optional<ClassInfo> dependency(Dependencies dependencies, String name) {
    Optional<byte[]> bytes = dependencies.find(name);
    try {
      return bytes.map(dependencyClasses::scan).filter(info -> info.name().equals(name));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private Library library(Options options) {
    String rows = new TreeMap<>(options.types()) + "\n" + new TreeMap<>(options.methods());
    long digest = ClassScanner.hash(rows.getBytes(StandardCharsets.UTF_8));
    if (library == null || digest != optionsDigest) {
      library = new Library(options.types(), options.methods());
      optionsDigest = digest;
      habits = new ClassMemo<>();
    }
    return library;
  }

  private static int size(Root root, Hierarchy hierarchy) {
    ClassInfo info = hierarchy.applicationClass(root.className());
    return root.entries().size() + (info == null ? 0 : 4 * hierarchy.nestedIn(info).size());
  }
}
