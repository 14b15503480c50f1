package dev.racelint.analysis.rules;

import dev.racelint.analysis.conflicts.Conflict;
import dev.racelint.analysis.conflicts.Sharing;
import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.order.Slicer;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.analysis.roots.Entry;
import dev.racelint.analysis.roots.Evidence;
import dev.racelint.analysis.roots.Root;
import dev.racelint.api.Confidence;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;

/** Limits the confidence in a conflict whose two sides the root has only imagined or guessed at. */
final class Plausibility {
  private static final int DEEPEST_IN_FAMILY = 4;
  private static final int DEEPEST_ELSEWHERE = 2;

  private final World world;
  private final Root root;
  private final Sharing sharing;
  private final Locking locking;

  Plausibility(World world, Sharing sharing, Locking locking) {
    this.world = world;
    this.sharing = sharing;
    this.locking = locking;
    root = world.root();
  }

  /**
   * The most that a finding may claim; {@code ownThread} tells whether the class starts one side.
   */
  Confidence of(Diagnosis diagnosis, boolean ownThread) {
    // Where the lock is plainly forgotten, the method is wrong whether or not it is called yet.
    Confidence ifUnused =
        locking.habit(diagnosis.location()).isConsistent() || !ownThread
            ? Confidence.MEDIUM
            : Confidence.LOW;
    return Collections.min(
        List.of(
            reliability(diagnosis),
            byUse(diagnosis.conflict().write(), Confidence.MEDIUM),
            byUse(diagnosis.conflict().other(), ifUnused),
            ownThread ? Confidence.HIGH : betweenCallers(diagnosis)));
  }

  private static Confidence byUse(SharedAccess access, Confidence ifUnused) {
    Entry entry = access.start().entry();
    if (entry == null || entry.role() != Entry.Role.CALLER || Location.isLocked(access)) {
      return Confidence.HIGH;
    }
    // Reflection or a user's own code may call what the program does not.
    return entry.use() == Entry.Use.AS_LOCKED_HELPER
        ? Confidence.LOW
        : entry.use() == Entry.Use.NEVER ? ifUnused : Confidence.HIGH;
  }

  /**
   * A class in the middle of a program is used in the program's ways rather than in every way: many
   * of its methods belong to one thread, or to whoever has the object at the time.
   */
  private Confidence betweenCallers(Diagnosis diagnosis) {
    SharedAccess write = diagnosis.conflict().write();
    SharedAccess other = diagnosis.conflict().other();
    if (isThreadLocal(write) && isThreadLocal(other) && write.object().isSummary()) {
      return Confidence.LOW;
    }
    if (sharing.isStaticState(write.object())) {
      return isTool() && !Location.isLocked(write) && !Location.isLocked(other)
          ? Confidence.LOW
          : Confidence.HIGH;
    }
    boolean expectsCallers =
        root.evidence().firstKey().compareTo(Evidence.SINGLETON) <= 0
            || diagnosis.defect() == Defect.DOUBLE_CHECK
            || write.locks().stream().anyMatch(HeldLock::isRead);
    if (!root.usedByProgram() || expectsCallers) {
      return Confidence.HIGH;
    }
    // Locking another instance of the class says that that one is shared, not this one.
    boolean locksPeer =
        Stream.of(write, other)
            .flatMap(access -> access.locks().stream())
            .anyMatch(
                lock ->
                    lock.source() != null
                        && lock.source().descriptor().equals("L" + lock.source().owner() + ";"));
    boolean underCallersLock =
        !Location.isLocked(write) && !write.locks().isEmpty() && !Location.isLocked(other);
    if (write.start().node().equals(other.start().node()) || underCallersLock || locksPeer) {
      return Confidence.LOW;
    }
    Locking.Habit habit = locking.habit(diagnosis.location());
    return habit.isConsistent() && habit.lockingMethods() > 1 ? Confidence.HIGH : Confidence.MEDIUM;
  }

