package dev.racelint.analysis.rules;

import dev.racelint.analysis.conflicts.Conflict;
import dev.racelint.analysis.conflicts.Sharing;
import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.SpawnKind;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.library.TypeRow;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.order.Timeline;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.analysis.roots.Entry;
import dev.racelint.analysis.roots.Evidence;
import dev.racelint.analysis.roots.Root;
import dev.racelint.api.Confidence;
import dev.racelint.api.Rule;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Weighs the evidence that the two sides of a conflict really run at once. */
final class Grader {
  private static final String LOCKED_ELSEWHERE = "it is accessed under a lock elsewhere";

  /** A class with more volatile fields than this often just passes from thread to thread. */
  private static final int FEW_VOLATILES = 2;

  private final World world;
  private final Root root;
  private final Timeline timeline;
  private final Sharing sharing;
  private final Discipline discipline;
  private final Locking locking = new Locking();
  private final Plausibility plausibility;

  Grader(World world, Timeline timeline, Sharing sharing, Discipline discipline) {
    this.world = world;
    this.timeline = timeline;
    this.sharing = sharing;
    this.discipline = discipline;
    root = world.root();
    plausibility = new Plausibility(world, sharing, locking);
  }

  /** Null if nothing at all suggests that they do. */
  @Nullable Grade grade(Diagnosis diagnosis) {
    Grade grade = evidence(diagnosis);
    return grade != null && isExcused(diagnosis) ? grade.atMost(Confidence.LOW) : grade;
  }

  private boolean isExcused(Diagnosis diagnosis) {
    FieldInfo field = diagnosis.location().field();
    if (diagnosis.benign() || field == null) {
      return diagnosis.benign();
    }
    TypeRow owner = world.program().typeRow(field.owner().name());
    boolean vouchedFor =
        owner.has(Trait.CONFINED) || owner.has(Trait.GENERATED) || owner.has(Trait.THREAD_SAFE);
    return (vouchedFor && !field.isStatic())
        || world.program().isAnnotated(field, Trait.DELIBERATE)
        || world.program().isAnnotated(field.owner(), Trait.GENERATED);
  }

  private @Nullable Grade evidence(Diagnosis diagnosis) {
    if (diagnosis.defect() == Defect.MISSING_GUARD || world.scope().isWholeProgram()) {
      return new Grade(Confidence.HIGH, "");
    }
    Conflict conflict = diagnosis.conflict();
    boolean inCode =
        conflict.isSeenInCode()
            && (diagnosis.defect() == Defect.THIS_ESCAPES
                || !(isCalledBack(conflict.write()) || isCalledBack(conflict.other())));
    boolean ownThread =
        inCode || !actsAsCaller(conflict.write()) || !actsAsCaller(conflict.other());
    Grade grade = ownThread ? withOwnThread(diagnosis) : betweenCallers(diagnosis);
    return grade == null ? null : grade.atMost(plausibility.of(diagnosis, ownThread));
  }

  private Grade withOwnThread(Diagnosis diagnosis) {
    SharedAccess write = diagnosis.conflict().write();
    SharedAccess other = diagnosis.conflict().other();
    Purpose purpose = Purpose.of(write);
    Confidence sure = isGuessed(write) || isGuessed(other) ? Confidence.MEDIUM : Confidence.HIGH;
    if (diagnosis.conflict().isSeenInCode()) {
      return new Grade(sure, "");
    }
    if (isLockForgotten(diagnosis)) {
      return new Grade(Confidence.HIGH, LOCKED_ELSEWHERE);
    }
    if (isBeforeOrAfterUse(purpose) || isBeforeOrAfterUse(Purpose.of(other))) {
      return new Grade(Confidence.LOW, "");
    }
    if (purpose == Purpose.CONFIGURE
        && (diagnosis.defect() != Defect.POLLING || !write.cell().descriptor().equals("Z"))) {
      return bySiblings(diagnosis, true, "");
    }
    boolean result = isUsedAroundOneRun(write, other);
    return new Grade(
        result ? Confidence.LOW : clearsReference(write) ? Confidence.MEDIUM : sure, "");
  }

