package dev.racelint.analysis.rules;

import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.api.FieldName;
import dev.racelint.api.Fix;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses the fix that fits a finding. */
final class Repairs {
  private final World world;
  private final Diagnosis diagnosis;
  private final Location location;
  private final String name;
  private final boolean updated;

  /**
   * {@code updated} tells whether any write depends on the old value, which volatile cannot fix.
   */
  Repairs(World world, Diagnosis diagnosis, FieldName field, boolean updated) {
    this.world = world;
    this.diagnosis = diagnosis;
    this.updated = updated;
    location = diagnosis.location();
    name = "`" + field.name() + "`";
  }

  Fix choose(@Nullable String guard) {
    return switch (diagnosis.defect()) {
      case MISSING_GUARD -> holdGuard(Objects.requireNonNull(guard));
      case DOUBLE_CHECK, PLAIN_PUBLICATION -> makeVolatile();
      case POLLING ->
          updated
              ? lock("Use an atomic variable, or hold one lock at every access.")
              : makeVolatile();
      case PUBLISHED_TOO_EARLY ->
          restructure(
              "Finish the initialization first, in a local variable, and set " + name + " last.");
      case THIS_ESCAPES ->
          restructure(
              "Assign every field first, and start threads or register `this` after the constructor has returned.");
      case LAZY_INITIALIZATION ->
          lock(
              "Initialize "
                  + name
                  + " eagerly or in a holder class, or check and set it under one lock.");
      case READ_MODIFY_WRITE ->
          location.isField()
              ? lock(
                  "Use an atomic variable such as `AtomicInteger`, or make every update under one lock.")
              : restructure("Update it in one call, such as `merge`, `compute` or `updateAndGet`.");
      case CHECK_THEN_ACT ->
          location.isField()
              ? lock("Check and set it under one lock.")
              : restructure(
                  "Check and change it in one call, such as `putIfAbsent`, `computeIfAbsent` or `compareAndSet`.");
      case UNSAFE_OBJECT -> unsafeObject();
      case LOST_UPDATE, STALE_VALUE -> race();
    };
  }

  private Fix race() {
    if (commonLock() != null || updated || !location.isField()) {
      return lock(
          location.isField()
              ? "Hold one lock at every access, or use an atomic variable."
              : "Hold one lock at every access, or use an atomic array.");
    }
    return makeVolatile();
  }

  private Fix unsafeObject() {
    String replacement = world.program().typeRow(location.object().type()).replacement();
    if (commonLock() != null || replacement == null) {
      return lock("Give each thread its own instance, or hold one lock at every use.");
    }
    String simple = Types.simpleName(Types.internalName(replacement));
    return new Fix(
        Fix.Kind.USE_CONCURRENT_TYPE,
        "Use a `" + simple + "`, or hold one lock at every use.",
        replacement);
  }

  private Fix lock(String adviceWithoutLock) {
    HeldLock lock = commonLock();
    FieldInfo field = location.field();
    if (lock == null) {
      if (field == null) {
        return restructure(adviceWithoutLock);
      }
      return new Fix(
          Fix.Kind.SYNCHRONIZE,
          adviceWithoutLock,
          field.isStatic() ? Types.simpleName(field.owner().name()) + ".class" : "this");
    }
    if (lock.kind() == HeldLock.Kind.MONITOR) {
      return new Fix(
          Fix.Kind.SYNCHRONIZE,
          "Synchronize on `" + lock.name() + "` here, as the other access does.",
          lock.name());
    }
    String side =
        isReadWrite(lock) ? (diagnosis.primary().isWrite() ? ".writeLock()" : ".readLock()") : "";
    return new Fix(
        Fix.Kind.HOLD_LOCK, "Hold `" + lock.name() + side + "` here.", lock.name() + side);
  }

  private Fix holdGuard(String guard) {
    boolean explicit =
        location.accesses().stream()
            .flatMap(access -> access.locks().stream())
            .anyMatch(lock -> lock.kind() == HeldLock.Kind.EXPLICIT);
    String subject = guard.equals("itself") ? name.replace("`", "") : guard;
    return explicit && commonLock() != null
        ? lock("")
        : new Fix(
            explicit ? Fix.Kind.HOLD_LOCK : Fix.Kind.SYNCHRONIZE,
            "Hold `" + subject + "` here.",
            subject);
  }

  /** The lock of the other side, if holding it here too would help. */
  private @Nullable HeldLock commonLock() {
    FieldInfo field = location.field();
    for (HeldLock lock : Wording.deliberate(diagnosis.other())) {
      boolean alreadyHeld = diagnosis.primary().locks().contains(lock) && !lock.isRead();
      FieldInfo source = lock.source() == null ? null : world.program().field(lock.source());
      boolean perInstance = lock.name().equals("this") || (source != null && !source.isStatic());
      boolean nameable =
          source != null || lock.name().equals("this") || lock.name().endsWith(".class");
      if (!alreadyHeld && nameable && !(field != null && field.isStatic() && perInstance)) {
        return lock;
      }
    }
    return null;
  }

  private boolean isReadWrite(HeldLock lock) {
    FieldRef source = lock.source();
    return source != null && source.descriptor().endsWith("ReadWriteLock;");
  }

  private Fix makeVolatile() {
    return new Fix(Fix.Kind.MAKE_VOLATILE, "Declare " + name + " `volatile`.", null);
  }

  private static Fix restructure(String advice) {
    return new Fix(Fix.Kind.RESTRUCTURE, advice, null);
  }
}
