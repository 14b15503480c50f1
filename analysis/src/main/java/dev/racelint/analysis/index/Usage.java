package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.Types;
import java.util.ArrayList;
import java.util.Collections;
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
  private final Map<Member, List<Site>> sites = new HashMap<>();

  private final Map<ClassInfo, Set<ClassInfo>> uses = new HashMap<>();
  private final Map<ClassInfo, Set<ClassInfo>> users = new HashMap<>();
  private final Map<MethodInfo, List<MethodInfo>> overridden = new ConcurrentHashMap<>();
  private final SortedSet<String> missing = Collections.synchronizedSortedSet(new TreeSet<>());

  /**
   * A place where a member is used.
   *
   * @param deferred for a method, that it is made into a lambda rather than called
   */
  public record Site(MethodInfo in, boolean write, boolean deferred, boolean locked) {}

  public Usage(Program program) {
    this.program = program;
    List<ClassInfo> classes = List.copyOf(program.hierarchy().applicationClasses());
    for (List<Use> found : Workers.map(classes, this::resolve)) {
      for (Use use : found) {
        sites.computeIfAbsent(use.member, unused -> new ArrayList<>(2)).add(use.site);
      }
    }
    classes.forEach(this::link);
  }

  /** The calls that name this very method, or a subclass that inherits it. */
  public List<Site> directCallers(MethodInfo method) {
    return sites.getOrDefault(method, List.of());
  }

  /** The calls that may run this method, also through the methods that it overrides. */
  public List<Site> callers(MethodInfo method) {
    List<Site> all = new ArrayList<>(directCallers(method));
    for (MethodInfo overridden : overridden(method)) {
      all.addAll(directCallers(overridden));
    }
    return all;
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
    return sites.getOrDefault(field, List.of());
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

  /** One use of one of the application's members. */
  private record Use(Member member, Site site) {}

  private List<Use> resolve(ClassInfo info) {
    List<Use> found = new ArrayList<>();
    for (MethodInfo method : info.methods()) {
      for (MethodInfo.CallUse call : method.calls()) {
        MethodInfo callee =
            isOwn(call.target().owner()) ? program.declaration(call.target()) : null;
        // Nobody asks who calls toString, and the answer would be half the program.
        if (callee != null && !callee.owner().name().equals(Types.OBJECT)) {
          found.add(new Use(callee, new Site(method, false, call.deferred(), call.locked())));
        }
      }
      for (MethodInfo.FieldUse use : method.fieldUses()) {
        FieldInfo field = isOwn(use.field().owner()) ? program.field(use.field()) : null;
        if (field != null) {
          found.add(new Use(field, new Site(method, use.write(), false, use.locked())));
        }
      }
    }
    for (String name : info.namedTypes()) {
      if (program.hierarchy().isMissing(name)) {
        missing.add(Types.binaryName(name));
      }
    }
    return found;
  }

  private void link(ClassInfo info) {
    for (String name : info.namedTypes()) {
      ClassInfo used = program.hierarchy().applicationClass(name);
      if (used != null) {
        uses.computeIfAbsent(info, unused -> new HashSet<>()).add(used);
        users.computeIfAbsent(used, unused -> new HashSet<>()).add(info);
      }
    }
  }

  private boolean isOwn(String type) {
    return program.hierarchy().applicationClass(type) != null;
  }
}