  private @Nullable Grade betweenCallers(Diagnosis diagnosis) {
    SharedAccess write = diagnosis.conflict().write();
    SharedAccess other = diagnosis.conflict().other();
    boolean isStatic = sharing.isStaticState(write.object());
    if (!isStatic && !root.sharesInstance()) {
      return null;
    }
    Purpose purpose = Purpose.of(write);
    boolean outsideUse = isBeforeOrAfterUse(purpose) || isBeforeOrAfterUse(Purpose.of(other));
    if (diagnosis.defect() == Defect.DOUBLE_CHECK || isLockForgotten(diagnosis)) {
      return new Grade(Confidence.HIGH, LOCKED_ELSEWHERE);
    }
    boolean configured =
        purpose == Purpose.CONFIGURE
            || (root.usedByProgram() && Purpose.of(other) == Purpose.CONFIGURE);
    if (!outsideUse && !configured && Locking.isOnPurpose(write) && !clearsReference(write)) {
      return new Grade(
          purpose == Purpose.WORK ? Confidence.HIGH : Confidence.MEDIUM, LOCKED_ELSEWHERE);
    }
    Evidence strongest = root.evidence().firstKey();
    String why =
        isStatic
            ? "static state is shared by every thread"
            : Objects.requireNonNull(root.evidence().get(strongest));
    if (outsideUse) {
      return new Grade(Confidence.LOW, why);
    }
    if (!isStatic
        && isStopFlag(write, other)
        && (strongest == Evidence.LOCKS || diagnosis.defect() == Defect.POLLING)) {
      return new Grade(Confidence.MEDIUM, why);
    }
    if (configured) {
      return !isStatic && strongest == Evidence.DECLARED
          ? new Grade(Confidence.MEDIUM, why)
          : bySiblings(diagnosis, true, why);
    }
    if (isStatic) {
      return new Grade(Confidence.MEDIUM, why);
    }
    return switch (strongest) {
      case DECLARED -> new Grade(Confidence.HIGH, why);
      case FRAMEWORK, SINGLETON -> new Grade(Confidence.MEDIUM, why);
      default -> bySiblings(diagnosis, false, why);
    };
  }

  /**
   * Whether one side lacks the lock that the field otherwise always has. Setting a value up without
   * it is fine if the others only read.
   */
  private boolean isLockForgotten(Diagnosis diagnosis) {
    SharedAccess write = diagnosis.conflict().write();
    SharedAccess other = diagnosis.conflict().other();
    if (!(Location.isLocked(write) || Location.isLocked(other))
        || !locking.habit(diagnosis.location()).isConsistent()) {
      return false;
    }
    Purpose purpose = Purpose.of(write);
    boolean configured = purpose == Purpose.CONFIGURE || Purpose.of(other) == Purpose.CONFIGURE;
    if (configured && root.usedByProgram()) {
      return Location.isLocked(write) != Location.isLocked(other)
          && ((isAccessor(write) && isAccessor(other)) || isLockedThroughout(diagnosis));
    }
    if (purpose == Purpose.START && Location.isLocked(write) && !other.isWrite()) {
      return Purpose.of(other) == Purpose.START
          || (!root.usedByProgram() && locking.habit(diagnosis.location()).lockedAtWork());
    }
    Entry writer = write.start().entry();
    boolean fillsIn =
        isBeforeOrAfterUse(purpose)
            && !Location.isLocked(write)
            && writer != null
            && !writer.hasVerb("start");
    if (fillsIn && root.usedByProgram()) {
      return false;
    }
    if (Location.isLocked(write)
        || other.isWrite()
        || locking.habit(diagnosis.location()).lockedWrite()
        || purpose == Purpose.WORK
        || purpose == Purpose.STOP) {
      return true;
    }
    return isLockedThroughout(diagnosis) || (configured && isAccessor(other));
  }

  /** A getter or setter takes a lock for its own field's sake. */
  private static boolean isAccessor(SharedAccess access) {
    Entry entry = access.start().entry();
    return entry != null && entry.hasVerb("get", "is", "set") && access.frame().depth() == 1;
  }

  private boolean isLockedThroughout(Diagnosis diagnosis) {
    FieldInfo field = diagnosis.location().field();
    Discipline.Siblings siblings =
        field == null ? new Discipline.Siblings(0, 0) : discipline.siblings(field, false);
    return siblings.unsafe() == 0 && siblings.safe() > 1;
  }

  private Grade bySiblings(Diagnosis diagnosis, boolean property, String why) {
    FieldInfo field = diagnosis.location().field();
    if (field == null || !isDeclaredHere(field) || clearsReference(diagnosis.conflict().write())) {
      return new Grade(Confidence.LOW, why);
    }
    Discipline.Siblings siblings = discipline.siblings(field, property);
    Evidence strongest = root.evidence().firstKey();
    if (diagnosis.defect().rule == Rule.NON_ATOMIC_UPDATE && !property) {
      boolean passedAround = field.isVolatile() && siblings.safe() > FEW_VOLATILES;
      return new Grade(
          siblings.unsafe() == 0 && !passedAround ? Confidence.MEDIUM : Confidence.LOW, why);
    }
    if (!field.isStatic()
        && (strongest == Evidence.ATOMIC_FIELDS || (!property && isLockFree(field.owner())))) {
      return new Grade(Confidence.LOW, why);
    }
    // A number or a switch is a knob that may be turned at run time; a collaborator seldom is.
    boolean knob =
        Types.referenceType(field.ref().descriptor()) == null
            || Location.isLocked(diagnosis.conflict().write())
            || Location.isLocked(diagnosis.conflict().other());
    if (property
        ? siblings.unsafe() == 0 && siblings.safe() >= (knob ? 1 : 2)
        : siblings.areMostlySafe()) {
      String kept = "comparable state is synchronized";
      return new Grade(Confidence.MEDIUM, why.isEmpty() ? kept : why + ", and " + kept);
    }
    // With no other state, the class's synchronization can only be meant for this field.
    boolean onlyState =
        (!property || knob)
            && discipline.isOnlyState(field)
            && !field.isStatic()
            && (strongest == Evidence.LOCKS || strongest == Evidence.VOLATILES);
    return new Grade(onlyState ? Confidence.MEDIUM : Confidence.LOW, why);
  }

