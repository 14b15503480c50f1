package dev.racelint.analysis.roots;

import dev.racelint.analysis.index.AnnotationUse;
import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.ClassMemo;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.Program;
import dev.racelint.analysis.index.Target;
import dev.racelint.analysis.index.Usage;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.library.TypeRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Collects the reasons to believe that threads meet in a class. */
final class EvidenceFinder {
  private static final Set<String> SYNCHRONIZED_BY_HABIT =
      Set.of("mark", "reset", "fillInStackTrace");

  private final Program program;
  private final Usage usage;
  private final StaticState statics;
  private final List<String> entryPoints;
  private final ClassMemo<Habits> habits;

  EvidenceFinder(
      Program program,
      Usage usage,
      StaticState statics,
      List<String> entryPoints,
      ClassMemo<Habits> habits) {
    this.habits = habits;
    this.program = program;
    this.usage = usage;
    this.statics = statics;
    this.entryPoints = entryPoints;
  }

  SortedMap<Evidence, String> find(ClassInfo info) {
    SortedMap<Evidence, String> found = new TreeMap<>();
    if (hasTrait(info, Trait.GENERATED)) {
      return found;
    }
    String name = "`" + Types.simpleName(info.name()) + "`";
    BiConsumer<Evidence, @Nullable String> note =
        (kind, clause) -> {
          if (clause != null) {
            found.put(kind, name + " " + clause);
          }
        };
    if (!info.isInterface()) {
      note.accept(Evidence.DECLARED, declared(info));
      if (!isConfined(info)) {
        note.accept(Evidence.FRAMEWORK, framework(info));
        note.accept(Evidence.SINGLETON, singleton(info));
        note.accept(Evidence.LOCKS, locks(info) ? "uses locks" : null);
        note.accept(Evidence.VOLATILES, volatiles(info));
        note.accept(Evidence.CONCURRENT_FIELDS, concurrentFields(info, false));
        note.accept(Evidence.ATOMIC_FIELDS, concurrentFields(info, true));
        note.accept(Evidence.INHERITED_LOCKS, inheritedLocks(info));
      }
      note.accept(Evidence.THREADS, threads(info));
    }
    note.accept(Evidence.GUARDS, touchesGuardedField(info) ? "uses `@GuardedBy`" : null);
    note.accept(Evidence.STATICS, statics.of(info).isEmpty() ? null : "has static state");
    return found;
  }

  boolean isCalledByFramework(ClassInfo info) {
    return framework(info) != null || !namedEntryPoints(info).isEmpty();
  }

  /** The names of the class's methods that the settings list as entry points. */
  Set<String> namedEntryPoints(ClassInfo info) {
    Set<String> names = new TreeSet<>();
    for (String entryPoint : entryPoints) {
      String prefix = Types.binaryName(info.name()) + "#";
      if (entryPoint.startsWith(prefix)) {
        names.add(entryPoint.substring(prefix.length()));
      }
    }
    return names;
  }

  /** Whether all its instances are made by the class itself, for a static field. */
  boolean hasOneInstance(ClassInfo info) {
    return singleton(info) != null || framework(info) != null;
  }

  private boolean hasTrait(ClassInfo info, Trait trait) {
    return program.isAnnotated(info, trait) || program.typeRow(info.name()).has(trait);
  }

  private boolean isConfined(ClassInfo info) {
    AnnotationUse scope = program.annotation(info, Trait.SCOPE);
    return hasTrait(info, Trait.CONFINED)
        || (scope != null
            && !scope.values().stream()
                .allMatch(name -> name.endsWith("singleton") || name.endsWith("application")))
        || info.name().endsWith("Builder");
  }