  /** A command-line program that starts no thread keeps its state in statics with no harm. */
  private boolean isTool() {
    ClassInfo info = world.program().find(root.className());
    return info != null
        && !root.has(Evidence.THREADS)
        && !root.has(Evidence.LOCKS)
        && info.methods("main").stream().anyMatch(MethodInfo::isMain);
  }

  /**
   * What happens far from the root's class rests on guesses about the code that is not followed.
   */
  private Confidence reliability(Diagnosis diagnosis) {
    FieldInfo field = diagnosis.location().field();
    Conflict conflict = diagnosis.conflict();
    if (field == null) {
      return conflict.isSeenInCode() ? Confidence.HIGH : Confidence.LOW;
    }
    boolean handedOver =
        !field.isStatic()
            && world.program().typeRow(conflict.write().object().type()).has(Trait.HANDED_OVER);
    if (handedOver || isHarmlessFlag(field, conflict) || isFilledOnce(diagnosis.location())) {
      return Confidence.LOW;
    }
    if (world.program().isSubtype(root.className(), field.owner().name())) {
      // An instance field that starts out with a shared empty constant.
      boolean placeholder =
          !field.isStatic()
              && !field.isFinal()
              && !diagnosis.location().isField()
              && sharing.isStaticState(conflict.write().object());

      return placeholder ? Confidence.LOW : Confidence.HIGH;
    }
    int depth = Math.max(conflict.write().frame().depth(), conflict.other().frame().depth());
    if (world.scope().isFamily(field.owner().name())) {
      return depth <= DEEPEST_IN_FAMILY ? Confidence.HIGH : Confidence.LOW;
    }
    // An object that is made again and again may come from a pool, and have one user at a time.
    boolean held =
        sharing.maker(conflict.write().object()).role().compareTo(AbstractThread.Role.SETUP) <= 0;
    // Whether its own locks fit is for its own root to say.
    boolean locksItself =
        Location.isLocked(conflict.write()) && Location.isLocked(conflict.other());
    return held && !locksItself && depth <= DEEPEST_ELSEWHERE ? Confidence.HIGH : Confidence.LOW;
  }

  /** Two writes of one constant agree, and a flag that keeps a warning from repeating can fail. */
  private static boolean isHarmlessFlag(FieldInfo field, Conflict conflict) {
    if (conflict.write().insn() instanceof Insn.Store first
        && first.value instanceof Insn.Constant value) {
      String name = field.name().toLowerCase(Locale.ROOT);
      return name.contains("warn")
          || (name.contains("logged") && !name.matches(".*logged_?(in|out|on|off)"))
          || (Location.isLocked(conflict.write()) == Location.isLocked(conflict.other())
              && conflict.other().insn() instanceof Insn.Store second
              && second.value instanceof Insn.Constant again
              && Objects.equals(value.value, again.value));
    }
    return false;
  }

  /**
   * An object that only its maker changes, before it lets go of the lock, is never seen changing.
   */
  private static boolean isFilledOnce(Location location) {
    return !location.isField()
        && location.accesses().stream()
            .filter(SharedAccess::isWrite)
            .allMatch(
                write -> write.claim() == SharedAccess.Claim.PUBLISHED && Location.isLocked(write));
  }

  /** Whether it is inside a call on a thread's own object, which shares code with a common one. */
  private static boolean isThreadLocal(SharedAccess access) {
    for (SharedAccess.Frame frame = access.frame(); frame != null; frame = frame.caller()) {
      if (frame.insn() instanceof Insn.Call call
          && !call.args.isEmpty()
          && Slicer.within(frame.node(), call.args.get(0)).stream()
              .anyMatch(
                  source ->
                      source.insn() instanceof Insn.Call origin
                          && origin.target.owner().equals("java/lang/ThreadLocal"))) {
        return true;
      }
    }
    return false;
  }
}
