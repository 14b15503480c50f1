package dev.racelint.analysis.roots;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.ClassMemo;
import dev.racelint.analysis.index.Program;
import dev.racelint.analysis.index.Usage;
import dev.racelint.analysis.index.Workers;
import dev.racelint.analysis.library.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;

/** Lists the roots of a program, in a fixed order. */
public final class RootFinder {
  /** Enough for a class, its helpers and theirs; what lies further has roots of its own. */
  private static final int CLASS_REACH = 2;

  private final Program program;
  private final EvidenceFinder evidence;
  private final Callers callers;
  private final EntryFinder entryFinder;
  private final Programs programs;

  private RootFinder(
      Program program, Usage usage, List<String> entryPoints, ClassMemo<Habits> habits) {
    this.program = program;
    StaticState statics = new StaticState(program, usage);
    evidence = new EvidenceFinder(program, usage, statics, entryPoints, habits);
    callers = new Callers(program, usage);
    entryFinder = new EntryFinder(program, usage, evidence, statics, callers);
    programs = new Programs(program, usage, evidence);
  }

  /** Finds the roots; {@code entryPoints} are the user's, as {@code a.b.Type#method}. */
  public static List<Root> find(
      Program program, Usage usage, List<String> entryPoints, ClassMemo<Habits> habits) {
    RootFinder finder = new RootFinder(program, usage, entryPoints, habits);
    List<Root> roots = new ArrayList<>(finder.programs.roots());
    List<ClassInfo> classes = List.copyOf(program.hierarchy().applicationClasses());
    Workers.map(classes, finder::rootOf).forEach(root -> root.ifPresent(roots::add));
    return roots;
  }

  private Optional<Root> rootOf(ClassInfo info) {
    SortedMap<Evidence, String> reasons = evidence.find(info);
    // A subclass that adds no state, and touches none, has nothing that its superclass's root
    // lacks.
    boolean addsNothing =
        reasons.keySet().equals(Set.of(Evidence.INHERITED_LOCKS))
            && !entryFinder.touchesPlainState(info);
    if (reasons.isEmpty() || addsNothing || (programs.explain(info) && !isDeclared(info))) {
      return Optional.empty();
    }
    List<Entry> entries = entryFinder.find(info, reasons);
    return entries.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Root(
                info.name(),
                entries,
                reasons,
                evidence.hasOneInstance(info),
                callers.isUsedByProgram(info),
                CLASS_REACH));
  }

  /** A promise of thread safety holds for callers that the program does not have yet. */
  private boolean isDeclared(ClassInfo info) {
    return program.isAnnotated(info, Trait.SHARED)
        || program.typeRow(info.name()).has(Trait.SHARED);
  }
}
