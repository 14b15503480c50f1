package dev.racelint.analysis.roots;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.ClassMemo;
import dev.racelint.analysis.index.Program;
import dev.racelint.analysis.index.Usage;
import dev.racelint.analysis.library.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;

/** Lists the roots of a program, in a fixed order. */
public final class RootFinder {
  /** Enough for a class, its helpers and theirs; what lies further has roots of its own. */
  private static final int CLASS_REACH = 2;

  private RootFinder() {}

  /** Finds the roots; {@code entryPoints} are the user's, as {@code a.b.Type#method}. */
  public static List<Root> find(
      Program program, Usage usage, List<String> entryPoints, ClassMemo<Habits> habits) {
    StaticState statics = new StaticState(program, usage);
    EvidenceFinder evidence = new EvidenceFinder(program, usage, statics, entryPoints, habits);
    Callers callers = new Callers(program, usage);
    EntryFinder entryFinder = new EntryFinder(program, usage, evidence, statics, callers);
    Programs programs = new Programs(program, usage, evidence);
    List<Root> roots = new ArrayList<>(programs.roots());
    for (ClassInfo info : program.hierarchy().applicationClasses()) {
      SortedMap<Evidence, String> reasons = evidence.find(info);
      // A subclass that adds no state, and touches none, has nothing that its superclass's root
      // lacks.
      boolean addsNothing =
          reasons.keySet().equals(Set.of(Evidence.INHERITED_LOCKS))
              && !entryFinder.touchesPlainState(info);
      if (reasons.isEmpty()
          || addsNothing
          || (programs.explain(info) && !isDeclared(program, info))) {
        continue;
      }
      List<Entry> entries = entryFinder.find(info, reasons);
      if (!entries.isEmpty()) {
        roots.add(
            new Root(
                info.name(),
                entries,
                reasons,
                evidence.hasOneInstance(info),
                callers.isUsedByProgram(info),
                CLASS_REACH));
      }
    }
    return roots;
  }

  /** A promise of thread safety holds for callers that the program does not have yet. */
  private static boolean isDeclared(Program program, ClassInfo info) {
    return program.isAnnotated(info, Trait.SHARED)
        || program.typeRow(info.name()).has(Trait.SHARED);
  }
}
