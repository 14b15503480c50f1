package dev.racelint.analysis.roots;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.Program;
import dev.racelint.analysis.index.Usage;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.library.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.Opcodes;

/** Tells what the rest of the program shows of how a class's methods are called. */
final class Callers {
  private static final int CALLER_LEVELS = 3;

  private final Program program;
  private final Usage usage;
  private final Map<ClassInfo, Boolean> used = new ConcurrentHashMap<>();

  Callers(Program program, Usage usage) {
    this.program = program;
    this.usage = usage;
  }

  boolean areAllLocked(List<Usage.Site> sites) {
    return !sites.isEmpty() && sites.stream().allMatch(site -> isLocked(site, CALLER_LEVELS));
  }

  boolean isUsedByProgram(ClassInfo info) {
    String outer = Types.outermost(info.name());
    return usage.users(info).stream()
            .anyMatch(
                user ->
                    !isInside(user, info)
                        && (info.isNested() || !isInside(user, outer))
                        && !program.hierarchy().isSubtype(user.name(), info.name()))
        || info.methods().stream()
            .anyMatch(
                method ->
                    !method.isConstructor()
                        && !usage.overridden(method).isEmpty()
                        && !outside(info, method).isEmpty());
  }

  Entry.Use use(ClassInfo info, MethodInfo method, List<Usage.Site> outside) {
    List<Usage.Site> all = usage.callers(method);
    if (!all.isEmpty() && all.stream().allMatch(site -> site.in().isClassInitializer())) {
      return Entry.Use.WHILE_LOADING;
    }
    if (!outside.isEmpty()) {
      return outside.stream().allMatch(site -> constructs(site.in(), info))
          ? Entry.Use.WHILE_BUILDING
          : Entry.Use.ANY_TIME;
    }
    if (!usage.overridden(method).isEmpty() || !used.computeIfAbsent(info, this::isUsedByProgram)) {
      return Entry.Use.ANY_TIME;
    }
    return all.isEmpty()
        ? Entry.Use.NEVER
        : areAllLocked(all) ? Entry.Use.AS_LOCKED_HELPER : Entry.Use.ANY_TIME;
  }

  List<Usage.Site> outside(ClassInfo info, MethodInfo method) {
    List<Usage.Site> outside = new ArrayList<>(0);
    for (Usage.Site site : usage.callers(method)) {
      ClassInfo caller = site.in().owner();
      if (!isInside(caller, info)
          && !isInside(caller, method.owner())
          && !related(caller, info)
          && !isSiblingsOwnCall(caller, method)) {
        outside.add(site);
      }
    }
    return outside;
  }

  /** Calls within a hierarchy are seen from the root of the subclass. */
  private boolean related(ClassInfo caller, ClassInfo info) {
    String outer = Types.outermost(caller.name());
    return program.hierarchy().isSubtype(info.name(), caller.name())
        || program.hierarchy().isSubtype(caller.name(), info.name())
        || (!isInside(info, outer) && program.hierarchy().isSubtype(info.name(), outer))
        || (!isInside(info, outer) && program.hierarchy().isSubtype(outer, info.name()));
  }

  /** Another subclass that calls a protected method can only be calling it on itself. */
  private boolean isSiblingsOwnCall(ClassInfo caller, MethodInfo method) {
    return method.is(Opcodes.ACC_PROTECTED)
        && usage.overridden(method).stream()
            .map(hook -> hook.owner().name())
            .anyMatch(
                base ->
                    program.hierarchy().isSubtype(caller.name(), base)
                        || program.hierarchy().isSubtype(Types.outermost(caller.name()), base));
  }

  private boolean isLocked(Usage.Site site, int levels) {
    if (site.locked() || program.isAnnotated(site.in(), Trait.GUARDED_BY)) {
      return !site.deferred();
    }
    if (levels == 0 || site.deferred() || (site.in().isPublic() && site.in().owner().isPublic())) {
      return false;
    }
    List<Usage.Site> above = usage.callers(site.in());
    return !above.isEmpty() && above.stream().allMatch(next -> isLocked(next, levels - 1));
  }

  private boolean constructs(MethodInfo caller, ClassInfo info) {
    return caller.isConstructor()
        || caller.isClassInitializer()
        || caller.calls().stream()
            .map(MethodInfo.CallUse::target)
            .anyMatch(
                call ->
                    call.isConstructor()
                        && program.hierarchy().isSubtype(call.owner(), info.name()));
  }

  static boolean isInside(ClassInfo inner, ClassInfo outer) {
    return isInside(inner, outer.name());
  }

  static boolean isInside(ClassInfo inner, String outer) {
    return inner.name().startsWith(outer)
        && (inner.name().length() == outer.length() || inner.name().charAt(outer.length()) == '$');
  }
}
