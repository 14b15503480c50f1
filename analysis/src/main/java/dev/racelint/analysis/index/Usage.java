package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Who calls each of the application's methods and who touches each of its fields. */
public final class Usage {
  private final Program program;
  private final Map<MethodInfo, List<Site>> callers = new HashMap<>();
  private final Map<FieldInfo, List<Site>> accessors = new HashMap<>();
  private final Map<ClassInfo, Set<ClassInfo>> uses = new HashMap<>();
  private final Map<ClassInfo, Set<ClassInfo>> users = new HashMap<>();
  private final Map<MethodInfo, List<MethodInfo>> overridden = new ConcurrentHashMap<>();
  private final SortedSet<String> missing = new TreeSet<>();

  /**
   * A place where a member is used.
   *
   * @param deferred for a method, that it is made into a lambda rather than called
   */
  public record Site(MethodInfo in, boolean write, boolean deferred, boolean locked) {}

  public Usage(Program program) {
    this.program = program;
    for (ClassInfo info : program.hierarchy().applicationClasses()) {
      scan(info);
    }
  }

  /** The calls that name this very method, or a subclass that inherits it. */
  public List<Site> directCallers(MethodInfo method) {
    return callers.getOrDefault(method, List.of());
  }

  /** The calls that may run this method, also through the methods that it overrides. */
  public List<Site> callers(MethodInfo method) {
    List<Site> sites = new ArrayList<>(directCallers(method));
    for (MethodInfo overridden : overridden(method)) {
      sites.addAll(directCallers(overridden));
    }
    return sites;
  }

  public List<MethodInfo> overridden(MethodInfo method) {
    return overridden.computeIfAbsent(method, this::findOverridden);
  }

  private List<MethodInfo> findOverridden(MethodInfo method) {
    if (method.isStatic() || method.isPrivate() || method.isConstructor()) {
      return List.of();
    }
    List<MethodInfo> found = new ArrayList<>(0);
    for (String type : program.hierarchy().ancestry(method.owner().name()).types()) {
      ClassInfo info = program.hierarchy().find(type);
      MethodInfo same = info == null ? null : info.method(method.name(), method.ref().descriptor());
      if (same != null && same != method) {
        found.add(same);
      }
    }
    return found;
  }

  public List<Site> accessors(FieldInfo field) {
    return accessors.getOrDefault(field, List.of());
  }

  /** The application classes that this one extends or whose members it names. */
  public Set<ClassInfo> uses(ClassInfo info) {
    return uses.getOrDefault(info, Set.of());
  }

  public Set<ClassInfo> users(ClassInfo info) {
    return users.getOrDefault(info, Set.of());
  }

  public SortedSet<String> missingClasses() {
    return missing;
  }

  private void scan(ClassInfo info) {
    for (MethodInfo method : info.methods()) {
      for (MethodInfo.CallUse call : method.calls()) {
        MethodInfo callee =
            isOwn(call.target().owner()) ? program.declaration(call.target()) : null;
        if (callee != null) {
          add(callers, callee, new Site(method, false, call.deferred(), call.locked()));
        }
      }
      for (MethodInfo.FieldUse use : method.fieldUses()) {
        FieldInfo field = isOwn(use.field().owner()) ? program.field(use.field()) : null;
        if (field != null) {
          add(accessors, field, new Site(method, use.write(), false, use.locked()));
        }
      }
    }
    for (String name : info.namedTypes()) {
      ClassInfo used = program.hierarchy().applicationClass(name);
      if (used != null) {
        uses.computeIfAbsent(info, unused -> new HashSet<>()).add(used);
        users.computeIfAbsent(used, unused -> new HashSet<>()).add(info);
      } else if (program.hierarchy().isMissing(name)) {
        missing.add(Types.binaryName(name));
      }
    }
  }

  private boolean isOwn(String type) {
    return program.hierarchy().applicationClass(type) != null;
  }

  private static <K> void add(Map<K, List<Site>> sites, K member, Site site) {
    sites.computeIfAbsent(member, unused -> new ArrayList<>(2)).add(site);
  }
}