  private static boolean isBeforeOrAfterUse(Purpose purpose) {
    return purpose == Purpose.START || purpose == Purpose.RECYCLE;
  }

  /** Letting go of an object on the way down matters only to callers that come too late. */
  private static boolean clearsReference(SharedAccess write) {
    return Purpose.of(write) == Purpose.STOP
        && write.insn() instanceof Insn.Store store
        && store.value instanceof Insn.Constant literal
        && literal.value == null;
  }

  private boolean actsAsCaller(SharedAccess access) {
    if (isCalledBack(access)) {
      return true;
    }
    AbstractThread top = access.thread();
    while (top.kind() != null) {
      top = Objects.requireNonNull(top.parent());
    }
    boolean caller =
        top.role() == AbstractThread.Role.CALLERS || top.role() == AbstractThread.Role.SETUP;
    return caller && timeline.endsWithinCall(access.thread());
  }

  /** Whether it may in truth run on the thread that handed it over. */
  private static boolean isGuessed(SharedAccess access) {
    AbstractThread thread = access.thread();
    return thread.kind() == SpawnKind.CALLBACK
        || (thread.kind() == SpawnKind.TASK
            && thread.executors().stream().anyMatch(HeapObject::isUnknown));
  }

  /** A task without a loop is filled in before it runs, and asked for its result afterwards. */
  private static boolean isUsedAroundOneRun(SharedAccess write, SharedAccess other) {
    SharedAccess inTask = write.thread().role() == AbstractThread.Role.RUN ? write : other;
    boolean cancels = inTask == other && write.cell().descriptor().equals("Z");
    if (inTask.thread().role() != AbstractThread.Role.RUN || cancels) {
      return false;
    }
    for (SharedAccess.Frame frame = inTask.frame(); frame != null; frame = frame.caller()) {
      if (!frame.node().body().blockOf(frame.insn()).loops().isEmpty()) {
        return false;
      }
    }
    return inTask.start().node().body().blocks().stream()
        .allMatch(block -> block.loops().isEmpty());
  }

  /** How a class treats its own state says little about a superclass's or a helper's. */
  private boolean isDeclaredHere(FieldInfo field) {
    String owner = field.owner().name();
    return owner.equals(root.className()) || owner.startsWith(root.className() + "$");
  }

  /** Stopping is what another thread does to an object that is at work. */
  private static boolean isStopFlag(SharedAccess write, SharedAccess other) {
    return write.cell().descriptor().equals("Z")
        && Purpose.of(write) == Purpose.STOP
        && Purpose.of(other) == Purpose.WORK
        && !other.isWrite();
  }

  /**
   * Whether it runs on whatever thread fires an event or completes someone else's future. That is
   * often the caller's own, so it tells no more than a public method does.
   */
  private static boolean isCalledBack(SharedAccess access) {
    AbstractThread thread = access.thread();
    if (thread.kind() != SpawnKind.TASK) {
      return thread.kind() == SpawnKind.CALLBACK;
    }
    Node model = thread.spawnSites().get(0).node();
    HeapObject future = model.receiver();
    Node maker = future == null ? null : future.node();
    boolean stage =
        thread.spawnSites().get(0).spawn().handle != null
            && thread.executors().isEmpty()
            && future != null
            && future.type().contains("Complet");
    return stage
        && !model.body().method().name().endsWith("Async")
        && (maker == null || !maker.body().method().name().endsWith("Async"));
  }

  /** Authors who use updaters or variable handles have thought about each plain field. */
  private boolean isLockFree(ClassInfo info) {
    return world.program().ancestry(info.name()).types().stream()
            .anyMatch(type -> type.startsWith("java/util/concurrent/atomic/"))
        || info.fields().stream()
            .map(field -> field.ref().descriptor())
            .anyMatch(type -> type.endsWith("FieldUpdater;") || type.endsWith("/VarHandle;"));
  }
}