  private @Nullable String declared(ClassInfo info) {
    if (program.typeRow(info.name()).has(Trait.SHARED) || !namedEntryPoints(info).isEmpty()) {
      return "is declared shared in the settings";
    }
    for (String type : program.hierarchy().ancestry(info.name()).types()) {
      ClassInfo ancestor = program.hierarchy().find(type);
      if (ancestor == null) {
        continue;
      }
      if (program.isAnnotated(ancestor, Trait.CONFINED)) {
        return null;
      }
      AnnotationUse shared = program.annotation(ancestor, Trait.SHARED);
      if (shared != null) {
        String through = ancestor == info ? "" : "a `" + Types.simpleName(type) + "`, which is ";
        return "is " + through + "annotated " + spelled(shared);
      }
    }
    for (MethodInfo method : info.methods()) {
      AnnotationUse shared = program.annotation(method, Trait.SHARED);
      AnnotationUse use = shared != null ? shared : program.annotation(method, Trait.BACKGROUND);
      if (use != null) {
        return "has the " + spelled(use) + " method `" + method.name() + "`";
      }
    }
    return null;
  }

  private @Nullable String framework(ClassInfo info) {
    AnnotationUse singleton = program.annotation(info, Trait.SINGLETON);
    if (singleton != null) {
      return "is a " + spelled(singleton) + ", so one instance serves every thread";
    }
    for (String type : program.hierarchy().ancestry(info.name()).types()) {
      TypeRow row = program.library().typeRow(type);
      if (row != null && row.has(Trait.SINGLETON)) {
        return "is a `" + Types.simpleName(type) + "`, so one instance serves every thread";
      }
    }
    return null;
  }

  private @Nullable String singleton(ClassInfo info) {
    List<Usage.Site> creations = new ArrayList<>();
    for (MethodInfo constructor : info.methods("<init>")) {
      if (!constructor.isPrivate() && !constructor.isSynthetic()) {
        return null;
      }
      for (Usage.Site site : usage.directCallers(constructor)) {
        if (!site.in().isConstructor()) {
          creations.add(site);
        }
      }
    }
    if (creations.size() != 1) {
      return null;
    }
    for (MethodInfo.FieldUse use : creations.get(0).in().fieldUses()) {
      FieldInfo field = use.write() ? program.field(use.field()) : null;
      if (field != null
          && field.isStatic()
          && info.name().equals(Types.referenceType(field.ref().descriptor()))) {
        return "has one instance, in the static field `" + field.name() + "`";
      }
    }
    return null;
  }

  /** Locks that guard only statics say nothing about instances. */
  private boolean locks(ClassInfo info) {
    return withInnerClasses(info).stream().anyMatch(part -> habitsOf(part).locks());
  }

  private Habits habitsOf(ClassInfo part) {
    return habits.get(program, part, info -> new Habits(locksItself(info), threadsItself(info)));
  }

  private boolean locksItself(ClassInfo part) {
    for (MethodInfo method : part.methods()) {
      if (!method.isStatic() && !method.isConstructor() && locksInstanceState(method)) {
        return true;
      }
    }
    return false;
  }

  private boolean locksInstanceState(MethodInfo method) {
    if (method.isSynchronized()) {
      // These are synchronized in the JDK, and overriding them often copies that without meaning.
      return !SYNCHRONIZED_BY_HABIT.contains(method.name()) || usage.overridden(method).isEmpty();
    }
    return method.locks()
        ? !locksOnlyStatics(method)
        : method.calls().stream().anyMatch(this::takesLock);
  }

  /** Whether the callee is a lock by the tables, or a wrapper that returns with one held. */
  private boolean takesLock(MethodInfo.CallUse call) {
    if (program.hierarchy().applicationClass(call.target().owner()) == null
        && call.target().owner().startsWith("java/")) {
      return false;
    }
    Target target = program.target(call.target());
    MethodInfo code = target.method();
    if (code == null) {
      return target.effects() != null && target.effects().equals("lock this");
    }
    return code.locks()
        && code.calls().stream().anyMatch(inner -> inner.target().name().startsWith("lock"))
        && code.calls().stream().noneMatch(inner -> inner.target().name().startsWith("unlock"));
  }

  private boolean locksOnlyStatics(MethodInfo method) {
    boolean any = false;
    for (MethodInfo.FieldUse use : method.fieldUses()) {
      FieldInfo field = use.locked() ? program.field(use.field()) : null;
      if (field != null && !field.isStatic()) {
        return false;
      }
      any |= field != null && field.owner() == method.owner();
    }
    return any;
  }

