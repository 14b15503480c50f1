package dev.racelint.analysis.rules;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.SharedAccess;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Tells locks that are meant for a field from those that merely happen to be held. */
final class Locking {
  private static final int FURTHEST_LOCK = 3;

  private final Map<Location, Habit> habits = new HashMap<>();

  /**
   * How the methods that touch a location treat it.
   *
   * @param lockingMethods how many lock it on purpose while the object is at work
   * @param unlockedMethods how many touch it with no lock at all
   * @param lockedWrite whether one of the former writes it
   * @param lockedAtWork whether the lock is for more than starting and stopping
   */
  record Habit(int lockingMethods, int unlockedMethods, boolean lockedWrite, boolean lockedAtWork) {
    /** Whether at most one method does without the lock that the others take. */
    boolean isConsistent() {
      return lockingMethods > 0 && unlockedMethods <= 1;
    }
  }

  Habit habit(Location location) {
    return habits.computeIfAbsent(location, Locking::survey);
  }

  /**
   * A lock taken far above the access, or by a superclass's template method, is about other things.
   */
  static boolean isOnPurpose(SharedAccess access) {
    if (!Location.isLocked(access)) {
      return false;
    }
    SharedAccess.Frame frame = access.frame().visible();
    String owner = Types.outermost(frame.node().body().method().owner());
    for (int level = 0; frame != null && level < FURTHEST_LOCK; frame = frame.caller()) {
      MethodInfo method = frame.node().method();
      if (method != null && !frame.node().isPlumbing()) {
        if (method.locks() && Types.outermost(method.owner().name()).equals(owner)) {
          return true;
        }
        level++;
      }
    }
    // Only a wrapper can have taken it, since no method on the way did.
    return access.frame().depth() < FURTHEST_LOCK
        && access.locks().stream().noneMatch(lock -> lock.kind() == HeldLock.Kind.MONITOR);
  }

  private static Habit survey(Location location) {
    Set<Body> locking = new HashSet<>();
    Set<Body> unlocked = new HashSet<>();
    location
        .inUse()
        .forEach(
            access -> {
              Body method = access.frame().visible().node().body();
              if (access.locks().isEmpty()) {
                unlocked.add(method);
              } else if (isOnPurpose(access) && Purpose.of(access) != Purpose.START) {
                locking.add(method);
              }
            });
    locking.removeAll(unlocked);
    return new Habit(
        locking.size(),
        unlocked.size(),
        location
            .inUse()
            .anyMatch(
                access ->
                    access.isWrite() && locking.contains(access.frame().visible().node().body())),
        location
            .inUse()
            .anyMatch(access -> isOnPurpose(access) && Purpose.of(access) == Purpose.WORK));
  }
}
