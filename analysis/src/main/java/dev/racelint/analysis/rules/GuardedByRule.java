package dev.racelint.analysis.rules;

import dev.racelint.analysis.conflicts.Conflict;
import dev.racelint.analysis.index.AnnotationUse;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks accesses against the lock that their field's annotation names. */
final class GuardedByRule {
  private final World world;
  private final ProgramView program;

  GuardedByRule(World world) {
    this.world = world;
    program = world.program();
  }

  /** The lock expression of a field, if it has one. */
  @Nullable String guardOf(FieldInfo field) {
    AnnotationUse use = program.annotation(field, Trait.GUARDED_BY);
    return use == null || use.values().isEmpty() ? null : use.values().get(0).strip();
  }

  /** Each violation is paired with a conflicting access if {@code races} has one. */
  List<Diagnosis> check(Location location, List<Conflict> races) {
    FieldInfo field = location.field();
    String guard = field == null || !location.isField() ? null : guardOf(field);
    if (field == null || guard == null) {
      return List.of();
    }
    List<HeapObject> required = resolve(guard, field, location.object());
    List<Diagnosis> found = new ArrayList<>(0);
    for (SharedAccess access :
        required == null ? List.<SharedAccess>of() : location.inUse().toList()) {
      if (!isExempt(access, field, guard)
          && !holds(access, Objects.requireNonNull(required), guard)) {
        Conflict conflict =
            races.stream()
                .filter(race -> race.write() == access || race.other() == access)
                .findFirst()
                .orElse(new Conflict(access, access, null));
        SharedAccess other = conflict.write() == access ? conflict.other() : conflict.write();
        found.add(new Diagnosis(Defect.MISSING_GUARD, location, conflict, access, other, false));
      }
    }
    return found;
  }

  private static boolean isExempt(SharedAccess access, FieldInfo field, String guard) {
    if (!access.isWrite()
        && (field.isVolatile()
            || ((guard.equals("itself") || guard.equals(field.name())) && isLockedNext(access)))) {
      return true;
    }
    for (SharedAccess.Frame frame = access.frame(); frame != null; frame = frame.caller()) {
      if (frame.node().body().method().isConstructor()
          && access.object().equals(frame.node().receiver())) {
        return true;
      }
    }
    return false;
  }

  /** To lock an object that guards itself, the field must be read first. */
  private static boolean isLockedNext(SharedAccess read) {
    return read.node().isPlumbing()
        || read.node().body().values().stream()
            .anyMatch(insn -> insn instanceof Insn.Sync sync && sync.operand == read.insn());
  }

  private static boolean holds(SharedAccess access, List<HeapObject> required, String guard) {
    for (HeldLock lock : access.locks()) {
      // For an object from elsewhere, only its own monitor can be told from another lock.
      boolean named =
          lock.isUnknown()
              ? lock.kind() != HeldLock.Kind.SERIAL_EXECUTOR
                  && !(access.object().kind() == HeapObject.Kind.ROOT
                      && isOtherReceiver(lock, access))
              : (required.isEmpty() && !isPlainlyAnother(lock, access, guard))
                  || lock.objects().stream()
                      .anyMatch(
                          object ->
                              required.contains(object) || required.contains(object.backing()));
      if (named && !(access.isWrite() && lock.isRead())) {
        return true;
      }
    }
    return false;
  }

  private static boolean isOtherReceiver(HeldLock lock, SharedAccess access) {
    return !lock.objects().isEmpty()
        && lock.objects().stream().allMatch(object -> object.type().equals(access.object().type()));
  }

  /**
   * The same expression evaluated on the wrong object, or an inner object's monitor for the
   * outer's.
   */
  private static boolean isPlainlyAnother(HeldLock lock, SharedAccess access, String guard) {
    return access.object().isUnknown()
        ? lock.name().equals(guard.replaceFirst("^this\\.", ""))
        : guard.endsWith(".this") && lock.objects().equals(List.of(access.object()));
  }

  /** The objects that the expression may be: none if unknown, null if it is not understood. */
  private @Nullable List<HeapObject> resolve(String guard, FieldInfo field, HeapObject base) {
    if (guard.equals("itself")) {
      return World.contents(base, field.ref());
    }
    List<HeapObject> objects = List.of(base);
    String type = field.owner().name();
    for (String step : guard.split("\\.", -1)) {
      if (step.equals("class")) {
        return List.of(world.heap().global(type));
      }
      if (step.endsWith(")")) {
        // What a method returns is not followed; a read-write lock's sides are the lock itself.
        return step.endsWith("Lock()") && !objects.contains(base) ? objects : List.of();
      }
      FieldInfo member = step.equals("this") ? null : lookUp(type, step);
      String outer =
          member != null
              ? member.owner().name()
              : step.equals("this") ? type : enclosing(type, step);
      if (outer == null) {
        return guard.contains(".") ? List.of() : null;
      }
      objects = program.isSubtype(type, outer) ? objects : outerInstances(objects, outer);
      type = outer;
      if (member != null) {
        List<HeapObject> holders = member.isStatic() ? List.of(world.heap().statics()) : objects;
        objects =
            holders.stream()
                .flatMap(holder -> World.contents(holder, member.ref()).stream())
                .toList();
        type =
            Objects.requireNonNullElse(
                Types.referenceType(member.ref().descriptor()), Types.OBJECT);
      }
    }
    return objects.stream().anyMatch(HeapObject::isUnknown) ? List.of() : objects;
  }

  /** A field of the class, or of a class around it. */
  private @Nullable FieldInfo lookUp(String type, String name) {
    for (String at = type; ; at = at.substring(0, at.lastIndexOf('$'))) {
      FieldInfo field = program.field(new FieldRef(at, name, Types.OBJECT_DESCRIPTOR));
      if (field != null || at.lastIndexOf('$') <= 0) {
        return field;
      }
    }
  }

  private static @Nullable String enclosing(String type, String simpleName) {
    for (String at = type; ; at = at.substring(0, at.lastIndexOf('$'))) {
      if (Types.simpleName(at).equals(simpleName)) {
        return at;
      }
      if (at.lastIndexOf('$') <= 0) {
        return null;
      }
    }
  }

  private List<HeapObject> outerInstances(List<HeapObject> inner, String type) {
    Set<HeapObject> seen = new LinkedHashSet<>();
    Deque<HeapObject> pending = new ArrayDeque<>(inner);
    while (!pending.isEmpty()) {
      pending
          .remove()
          .cells()
          .forEach(
              (name, cell) -> {
                if (name.name().startsWith("this$")) {
                  cell.objects().stream().filter(seen::add).forEach(pending::add);
                }
              });
    }
    return seen.stream().filter(object -> program.isSubtype(object.type(), type)).toList();
  }
}
