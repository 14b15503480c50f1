package dev.racelint.analysis.order;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Mark;
import dev.racelint.analysis.order.State.Fact;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Decides whether starts, joins and signals put two accesses in order. */
public final class HappensBefore {
  private final Timeline timeline;
  private final Channels channels;
  private final Ids unreliable;
  private final Map<Ids, Ids> closures = new HashMap<>();

  public HappensBefore(Timeline timeline) {
    this.timeline = timeline;
    channels = timeline.channels;
    unreliable = timeline.world.root().isProgram() ? shortLatches() : Ids.NONE;
  }

  /** The nearest thread that both are, or descend from. */
  public static AbstractThread commonAncestor(AbstractThread a, AbstractThread b) {
    AbstractThread at = a;
    while (!b.isWithin(at)) {
      at = Objects.requireNonNull(at.parent());
    }
    return at;
  }

  /** Whether the two threads can be alive together within one run of their common ancestor. */
  public boolean overlapInOneRun(SharedAccess a, SharedAccess b) {
    AbstractThread ancestor = commonAncestor(a.thread(), b.thread());
    if (a.thread().equals(b.thread())) {
      return false;
    }
    if (isPartlyJoined(a.thread(), b) || isPartlyJoined(b.thread(), a)) {
      return true;
    }
    return isAlive(ancestor, b.thread(), stateIn(ancestor, a))
        || isAlive(ancestor, a.thread(), stateIn(ancestor, b));
  }

  /** Whether the thread was started by {@code access}'s thread in this round of its loops. */
  public boolean isJustStarted(AbstractThread thread, SharedAccess access) {
    return access.state.has(Fact.JUST_STARTED, thread.id());
  }

  /** Whether one run of its parent can have several of this thread alive. */
  public boolean isSpawnedWhileRunning(AbstractThread thread) {
    State spawned = timeline.spawnStates.get(thread);
    return spawned != null && thread.kind() != null && spawned.has(Fact.RUNNING, thread.id());
  }

  /** Whether the code that starts the thread had made or taken the object itself. */
  public boolean isGiven(HeapObject object, AbstractThread thread) {
    State spawned = timeline.spawnStates.get(thread);
    return spawned != null
        && (spawned.has(Fact.FRESH, object.id())
            || spawned.has(Fact.PUBLISHED, object.id())
            || spawned.has(Fact.TAKEN, object.id()));
  }

  /** The locks held all the while by the threads below {@code top} that wait for this one. */
  public List<HeldLock> inheritedLocks(AbstractThread thread, AbstractThread top) {
    List<HeldLock> inherited = new ArrayList<>(0);
    for (AbstractThread at = thread; !at.equals(top); at = Objects.requireNonNull(at.parent())) {
      State spawned = timeline.spawnStates.get(at);
      State parentExit = timeline.exitStates.get(at.parent());
      if (spawned == null
          || parentExit == null
          || at.kind() == null
          || parentExit.has(Fact.RUNNING, at.id())) {
        break;
      }
      inherited.addAll(spawned.locks);
    }
    return inherited;
  }

  /** Whether a barrier puts them in different phases. */
  public boolean inDifferentPhases(SharedAccess a, SharedAccess b) {
    return (a.state.phases & b.state.phases) == 0
        && timeline.barrierUsers.contains(a.thread())
        && timeline.barrierUsers.contains(b.thread());
  }

  /**
   * Whether {@code first}'s thread goes on to start or end something that {@code second} follows.
   */
  public boolean precedesByStartOrJoin(
      SharedAccess first, SharedAccess second, Predicate<AbstractThread> startCounts) {
    if (first.thread().equals(second.thread())) {
      return false;
    }
    Ids received = closure(second.state.get(Fact.ACQUIRED));
    Ids later = first.run.starts.minus(first.state.get(Fact.STARTED));
    for (int id = later.next(0); id >= 0; id = later.next(id + 1)) {
      AbstractThread started = timeline.world.threads().get(id);
      if (received.has(channels.start(started)) && startCounts.test(started)) {
        return true;
      }
    }
    return received.has(channels.end(first.thread())) && !isRestarted(first.thread(), second);
  }

