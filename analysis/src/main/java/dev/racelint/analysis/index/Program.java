package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.library.Library;
import dev.racelint.analysis.library.MethodRow;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.library.TypeRow;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about the classes of one run and what the tables say of them. Safe for use by
 * many threads. An answer about a type depends only on that type's {@link Hierarchy.Ancestry}.
 */
public final class Program {
  private final Hierarchy hierarchy;
  private final Library library;
  private final ConcurrentMap<MethodRef, Target> targets = new ConcurrentHashMap<>();
  private final ConcurrentMap<String, TypeRow> rows = new ConcurrentHashMap<>();
  private final ConcurrentMap<ClassInfo, Long> surroundings = new ConcurrentHashMap<>();

  public Program(Hierarchy hierarchy, Library library) {
    this.hierarchy = hierarchy;
    this.library = library;
  }

  public Hierarchy hierarchy() {
    return hierarchy;
  }

  public Library library() {
    return library;
  }

  /** The nearest row for the type or a supertype. */
  public TypeRow typeRow(String type) {
    return rows.computeIfAbsent(type, this::nearestRow);
  }

  /** The first of the member's annotations that has the trait. */
  public @Nullable AnnotationUse annotation(Member member, Trait trait) {
    for (AnnotationUse use : member.annotations()) {
      if (library.annotationRow(use.type()).has(trait)) {
        return use;
      }
    }
    return null;
  }

  public boolean isAnnotated(Member member, Trait trait) {
    return annotation(member, trait) != null;
  }

  public @Nullable FieldInfo field(FieldRef ref) {
    if (ref.isSlot()) {
      return null;
    }
    for (String type : hierarchy.ancestry(ref.owner()).types()) {
      ClassInfo info = hierarchy.find(type);
      FieldInfo field = info == null ? null : info.field(ref.name());
      if (field != null) {
        return field;
      }
    }
    return null;
  }

  /** The nearest declaration, abstract or not. */
  public @Nullable MethodInfo declaration(MethodRef ref) {
    for (String type : hierarchy.ancestry(ref.owner()).types()) {
      ClassInfo info = hierarchy.find(type);
      MethodInfo method = info == null ? null : info.method(ref.name(), ref.descriptor());
      if (method != null) {
        return method;
      }
    }
    return null;
  }

  /** What runs when the method is called on an object of exactly its owner's class. */
  public Target target(MethodRef ref) {
    Target known = targets.get(ref);
    return known != null ? known : targets.computeIfAbsent(ref, this::dispatch);
  }

  /** When frameworks call the method, by its annotations or the method it overrides. */
  public @Nullable Trait role(String type, MethodInfo method) {
    for (AnnotationUse use : method.annotations()) {
      for (Trait trait : library.annotationRow(use.type()).traits()) {
        if (trait.isRole()) {
          return trait;
        }
      }
    }
    for (String owner : hierarchy.ancestry(type).types()) {
      MethodRow row = library.methodRow(owner, method.ref());
      if (row != null && row.role() != null) {
        return row.role();
      }
    }
    return null;
  }

  /** Changes when the class does, or any ancestor of a type that it names. */
  long surroundings(ClassInfo info) {
    return surroundings.computeIfAbsent(info, this::digestSurroundings);
  }

  private long digestSurroundings(ClassInfo info) {
    long digest = hierarchy.ancestry(info.name()).digest();
    for (String type : info.namedTypes()) {
      boolean fixed = type.startsWith("java/") && hierarchy.applicationClass(type) == null;
      digest = digest * 1_000_003 + (fixed ? 0 : hierarchy.ancestry(type).digest());
    }
    return digest;
  }

  private TypeRow nearestRow(String type) {
    for (String name : hierarchy.ancestry(type).types()) {
      TypeRow row = library.typeRow(name);
      if (row != null) {
        return row;
      }
    }
    return TypeRow.NONE;
  }

  private Target dispatch(MethodRef ref) {
    MethodInfo found = null;
    for (String type : hierarchy.ancestry(ref.owner()).types()) {
      MethodRow row = library.methodRow(type, ref);
      if (row != null && row.role() == null) {
        // A lock is judged by its contract: its code is atomic operations that tell nothing.
        boolean byContract = !ref.isConstructor() && typeRow(type).has(Trait.LOCK);
        return new Target(byContract ? null : found, row.effects());
      }
      ClassInfo info = hierarchy.find(type);
      MethodInfo method = info == null ? null : info.method(ref.name(), ref.descriptor());
      if (found == null && method != null && method.hasCode()) {
        found = method;
      }
    }
    return found != null && isHandMadeLock(found)
        ? new Target(null, found.name() + " this")
        : new Target(found, null);
  }

  /** A {@code lock} and {@code unlock} pair that wraps no other lock is taken at its word. */
  private static boolean isHandMadeLock(MethodInfo method) {
    if (method.isStatic() || !(method.name().equals("lock") || method.name().equals("unlock"))) {
      return false;
    }
    MethodInfo lock = method.owner().method("lock", "()V");
    MethodInfo unlock = method.owner().method("unlock", "()V");
    return (method == lock || method == unlock)
        && lock != null
        && unlock != null
        && lock.calls().stream().noneMatch(call -> call.target().name().startsWith("lock"));
  }
}
