package dev.racelint.analysis.roots;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.Program;
import dev.racelint.analysis.index.Usage;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.library.Trait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Decides which methods of a class are called from outside it, and how. */
final class EntryFinder {
  private static final int MOST_FOREIGN_ENTRIES = 40;

  private static final int LARGE_BASE = 40;

  private final Program program;
  private final Usage usage;
  private final EvidenceFinder evidence;
  private final StaticState statics;
  private final Callers callers;

  EntryFinder(
      Program program, Usage usage, EvidenceFinder evidence, StaticState statics, Callers callers) {
    this.callers = callers;
    this.program = program;
    this.usage = usage;
    this.evidence = evidence;
    this.statics = statics;
  }

  List<Entry> find(ClassInfo info, SortedMap<Evidence, String> reasons) {
    Set<MethodInfo> staticUsers = staticUsers(info);
    boolean onlyStatics = reasons.firstKey() == Evidence.STATICS;
    Set<String> named = evidence.namedEntryPoints(info);
    Set<MethodInfo> own = ownAndInherited(info);
    Set<MethodInfo> involved =
        onlyStatics || !touchesPlainState(info) ? Set.of() : involvedWith(info);
    // Families of classes that only add fields to a large base would each repeat all of its work.
    involved = involved.size() > LARGE_BASE && hasOnlyAccessors(info) ? Set.of() : involved;
    List<Entry> entries = new ArrayList<>();
    for (MethodInfo method : own) {
      boolean wanted =
          onlyStatics
              ? staticUsers.contains(method)
              : method.owner() == info || involved.contains(method);
      Entry.Role role = wanted ? role(info, method, named, reasons) : null;
      // A subclass's root does not judge this class's statics, so its calls must be imagined here.
      role =
          role == null && staticUsers.contains(method) && isCalledBySubclass(info, method)
              ? Entry.Role.CALLER
              : role;
      if (role != null) {
        entries.add(entry(info, method, role));
      }
    }
    staticUsers.stream()
        .filter(method -> !own.contains(method) && !method.isClassInitializer())
        .filter(method -> !method.isMain() && isCalledFromOutside(method.owner(), method))
        .filter(method -> method.owner().isPublic() || !Callers.isInside(method.owner(), info))
        .limit(MOST_FOREIGN_ENTRIES)
        .forEach(method -> entries.add(entry(method.owner(), method, Entry.Role.CALLER)));
    return entries;
  }

  private Entry entry(ClassInfo info, MethodInfo method, Entry.Role role) {
    List<Usage.Site> sites = callers.outside(info, method);
    // A public class that takes locks itself does not count on its callers to, unless it lends them
    // its lock.
    boolean selfReliant =
        method.isPublic()
            && info.isPublic()
            && info.methods().stream().anyMatch(MethodInfo::locks)
            && info.methods().stream().noneMatch(EntryFinder::handsOutLock);
    boolean locked = !selfReliant && callers.areAllLocked(sites);

    return new Entry(
        method.ref(),
        role,
        locked || program.role(info.name(), method) == Trait.SERIALIZED,
        callers.use(info, method, sites));
  }

  private Entry.@Nullable Role role(
      ClassInfo info, MethodInfo method, Set<String> named, SortedMap<Evidence, String> reasons) {
    if (named.contains(method.name())) {
      return Entry.Role.CALLER;
    }
    if (method.isConstructor()) {
      boolean called = !method.isPrivate() || isCalledByOtherThanConstructors(method);
      return called && !method.isSynthetic() ? Entry.Role.SETUP : null;
    }
    if (method.isMain() || method.isClassInitializer() || method.isSynthetic()) {
      return null;
    }
    Trait role = program.role(info.name(), method);
    if (role == Trait.SETUP || role == Trait.TEARDOWN || is(method, "finalize")) {
      return Entry.Role.SETUP;
    } else if (role == Trait.SCHEDULED) {
      return Entry.Role.SCHEDULED;
    } else if ((role == Trait.TEST_ONLY || method.name().contains("ForTest"))
        && callers.outside(info, method).isEmpty()) {
      return null;
    } else if (!isCalledFromOutside(info, method)) {
      return null;
    }
    boolean eventThread =
        role == null
            ? program.isAnnotated(info, Trait.EVENT_THREAD)
            : role == Trait.EVENT_THREAD && !isSharedHandler(method, reasons);
    if (eventThread && !program.isAnnotated(method, Trait.SHARED)) {
      return Entry.Role.EVENT_THREAD;
    }
    boolean runs =
        is(method, "run") && program.hierarchy().isSubtype(info.name(), "java/lang/Runnable");
    return runs ? Entry.Role.RUN : Entry.Role.CALLER;
  }

  /** A handler that serves many event loops is called by all their threads. */
  private boolean isSharedHandler(MethodInfo method, SortedMap<Evidence, String> reasons) {
    return reasons.containsKey(Evidence.DECLARED)
        && !program.isAnnotated(method, Trait.EVENT_THREAD);
  }

  private boolean isCalledByOtherThanConstructors(MethodInfo constructor) {
    return usage.directCallers(constructor).stream()
        .anyMatch(site -> !site.in().isConstructor() || site.in().isSynthetic());
  }

  private boolean isCalledFromOutside(ClassInfo info, MethodInfo method) {
    if (method.isSynthetic()) {
      return false;
    }
    if (!callers.outside(info, method).isEmpty()) {
      return true;
    }
    if (method.isPrivate()) {
      return false;
    }
    boolean uncalled = usage.callers(method).isEmpty();
    if (method.isPublic()) {
      return uncalled || info.isPublic() || !usage.overridden(method).isEmpty();
    }
    if (method.is(Opcodes.ACC_PROTECTED)) {
      // A hook of a library's superclass, such as a servlet's doGet.
      return uncalled
          && (!usage.overridden(method).isEmpty()
              || !program.hierarchy().ancestry(info.name()).complete());
    }
    return uncalled && (method.isSynchronized() || !hasOtherApi(info));
  }