  private @Nullable String inheritedLocks(ClassInfo info) {
    for (String type : program.hierarchy().ancestry(info.name()).types()) {
      ClassInfo ancestor = program.hierarchy().applicationClass(type);
      if (ancestor != null
          && ancestor != info
          && !Types.isPlatformFor(type, info.name())
          && !ancestor.isInterface()
          && locks(ancestor)) {
        return "extends `" + Types.simpleName(type) + "`, which uses locks";
      }
    }
    return null;
  }

  private static @Nullable String volatiles(ClassInfo info) {
    for (FieldInfo field : info.fields()) {
      if (field.isVolatile() && !field.isStatic() && !field.isCompilerMade()) {
        return "has the volatile field `" + field.name() + "`";
      }
    }
    return null;
  }

  private @Nullable String concurrentFields(ClassInfo info, boolean atomic) {
    for (FieldInfo field : info.fields()) {
      String type = Types.trackedType(field.ref().descriptor());
      if (type != null && !field.isStatic() && !field.isSynthetic() && isConcurrent(type, atomic)) {
        return holds(type);
      }
    }
    for (MethodInfo constructor : info.methods("<init>")) {
      for (MethodInfo.CallUse call : constructor.calls()) {
        MethodRef target = call.target();
        if (target.isConstructor() && isConcurrent(target.owner(), atomic)) {
          return holds(target.owner());
        }
        if (!atomic
            && target.owner().equals("java/util/Collections")
            && target.name().startsWith("synchronized")) {
          return "holds a synchronized collection";
        }
      }
    }
    return null;
  }

  private boolean isConcurrent(String type, boolean atomic) {
    return atomic == type.startsWith("java/util/concurrent/atomic/Atomic")
        && program.typeRow(type).has(Trait.CONCURRENT);
  }

  private @Nullable String threads(ClassInfo info) {
    if (isOwnThread(info)) {
      return "runs as a thread";
    }
    for (ClassInfo part : withInnerClasses(info)) {
      String clause = habitsOf(part).threads();
      if (clause != null) {
        return clause;
      }
    }
    return null;
  }

  private @Nullable String threadsItself(ClassInfo part) {
    for (MethodInfo method : part.methods()) {
      if (program.isAnnotated(method, Trait.SCHEDULED)) {
        return "has the scheduled method `" + method.name() + "`";
      }
      if (program.isAnnotated(method, Trait.EVENT_THREAD)) {
        return "has methods that are confined to the event thread";
      }
      for (MethodInfo.CallUse call : method.calls()) {
        if (spawns(call.target())) {
          return "runs code on other threads";
        }
      }
    }
    return null;
  }

  /** A nested thread that is not public is seen, with its start, from the enclosing class. */
  boolean isOwnThread(ClassInfo info) {
    return (info.isPublic() || !info.isNested())
        && info.method("run", "()V") != null
        && program.hierarchy().isSubtype(info.name(), "java/lang/Runnable");
  }

  private boolean spawns(MethodRef call) {
    if (call.name().startsWith("get") || call.name().equals("append")) {
      return false;
    }
    if (call.name().startsWith("parallel") && call.owner().startsWith("java/util")) {
      return true;
    }
    String effects = program.target(call).effects();
    return effects != null && effects.contains("{");
  }

  private boolean touchesGuardedField(ClassInfo info) {
    for (ClassInfo used : usage.uses(info)) {
      for (FieldInfo field : used.fields()) {
        if (!field.annotations().isEmpty() && program.isAnnotated(field, Trait.GUARDED_BY)) {
          if (used == info
              || usage.accessors(field).stream().anyMatch(site -> site.in().owner() == info)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** The class and those inside it that can reach its instance. */
  private List<ClassInfo> withInnerClasses(ClassInfo info) {
    List<ClassInfo> parts = new ArrayList<>(List.of(info));
    for (ClassInfo nested : program.hierarchy().nestedIn(info)) {
      if (nested.fields().stream().anyMatch(field -> field.name().startsWith("this$"))) {
        parts.add(nested);
      }
    }
    return parts;
  }

  private static String spelled(AnnotationUse use) {
    return "`@" + Types.simpleName(use.type()) + "`";
  }

  private static String holds(String type) {
    return "has a field of type `" + Types.simpleName(type) + "`";
  }
}
