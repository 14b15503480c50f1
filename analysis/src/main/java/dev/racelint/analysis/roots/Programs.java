package dev.racelint.analysis.roots;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.Program;
import dev.racelint.analysis.index.Usage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Finds the {@code main} methods, and the classes that nothing but small programs use. */
final class Programs {
  /** Larger programs wire themselves up in ways that points-to does not follow. */
  private static final int LARGEST_CLOSED_PROGRAM = 60;

  private static final int WHOLE_PROGRAM_REACH = 12;
  private static final int LARGE_PROGRAM_REACH = 1;

  private final Usage usage;
  private final EvidenceFinder evidence;
  private final List<Root> roots = new ArrayList<>();
  private final Set<ClassInfo> closed = new HashSet<>();

  Programs(Program program, Usage usage, EvidenceFinder evidence) {
    this.usage = usage;
    this.evidence = evidence;
    for (ClassInfo info : program.hierarchy().applicationClasses()) {
      info.methods("main").stream().filter(MethodInfo::isMain).findFirst().ifPresent(this::add);
    }
    Deque<ClassInfo> open = new ArrayDeque<>();
    for (ClassInfo info : closed) {
      if (!closed.containsAll(usage.users(info)) || offersUnusedApi(info)) {
        open.add(info);
      }
    }
    while (!open.isEmpty()) {
      ClassInfo info = open.remove();
      if (closed.remove(info)) {
        open.addAll(usage.uses(info));
      }
    }
  }

  List<Root> roots() {
    return roots;
  }

  /** Whether the programs show every use of the class, so that none has to be imagined. */
  boolean explain(ClassInfo info) {
    return closed.contains(info);
  }

  private void add(MethodInfo main) {
    Set<ClassInfo> used = usedFrom(main.owner());
    boolean small = used.size() <= LARGEST_CLOSED_PROGRAM;
    if (small) {
      closed.addAll(used);
    }
    List<Entry> entries = new ArrayList<>();
    MethodInfo constructor = main.owner().method("<init>", "()V");
    if (!main.isStatic() && constructor != null) {
      entries.add(Entry.of(constructor, Entry.Role.SETUP));
    }
    entries.add(Entry.of(main, Entry.Role.MAIN));
    roots.add(
        new Root(
            main.owner().name(),
            entries,
            new TreeMap<>(Map.of(Evidence.PROGRAM, "")),
            true,
            true,
            small ? WHOLE_PROGRAM_REACH : LARGE_PROGRAM_REACH));
  }

  private Set<ClassInfo> usedFrom(ClassInfo main) {
    Set<ClassInfo> used = new HashSet<>(List.of(main));
    Deque<ClassInfo> pending = new ArrayDeque<>(used);
    while (!pending.isEmpty() && used.size() <= LARGEST_CLOSED_PROGRAM) {
      for (ClassInfo next : usage.uses(pending.remove())) {
        if (used.add(next)) {
          pending.add(next);
        }
      }
    }
    return used;
  }

  /** A library class with a demonstration {@code main}, or one that a framework calls. */
  private boolean offersUnusedApi(ClassInfo info) {
    if (evidence.isCalledByFramework(info)) {
      return true;
    }
    return info.isPublic()
        && !info.isNested()
        && info.methods().stream()
            .anyMatch(
                method ->
                    method.isPublic()
                        && !method.isMain()
                        && !method.isConstructor()
                        && !method.isSynthetic()
                        && !method.fieldUses().isEmpty()
                        && usage.directCallers(method).isEmpty()
                        && usage.overridden(method).isEmpty());
  }
}
