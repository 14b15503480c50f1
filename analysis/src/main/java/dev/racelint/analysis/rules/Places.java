package dev.racelint.analysis.rules;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.SpawnKind;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.Heap;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.ThreadOrigin;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Describes accesses in the terms of the public API. */
final class Places {
  private Places() {}

  static Access describe(SharedAccess access) {
    SharedAccess.Frame visible = access.frame().visible();
    List<CodeLocation> path = new ArrayList<>();
    for (SharedAccess.Frame frame = visible.caller(); frame != null; frame = frame.caller()) {
      if (!frame.node().isPlumbing()) {
        path.add(location(frame.node(), frame.insn()));
      }
    }
    Collections.reverse(path);
    String operation =
        access.insn() instanceof Insn.Touch ? access.node().body().method().name() : null;
    return new Access(
        access.isWrite(),
        "<init>".equals(operation) ? "new" : operation,
        location(visible.node(), visible.insn()),
        origin(access.thread()),
        path,
        lockNames(access));
  }

  static List<String> lockNames(SharedAccess access) {
    return access.locks().stream()
        .filter(
            lock -> lock.isDeliberate() || lock.kind() == HeldLock.Kind.CALLERS || lock.isWrapper())
        .map(lock -> lockName(lock, access) + (lock.isRead() ? " (read)" : ""))
        .distinct()
        .toList();
  }

  /** The monitor of another object than the accessed one is named by that object's class. */
  static String lockName(HeldLock lock, SharedAccess access) {
    if (lock.objects().size() != 1 || lock.kind() != HeldLock.Kind.MONITOR) {
      return lock.name();
    }
    HeapObject locked = lock.objects().get(0);
    if (locked.equals(access.object())
        && locked.equals(access.frame().visible().node().receiver())) {
      return "this";
    }
    boolean foreignThis =
        lock.name().equals("this")
            && !access.cell().isSlot()
            && !locked.equals(access.object())
            && !locked.type().equals(access.cell().owner());
    return foreignThis ? Types.simpleName(locked.type()) + ".this" : lock.name();
  }

  static ThreadOrigin origin(AbstractThread thread) {
    if (thread.spawnSites().isEmpty()) {
      return new ThreadOrigin(imagined(thread.role()), null);
    }
    AbstractThread.SpawnSite site = thread.spawnSites().get(0);
    return new ThreadOrigin(
        spawned(thread, site.spawn().kind), location(site.node(), site.spawn()));
  }

  /**
   * The place of an instruction; for one with no source, the place of the call that leads to it.
   */
  static CodeLocation location(Node start, Insn insn) {
    Node node = start;
    Insn at = insn;
    // The first caller is the one that made the node, so this never goes round in a circle.
    while (node.isPlumbing() && !node.callers().isEmpty()) {
      Node.Edge edge = node.callers().get(0);
      node = edge.caller();
      at = edge.site();
    }
    MethodInfo method = Objects.requireNonNull(node.method());
    return new CodeLocation(
        Types.binaryName(method.owner().name()),
        method.name(),
        method.owner().sourceFile(),
        at.line());
  }

  private static String imagined(AbstractThread.Role role) {
    return switch (role) {
      case MAIN -> "the main thread";
      case SETUP, CLASS_INIT -> "the thread that sets the object up";
      case RUN -> "the object's own thread";
      case SCHEDULER -> "the scheduler's thread";
      case EVENT_THREAD -> "the event thread";
      case CALLERS, SPAWNED -> "any caller's thread";
    };
  }

  private static String spawned(AbstractThread thread, SpawnKind kind) {
    if (thread.executors().stream()
        .anyMatch(executor -> executor.type().equals(Heap.EVENT_THREAD))) {
      return "the event thread";
    }
    return switch (kind) {
      case THREAD -> "a new thread";
      case TASK, AWAITED, BARRIER_ACTION -> "an executor's task";
      case PERIODIC -> "a scheduled task";
      case PARALLEL -> "a worker of a parallel operation";
      case CALLBACK -> "a registered callback";
      case FINALIZER -> "the finalizer thread";
    };
  }
}
