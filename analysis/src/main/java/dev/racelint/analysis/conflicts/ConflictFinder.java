package dev.racelint.analysis.conflicts;

import dev.racelint.analysis.ir.SpawnKind;
import dev.racelint.analysis.order.HappensBefore;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.order.Timeline;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.Budget;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the conflicts among the accesses to one location. */
public final class ConflictFinder {
  /** Enough to choose the best from. Every access still gets its share, so none goes unseen. */
  private static final int CONFLICTS_PER_ACCESS = 4;

  private static final int ONE_SIDED_PER_ACCESS = 12;
  private static final int FEW_ACCESSES = 24;
  private static final int MOST_ALIKE = 4;

  private final World world;
  private final HappensBefore order;
  private final Indexes indexes = new Indexes();
  private final Swaps swaps = new Swaps();
  private final Sharing sharing;
  private final Exclusion exclusion;
  private final Budget budget;

  public ConflictFinder(World world, Timeline timeline, Budget budget) {
    this.world = world;
    this.budget = budget;
    order = new HappensBefore(timeline);
    sharing = new Sharing(world, timeline, order, indexes);
    exclusion = new Exclusion(world, timeline.repeats(), sharing);
  }

  public Sharing sharing() {
    return sharing;
  }

  public Exclusion exclusion() {
    return exclusion;
  }

  /** The data races among the accesses. */
  public List<Conflict> races(List<SharedAccess> all) {
    List<Conflict> conflicts = new ArrayList<>(0);
    List<SharedAccess> accesses =
        distinct(all); // Pairs are counted by kind, since the rules prefer some kinds that may come
    // late.
    int[][] countsByKind = new int[4][accesses.size()];
    for (int i = 0; i < accesses.size(); i++) {
      SharedAccess write = accesses.get(i);
      for (int j = 0; write.isWrite() && j < accesses.size(); j++) {
        SharedAccess other = accesses.get(j);
        boolean oneSided = write.locks().isEmpty() != other.locks().isEmpty();
        int[] counts =
            countsByKind[
                (oneSided ? 1 : 0) + (write.start().node().equals(other.start().node()) ? 0 : 2)];
        boolean known =
            (other.isWrite() && j < i)
                || Math.min(counts[i], counts[j])
                    >= (oneSided ? ONE_SIDED_PER_ACCESS : CONFLICTS_PER_ACCESS);
        Conflict conflict = known ? null : between(write, write.locks(), other, true);
        if (conflict != null) {
          counts[i]++;
          counts[j]++;
          conflicts.add(conflict);
        }
      }
    }
    return conflicts;
  }

  /** The conflict of two updates of thread-safe state, if the first holds just these locks. */
  public @Nullable Conflict betweenUpdates(
      SharedAccess write, List<HeldLock> locks, SharedAccess other) {
    return between(write, locks, other, false);
  }

  private @Nullable Conflict between(
      SharedAccess write, List<HeldLock> locks, SharedAccess other, boolean signalsItself) {
    budget.step();
    if (exclusion.excludes(locks, other.locks(), write) || isApart(write, other)) {
      return null;
    }
    AbstractThread repeated = null;
    if (!order.overlapInOneRun(write, other)
        || isForAnotherRun(write, other)
        || isForAnotherRun(other, write)) {
      repeated = sharing.repeatedThread(write, other);
      if (repeated == null
          || exclusion.excludes(
              all(locks, write, repeated), all(other.locks(), other, repeated), write)) {
        return null;
      }
    }
    Conflict conflict = new Conflict(write, other, repeated);
    return isOrdered(conflict, signalsItself) ? null : conflict;
  }

  private boolean isApart(SharedAccess a, SharedAccess b) {
    if (a.claim() == SharedAccess.Claim.TAKEN
        && b.claim() == SharedAccess.Claim.TAKEN
        && !sharing.isBroadcast(a.object())) {
      return true;
    }
    if (swaps.separates(a, b)) {
      return true;
    }
    // A Thread object has one thread, however many places may start it.
    if (isThreadOf(a) && isThreadOf(b)) {
      return true;
    }
    // An object is finalized only once nothing else can reach it.
    boolean finalizing =
        a.thread().kind() == SpawnKind.FINALIZER || b.thread().kind() == SpawnKind.FINALIZER;
    if (finalizing && !sharing.isStaticState(a.object())) {
      return true;
    }
    return (a.kind() == SharedAccess.Kind.ARRAY_ELEMENT && !indexes.mayCoincide(a, b))
        || order.inDifferentPhases(a, b);
  }

  /** A loop that prepares one worker while earlier ones run touches none of theirs. */
  private boolean isForAnotherRun(SharedAccess starter, SharedAccess worker) {
    AbstractThread thread = worker.thread();
    return starter.thread().equals(thread.parent())
        && !order.isJustStarted(thread, starter)
        && sharing.isPrivateTo(worker.object(), thread);
  }

  private boolean isOrdered(Conflict conflict, boolean signalsItself) {
    SharedAccess write = conflict.write();
    SharedAccess other = conflict.other();
    // A start orders only the run that made it, unless there is no other.
    Predicate<AbstractThread> startCounts =
        started -> conflict.repeated() == null || !sharing.isStartedByEveryCall(started);
    if (order.precedesByStartOrJoin(write, other, startCounts)
        || order.precedesByStartOrJoin(other, write, startCounts)) {
      return true;
    }
    // Two runs of the same code both pass its check before either sends its signal.
    boolean symmetric = write.thread().equals(other.thread()) && other.isWrite();
    if (symmetric) {
      return false;
    }
    boolean imagined = !world.root().isProgram() && write.thread().equals(other.thread());
    return order.precedesBySignal(write, other, signalsItself)
        || (!imagined
            && order.precedesBySignal(other, write, signalsItself && other.cell().isSlot()));
  }

  private List<HeldLock> all(List<HeldLock> own, SharedAccess access, AbstractThread repeated) {
    List<HeldLock> inherited = order.inheritedLocks(access.thread(), repeated);
    return inherited.isEmpty() ? own : Stream.concat(own.stream(), inherited.stream()).toList();
  }

  /** Keeps a few of the accesses that one instruction makes in one thread under the same locks. */
  public static List<SharedAccess> distinct(List<SharedAccess> accesses) {
    if (accesses.size() <= FEW_ACCESSES) {
      return accesses;
    }
    Map<Key, Integer> counts = new HashMap<>();
    List<SharedAccess> kept = new ArrayList<>();
    for (SharedAccess access : accesses) {
      Key key =
          new Key(
              access.frame().visible().insn(),
              access.thread(),
              Set.copyOf(access.locks()),
              access.claim());
      if (counts.merge(key, 1, Integer::sum) <= MOST_ALIKE) {
        kept.add(access);
      }
    }
    return kept;
  }

  /** In a library, a Runnable that a thread of its own runs is taken to have just that thread. */
  private boolean isThreadOf(SharedAccess access) {
    AbstractThread thread = access.thread();
    return thread.isThreadOf(access.object())
        || (!world.scope().isWholeProgram()
            && thread.kind() == SpawnKind.THREAD
            && thread.runs(access.object())
            && !order.isSpawnedWhileRunning(thread));
  }
}
