package dev.racelint.analysis.rules;

import dev.racelint.analysis.conflicts.Conflict;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.api.FieldName;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words a finding. Nothing here affects whether it is reported. */
final class Wording {
  private final World world;
  private final Diagnosis diagnosis;
  private final SharedAccess primary;
  private final SharedAccess other;
  private final String name;
  private final @Nullable String guard;

  /** {@code guard} is the field's {@code @GuardedBy} expression. */
  Wording(World world, Diagnosis diagnosis, FieldName field, @Nullable String guard) {
    this.world = world;
    this.diagnosis = diagnosis;
    this.guard = guard;
    primary = diagnosis.primary();
    other = diagnosis.other();
    name = "`" + field.name() + "`";
  }

  String message() {
    return switch (diagnosis.defect()) {
      case MISSING_GUARD ->
          name
              + " is "
              + verb(primary)
              + " without holding `"
              + guard
              + "`"
              + (primary.locks().stream().anyMatch(HeldLock::isRead) ? " for writing" : "");
      case DOUBLE_CHECK -> "double-checked locking on " + name + ", which is not volatile";
      case PUBLISHED_TOO_EARLY ->
          name + " is set before the initialization that it announces has ended";
      case POLLING -> "this loop waits for " + name + ", which is not volatile";
      case THIS_ESCAPES -> "`this` escapes the constructor before " + name + " is assigned";
      case LAZY_INITIALIZATION -> name + " is initialized lazily without synchronization";
      case PLAIN_PUBLICATION ->
          "a new object is published through " + name + ", which is not volatile";
      case UNSAFE_OBJECT ->
          "the `" + objectType() + "` in " + name + " is used by two threads " + cause();
      case READ_MODIFY_WRITE -> name + " is read and then written in two steps";
      case CHECK_THEN_ACT -> name + " is checked and then changed in two steps";
      case LOST_UPDATE, STALE_VALUE ->
          (diagnosis.location().isField() ? name : "an element of " + name)
              + " is "
              + both()
              + " by two threads "
              + cause();
    };
  }

  String overlap(String evidence) {
    Conflict conflict = diagnosis.conflict();
    AbstractThread repeated = conflict.repeated();
    if (diagnosis.defect() == Defect.MISSING_GUARD) {
      return "The field is annotated `@GuardedBy(\""
          + guard
          + "\")`, so other threads may use it under that lock.";
    }
    String meeting;
    if (repeated != null && repeated.role() == AbstractThread.Role.SPAWNED) {
      meeting = "The same code is started several times, and the runs are not ordered";
    } else if (primary.thread().equals(other.thread())
        || (repeated != null && isCaller(primary) && isCaller(other))) {
      String first = entryName(primary);
      String second = entryName(other);
      meeting =
          first.equals(second)
              ? "Two threads can be in " + first + " at once"
              : "One thread can be in " + first + " while another is in " + second;
    } else {
      meeting =
          "No start, join or signal orders "
              + Places.origin(primary.thread()).description()
              + " and "
              + another(other)
              + " here";
    }
    return meeting + (evidence.isEmpty() ? "." : ": " + evidence + ".");
  }

  String harm() {
    return switch (diagnosis.defect()) {
      case MISSING_GUARD ->
          "Code that holds the lock relies on no other thread touching the field meanwhile.";
      case DOUBLE_CHECK ->
          "The stores may be reordered, so a thread that passes the first check can use what is not initialized yet.";
      case PUBLISHED_TOO_EARLY ->
          "A thread that passes the first check skips the lock and can use a half-built object.";
      case POLLING -> "The compiler may hoist the read out of the loop, which then never ends.";
      case THIS_ESCAPES ->
          "The other thread can see a half-built object, with the field still at its default value.";
      case LAZY_INITIALIZATION ->
          "Two threads can each make their own value, a thread can see it half-built, and a second read can give null after the first did not.";
      case PLAIN_PUBLICATION ->
          "The stores may be reordered, so the reader can get the object and see it half-built.";
      case UNSAFE_OBJECT ->
          isCollection()
              ? "A `"
                  + objectType()
                  + "` that is changed during another call can lose entries, throw or loop forever."
              : "A `"
                  + objectType()
                  + "` keeps state between steps, so the calls can garble each other's results or throw.";
      case READ_MODIFY_WRITE ->
          "An update that another thread makes between the two steps is lost.";
      case CHECK_THEN_ACT ->
          "Two threads can both pass the check, and one then undoes or repeats the other's change.";
      case LOST_UPDATE ->
          "Both threads can read the same old value, so one update is lost." + tearing();
      case STALE_VALUE ->
          (primary.isWrite() && other.isWrite()
                  ? "Either write can win, and other threads may never see it."
                  : "The read can return a stale value, for any length of time.")
              + tearing();
    };
  }

  private String tearing() {
    String descriptor = primary.cell().descriptor();
    return Immutability.isWide(descriptor)
        ? " A plain `"
            + (descriptor.equals("J") ? "long" : "double")
            + "` can also be torn: half old, half new."
        : "";
  }

  private String both() {
    return primary.isWrite() && other.isWrite() ? "written" : "written and read";
  }

  private String cause() {
    List<HeldLock> mine = deliberate(primary);
    List<HeldLock> theirs = deliberate(other);
    if (mine.isEmpty() || theirs.isEmpty()) {
      boolean iterates =
          Stream.of(primary, other)
              .flatMap(access -> access.locks().stream())
              .anyMatch(HeldLock::isWrapper);
      return iterates
          ? "and its synchronized wrapper does not cover this use"
          : mine.isEmpty() && theirs.isEmpty()
              ? "with no lock"
              : "and only one of them holds a lock";
    }
    for (HeldLock lock : mine) {
      if (theirs.stream().anyMatch(lock::overlaps)) {
        if (lock.isRead()) {
          return "under a read lock, which both can hold";
        } else if (lock.isReplacedWhileHeld()) {
          return "under a lock that is replaced while it is held";
        }
        return isStatic()
            ? "under an instance's lock, which does not guard a static"
            : "that each lock an object of their own";
      }
    }
    return isStatic() && mine.get(0).name().equals("this")
        ? "under an instance's lock, which does not guard a static"
        : "under different locks";
  }

  private boolean isStatic() {
    FieldInfo field = diagnosis.location().field();
    return field != null && field.isStatic();
  }

  private boolean isCollection() {
    String type = primary.object().type();
    return world.program().isSubtype(type, "java/util/Collection")
        || world.program().isSubtype(type, "java/util/Map");
  }

  private String objectType() {
    return Types.simpleName(primary.object().type());
  }

  static List<HeldLock> deliberate(SharedAccess access) {
    return access.locks().stream().filter(HeldLock::isDeliberate).toList();
  }

  private String another(SharedAccess access) {
    String description = Places.origin(access.thread()).description();
    boolean alike = description.equals(Places.origin(primary.thread()).description());
    return alike ? description.replaceFirst("^an? ", "another ") : description;
  }

  private static boolean isCaller(SharedAccess access) {
    return access.thread().role() == AbstractThread.Role.CALLERS
        || access.thread().role() == AbstractThread.Role.SETUP;
  }

  private static String entryName(SharedAccess access) {
    MethodInfo method = access.start().node().method();
    if (method == null) {
      return "this task";
    }
    if (method.isSynthetic()) {
      return "a lambda that it returns";
    }
    return method.isConstructor() ? "the constructor" : "`" + method.name() + "()`";
  }

  private static String verb(SharedAccess access) {
    return access.isWrite() ? "written" : "read";
  }
}
