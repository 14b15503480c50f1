package dev.racelint.analysis.rules;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.World;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How much of its mutable state a class protects. Where nearly all is volatile, atomic or locked,
 * the authors expect threads, and the odd field out is likely an oversight.
 */
final class Discipline {
  /** Each further unprotected field makes it much likelier that none of them is an oversight. */
  private static final int SAFE_PER_OVERSIGHT = 3;

  private final World world;
  private final Map<FieldInfo, Boolean> protection = new HashMap<>();
  private final Set<FieldInfo> properties = new HashSet<>();
  private final Set<FieldInfo> changing = new HashSet<>();

  /** Counts of a field's siblings. */
  record Siblings(int safe, int unsafe) {

    boolean areMostlySafe() {
      return unsafe == 0 ? safe > 0 : safe >= SAFE_PER_OVERSIGHT * unsafe * unsafe;
    }
  }

  Discipline(World world) {
    this.world = world;
  }

  void note(Location location, boolean races) {
    FieldInfo field = location.field();
    List<SharedAccess> writes = location.inUse().filter(SharedAccess::isWrite).toList();
    if (field == null || writes.isEmpty() || !world.scope().isFamily(field.owner().name())) {
      return;
    }
    boolean deliberate =
        location.kind() == SharedAccess.Kind.VOLATILE_FIELD
            || location.kind() == SharedAccess.Kind.ATOMIC_OBJECT
            || writes.stream()
                .allMatch(
                    write ->
                        Locking.isOnPurpose(write)
                            || write.locks().stream().anyMatch(HeldLock::isWrapper));
    if (races) {
      changing.add(field);
    }
    if (races || deliberate) {
      protection.merge(field, deliberate, Boolean::logicalAnd);
    }
    if (location.isField()
        && writes.stream().anyMatch(write -> Purpose.of(write) == Purpose.CONFIGURE)) {
      properties.add(field);
    }
  }

  /** The other fields of its class that are, like it, properties or working state. */
  Siblings siblings(FieldInfo field, boolean property) {
    Siblings own = count(field.owner(), field, property);
    ClassInfo root = world.program().find(world.root().className());
    boolean plainPart =
        own.safe == 0
            && own.unsafe <= 2
            && field.owner().name().startsWith(world.root().className() + "$");
    // A small nested class with no protection of its own is as shared as the class that holds it.
    return plainPart && root != null && !property ? count(root, field, false) : own;
  }

  /** Whether no other field of its class is raced on. */
  boolean isOnlyState(FieldInfo field) {
    return field.owner().fields().stream()
        .noneMatch(other -> other != field && changing.contains(other));
  }

  private Siblings count(ClassInfo owner, FieldInfo field, boolean property) {
    int safe = 0;
    int unsafe = 0;
    for (FieldInfo sibling : owner.fields()) {
      Boolean isSafe = sibling.isVolatile() ? Boolean.TRUE : protection.get(sibling);
      boolean alike =
          properties.contains(sibling) == property
              || properties.contains(sibling) == properties.contains(field)
              || (isSafe != null && isSafe && !property);
      if (sibling != field && isSafe != null && alike && sibling.isStatic() == field.isStatic()) {
        safe += isSafe ? 1 : 0;
        unsafe += isSafe ? 0 : 1;
      }
    }
    return new Siblings(safe, unsafe);
  }
}
