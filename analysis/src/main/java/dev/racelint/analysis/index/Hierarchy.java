package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.Types;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds classes and their supertypes. Safe for use by many threads. */
public final class Hierarchy {
  private final SortedMap<String, ClassInfo> sorted;
  private final Map<String, ClassInfo> application;
  private final Function<String, Optional<ClassInfo>> dependencies;
  private final JdkClasses jdk;
  private final ConcurrentMap<String, Optional<ClassInfo>> others = new ConcurrentHashMap<>();
  private final ConcurrentMap<String, Ancestry> ancestries = new ConcurrentHashMap<>();

  /**
   * A type and all its supertypes, each before its own supertypes and classes before interfaces.
   *
   * @param complete whether all of them were found
   * @param digest changes when any of them does
   */
  public record Ancestry(Set<String> types, boolean complete, long digest) {}

  public Hierarchy(
      Map<String, ClassInfo> application,
      Function<String, Optional<ClassInfo>> dependencies,
      JdkClasses jdk) {
    this.application = application;
    this.sorted = new TreeMap<>(application);
    this.dependencies = dependencies;
    this.jdk = jdk;
  }

  /** The classes under analysis, by name. */
  public Collection<ClassInfo> applicationClasses() {
    return sorted.values();
  }

  public @Nullable ClassInfo applicationClass(String name) {
    return application.get(name);
  }

  /** The classes declared inside this one, at any depth. */
  public Collection<ClassInfo> nestedIn(ClassInfo outer) {
    return sorted.subMap(outer.name() + "$", outer.name() + "%").values();
  }

  public @Nullable ClassInfo find(String name) {
    ClassInfo own = application.get(name);
    if (own != null || Types.isArray(name)) {
      return own;
    }
    Optional<ClassInfo> known = others.get(name);
    if (known == null) {
      known = others.computeIfAbsent(name, this::load);
    }
    return known.orElse(null);
  }

  /** Whether the class should be on the class path and is not. */
  public boolean isMissing(String name) {
    return !application.containsKey(name)
        && !Types.isArray(name)
        && !jdk.owns(name)
        && find(name) == null;
  }

  public Ancestry ancestry(String type) {
    Ancestry known = ancestries.get(type);
    return known != null ? known : ancestries.computeIfAbsent(type, this::trace);
  }

  public boolean isSubtype(String type, String supertype) {
    return ancestry(type).types().contains(supertype);
  }

  private Optional<ClassInfo> load(String name) {
    return jdk.find(name).or(() -> dependencies.apply(name));
  }

  private Ancestry trace(String type) {
    Deque<String> order = new ArrayDeque<>();
    visit(type, new HashSet<>(), order);
    order.remove(Types.OBJECT);
    order.add(Types.OBJECT);
    boolean complete = true;
    long digest = 0;
    for (String name : order) {
      ClassInfo info = find(name);
      complete &= info != null;
      digest =
          digest * 1_000_003 + (info == null ? -1 : info.hash() + (info.isApplication() ? 1 : 0));
    }
    return new Ancestry(new LinkedHashSet<>(order), complete, digest);
  }

  private void visit(String type, Set<String> seen, Deque<String> order) {
    if (!seen.add(type)) {
      return;
    }
    ClassInfo info = find(type);
    if (info != null) {
      for (int i = info.interfaces().size() - 1; i >= 0; i--) {
        visit(info.interfaces().get(i), seen, order);
      }
      if (info.superName != null) {
        visit(info.superName, seen, order);
      }
    }
    order.addFirst(type);
  }
}