  /**
   * Whether {@code first}'s thread goes on to send a signal that {@code second} has received.
   *
   * @param byItself whether the accessed variable counts as a signal
   */
  public boolean precedesBySignal(SharedAccess first, SharedAccess second, boolean byItself) {
    Ids later = first.run.releases.minus(first.state.get(Fact.RELEASED)).minus(unreliable);
    if (!byItself) {
      boolean slot = first.cell().isSlot();
      later =
          later.minus(
              slot
                  ? channels.of(List.of(first.object()), first.cell(), true, true)
                  : channels.about(first.cell()));
    }
    return !later.isEmpty() && later.intersects(closure(second.state.get(Fact.ACQUIRED)));
  }

  /** Having seen one run of a thread end says nothing of a run started since. */
  private boolean isRestarted(AbstractThread thread, SharedAccess observer) {
    return observer.state.has(Fact.MANY, thread.id()) || isPartlyJoined(thread, observer);
  }

  /** The ancestor's state when it makes the access, or when it starts the branch that does. */
  private State stateIn(AbstractThread ancestor, SharedAccess access) {
    return access.thread().equals(ancestor)
        ? access.state
        : timeline.spawnStates.getOrDefault(childToward(ancestor, access.thread()), State.EMPTY);
  }

  private boolean isAlive(AbstractThread ancestor, AbstractThread thread, State ancestorState) {
    if (thread.equals(ancestor)) {
      return false;
    }
    AbstractThread child = childToward(ancestor, thread);
    return ancestorState.has(Fact.RUNNING, child.id())
        || (ancestorState.has(Fact.STARTED, child.id())
            && isAlive(child, thread, timeline.exitStates.getOrDefault(child, State.EMPTY)));
  }

  private static AbstractThread childToward(AbstractThread ancestor, AbstractThread descendant) {
    AbstractThread at = descendant;
    while (!ancestor.equals(at.parent())) {
      at = Objects.requireNonNull(at.parent());
    }
    return at;
  }

  /** Order is transitive: a signal brings along all that its sender had received. */
  private Ids closure(Ids received) {
    return closures.computeIfAbsent(
        received,
        unused -> {
          Ids all = received;
          for (Ids known = Ids.NONE; !known.equals(all); ) {
            Ids fresh = all.minus(known);
            known = all;
            for (int id = fresh.next(0); id >= 0; id = fresh.next(id + 1)) {
              all = all.union(timeline.implied.getOrDefault(id, Ids.NONE));
            }
          }
          return all;
        });
  }

  /** Inside a loop of joins, the threads not yet joined still use whatever they all share. */
  private boolean isPartlyJoined(AbstractThread thread, SharedAccess access) {
    return access.state.has(Fact.PARTLY_JOINED, thread.id())
        && access.kind() != SharedAccess.Kind.ARRAY_ELEMENT
        && timeline.repeats().depth(access.object()) == 0;
  }

  /** A latch of one that several threads count down tells nothing about any one of them. */
  private Ids shortLatches() {
    Ids found = Ids.NONE;
    for (HeapObject latch : timeline.world.heap().objects()) {
      Ids channel =
          latch.has(Mark.ONE_COUNT) && timeline.repeats().depth(latch) == 0
              ? channels.of(List.of(latch), FieldRef.ELEMENT, false, true)
              : Ids.NONE;
      Set<AbstractThread> senders = timeline.senders.getOrDefault(channel.next(0), Set.of());
      if (senders.size() > 1 || senders.stream().anyMatch(this::isSpawnedWhileRunning)) {
        found = found.union(channel);
      }
    }
    return found;
  }
}