  private Set<MethodInfo> ownAndInherited(ClassInfo info) {
    Set<MethodInfo> methods = new LinkedHashSet<>();
    Set<String> signatures = new HashSet<>();
    for (String type : program.hierarchy().ancestry(info.name()).types()) {
      ClassInfo ancestor =
          Types.isPlatformFor(type, info.name())
              ? null
              : program.hierarchy().applicationClass(type);
      for (MethodInfo method : ancestor == null ? List.<MethodInfo>of() : ancestor.methods()) {
        boolean inherited = !method.isStatic() && !method.isConstructor() && !method.isPrivate();
        if ((ancestor == info || inherited)
            && !exposesInherited(method)
            && signatures.add(method.name() + method.ref().descriptor())
            && method.hasCode()) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  /** The methods that touch the class's static state, directly or through helpers beside them. */
  private Set<MethodInfo> staticUsers(ClassInfo info) {
    Set<MethodInfo> users = new LinkedHashSet<>();
    Deque<Usage.Site> pending = new ArrayDeque<>();
    statics.of(info).forEach(field -> pending.addAll(usage.accessors(field)));
    while (!pending.isEmpty()) {
      MethodInfo user = pending.remove().in();
      if (users.add(user)) {
        String outer = Types.outermost(user.owner().name());
        for (Usage.Site site : usage.callers(user)) {
          if (Callers.isInside(site.in().owner(), outer)) {
            pending.add(site);
          }
        }
      }
    }
    return users;
  }

  private static boolean is(MethodInfo method, String name) {
    return method.name().equals(name) && method.ref().descriptor().equals("()V");
  }

  /**
   * The inherited methods that lead to the class's own code, or to the fields that it touches. What
   * the rest do among themselves is seen from the superclass's root.
   */
  private Set<MethodInfo> involvedWith(ClassInfo info) {
    Set<String> ancestors = program.hierarchy().ancestry(info.name()).types();
    Set<MethodInfo> involved = new HashSet<>();
    Deque<MethodInfo> pending = new ArrayDeque<>();
    Consumer<Usage.Site> add =
        site -> {
          String owner = site.in().owner().name();
          if ((ancestors.contains(owner) || ancestors.contains(Types.outermost(owner)))
              && involved.add(site.in())) {
            pending.add(site.in());
          }
        };
    String base = info.superName();
    if (base == null
        || program.hierarchy().applicationClass(base) == null
        || Types.isPlatformFor(base, info.name())) {
      return involved;
    }
    for (MethodInfo method : info.methods()) {
      for (MethodInfo.FieldUse use :
          method.isConstructor() ? List.<MethodInfo.FieldUse>of() : method.fieldUses()) {
        FieldInfo field = program.field(use.field());
        if (field != null && field.owner() != info && isPlainState(field)) {
          usage.accessors(field).forEach(add);
        }
      }
      usage.overridden(method).forEach(hook -> usage.directCallers(hook).forEach(add));
    }
    while (!pending.isEmpty()) {
      usage.callers(pending.remove()).forEach(add);
    }
    return involved;
  }

  /** Whether the class's own code uses instance state that could be raced on. */
  boolean touchesPlainState(ClassInfo info) {
    for (MethodInfo method : info.methods()) {
      for (MethodInfo.FieldUse use :
          method.isConstructor() ? List.<MethodInfo.FieldUse>of() : method.fieldUses()) {
        FieldInfo field = program.field(use.field());
        if (field != null && isPlainState(field)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isPlainState(FieldInfo field) {
    String type = Types.trackedType(field.ref().descriptor());
    if (field.isStatic() || (type != null && program.typeRow(type).has(Trait.CONCURRENT))) {
      return false;
    }
    return (type != null
            && type.startsWith("java/util/")
            && !type.startsWith("java/util/concurrent/")
            && !type.startsWith("java/util/function/"))
        || (!field.isVolatile()
            && usage.accessors(field).stream()
                .anyMatch(site -> site.write() && !site.in().isConstructor()));
  }

  private static boolean hasOnlyAccessors(ClassInfo info) {
    return info.methods().stream()
        .allMatch(
            method ->
                method.isConstructor()
                    || method.isClassInitializer()
                    || (method.calls().size() <= 1 && !method.locks()));
  }

  /** The bridge that makes a public method of a package-private superclass callable. */
  private static boolean exposesInherited(MethodInfo method) {
    return method.is(Opcodes.ACC_BRIDGE)
        && method.calls().stream()
            .anyMatch(call -> call.target().descriptor().equals(method.ref().descriptor()));
  }

  private boolean isCalledBySubclass(ClassInfo info, MethodInfo method) {
    return !method.isConstructor()
        && !method.isSynthetic()
        && usage.directCallers(method).stream()
            .anyMatch(
                site ->
                    !Callers.isInside(site.in().owner(), info)
                        && !site.in().isClassInitializer()
                        && program.hierarchy().isSubtype(site.in().owner().name(), info.name()));
  }

  /** Beside methods that are public or in use, one that nothing calls is for tests. */
  private boolean hasOtherApi(ClassInfo info) {
    return info.methods().stream()
        .anyMatch(
            method ->
                !method.isConstructor()
                    && (method.isPublic() || !callers.outside(info, method).isEmpty()));
  }

  private static boolean handsOutLock(MethodInfo method) {
    return !method.isPrivate()
        && !method.isSynthetic()
        && method.ref().descriptor().startsWith("()Ljava/util/concurrent/locks/");
  }
}
