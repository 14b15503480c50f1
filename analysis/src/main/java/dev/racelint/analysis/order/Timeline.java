package dev.racelint.analysis.order;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Mark;
import dev.racelint.analysis.ir.SpawnKind;
import dev.racelint.analysis.ir.SyncKind;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.order.State.Fact;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.Budget;
import dev.racelint.analysis.pointsto.Heap;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import dev.racelint.analysis.roots.Entry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks every thread of a root, and keeps what decides their order. */
public final class Timeline {
  final World world;
  final Channels channels = new Channels();
  final Map<AbstractThread, State> spawnStates = new HashMap<>();
  final Map<AbstractThread, State> exitStates = new HashMap<>();
  final Set<AbstractThread> barrierUsers = new HashSet<>();

  /** The signals that a thread had received when it released a channel. */
  final Map<Integer, Ids> implied = new HashMap<>();

  final Map<Integer, Set<AbstractThread>> senders = new HashMap<>();

  /** The runs that spawn each thread. */
  final Map<AbstractThread, List<Run>> spawners = new HashMap<>();

  private final Repeats repeats;
  private final LockTable locks;
  private final Walker walker;
  private final AccessCollector collector;
  private final Budget budget;
  private final Collection<List<SharedAccess>> locations;

  public Timeline(World world, Budget budget) {
    this.world = world;
    this.budget = budget;
    repeats = new Repeats(world);
    locks = new LockTable(world);
    Ownership ownership = new Ownership(world, repeats);
    Joins joins = new Joins(world, repeats, channels);
    Synchronization synchronization =
        new Synchronization(world, repeats, locks, channels, joins, ownership);
    walker = new Walker(world, locks, ownership, synchronization, joins, budget);
    collector = new AccessCollector(world, ownership, locks);
    world.threads().forEach(this::walk);
    locations = collector.finish();
  }

  public Repeats repeats() {
    return repeats;
  }

  /** The accesses of each field, array or library object that may be shared. */
  public Collection<List<SharedAccess>> locations() {
    return locations;
  }

  /** Where the threads that spawn this one entered the code. */
  public List<AbstractThread.Start> spawnedFrom(AbstractThread thread) {
    return spawners.getOrDefault(thread, List.of()).stream().map(run -> run.start).toList();
  }

  private void walk(AbstractThread thread) {
    AbstractThread parent = thread.parent();
    if (thread.role() != AbstractThread.Role.SPAWNED) {
      spawnStates.put(thread, parent == null ? State.EMPTY : afterSetup(parent));
    }
    State spawned = spawnStates.get(thread);
    if (spawned == null || thread.kind() == SpawnKind.BARRIER_ACTION) {
      return;
    }
    State initial =
        State.EMPTY.add(Fact.ACQUIRED, spawned.get(Fact.ACQUIRED).with(channels.start(thread)));
    initial = initial.remove(Fact.ACQUIRED, channels.end(thread));
    HeldLock serial = serialExecutor(thread);
    for (AbstractThread.Start start : thread.starts()) {
      Run run = new Run(start);
      Visit visit =
          walker.start(
              start.node(), entering(start, serial == null ? initial : initial.lock(serial)));
      collect(run, visit);
      run.exit = visit.exit;
      State exit =
          visit.exit != null
              ? visit.exit
              : initial.add(Fact.RUNNING, run.starts).add(Fact.STARTED, run.starts);
      exitStates.merge(thread, exit, (a, b) -> a.merge(b, false));
    }
    implied.put(channels.end(thread), exitStates.getOrDefault(thread, initial).get(Fact.ACQUIRED));
  }

  /** The threads that a root imagines begin once set-up is over, all at the same time. */
  private State afterSetup(AbstractThread setup) {
    State state = exitStates.getOrDefault(setup, State.EMPTY);
    Ids before = Objects.requireNonNull(spawnStates.get(setup)).get(Fact.ACQUIRED);
    for (AbstractThread sibling : world.threads()) {
      if (setup.equals(sibling.parent()) && sibling.role() != AbstractThread.Role.SPAWNED) {
        state = state.add(Fact.RUNNING, sibling.id());
      }
    }
    return state.add(Fact.ACQUIRED, before);
  }

  private State entering(AbstractThread.Start start, State initial) {
    Entry entry = start.entry();
    MethodInfo method = start.node().method();
    if (entry != null && entry.role() == Entry.Role.SETUP) {
      return initial.add(Fact.FRESH, world.instance().id());
    }
    if (method != null
        && (releasesCallersLock(method) || world.program().isAnnotated(method, Trait.GUARDED_BY))) {
      return initial.lock(
          locks.implicit(HeldLock.Kind.IMPLICIT, List.of(), "the lock that it expects"));
    }
    boolean locked = entry != null && entry.lockedByCallers();
    return locked
        ? initial.lock(locks.implicit(HeldLock.Kind.CALLERS, List.of(), "the caller's lock"))
        : initial;
  }

  private @Nullable HeldLock serialExecutor(AbstractThread thread) {
    List<HeapObject> executors =
        switch (thread.role()) {
          case EVENT_THREAD -> List.of(world.heap().global(Heap.EVENT_THREAD));
          case SCHEDULER -> List.of(world.heap().global("@scheduler"));
          default -> thread.executors();
        };
    // An executor from elsewhere may well be serial, and nothing shows that it is not.
    boolean mayBeSerial =
        thread.kind() != SpawnKind.PARALLEL
            && !executors.isEmpty()
            && executors.stream().allMatch(each -> each.has(Mark.SERIAL) || !each.has(Mark.POOL));
    if (!mayBeSerial) {
      return null;
    }
    boolean events = executors.get(0).type().equals(Heap.EVENT_THREAD);
    return locks.implicit(
        HeldLock.Kind.SERIAL_EXECUTOR,
        List.copyOf(executors),
        events ? "the event thread" : "its executor");
  }

  /** Breadth first, so that each access gets its shortest call path. */
  private void collect(Run run, Visit first) {
    record Pending(Visit visit, SharedAccess.@Nullable Frame caller) {}
    Set<Visit> seen = new HashSet<>(List.of(first));
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(first, null)));
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      Node node = next.visit.node;
      for (List<Visit.Step> steps : next.visit.steps) {
        for (Visit.Step step : steps) {
          budget.step();
          Visit callee = step.callee();
          if (callee == null) {
            note(run, node, step, next.caller);
          } else if (seen.add(callee)) {
            pending.add(
                new Pending(callee, new SharedAccess.Frame(node, step.insn(), next.caller)));
          }
        }
      }
    }
  }

  private void note(Run run, Node node, Visit.Step step, SharedAccess.@Nullable Frame caller) {
    Ids signals = step.signals();
    run.releases = run.releases.union(signals);
    for (int signal = signals.next(0); signal >= 0; signal = signals.next(signal + 1)) {
      senders.computeIfAbsent(signal, unused -> new HashSet<>()).add(node.thread());
      implied.merge(signal, step.state().get(Fact.ACQUIRED), Ids::union);
    }
    if (step.insn() instanceof Insn.Spawn spawn) {
      for (AbstractThread child : node.spawned(spawn)) {
        run.starts = run.starts.with(child.id());
        if (node.thread().equals(child.parent())) {
          spawnStates.merge(
              child,
              step.state(),
              (a, b) -> a.exceptional(false).merge(b.exceptional(false), false));
          spawners.computeIfAbsent(child, unused -> new ArrayList<>(1)).add(run);
        }
      }
    } else if (step.insn() instanceof Insn.Sync sync && sync.kind == SyncKind.BARRIER) {
      barrierUsers.add(node.thread());
    } else if (node.thread().role() != AbstractThread.Role.CLASS_INIT) {
      collector.add(run, node, step, caller);
    }
  }

  /** A method that unlocks without locking is entered with the lock held. */
  private static boolean releasesCallersLock(MethodInfo method) {
    return !method.locks()
        && method.calls().stream().anyMatch(call -> call.target().name().equals("unlock"));
  }

  /** Whether the thread always ends before the call from outside that led to it returns. */
  public boolean endsWithinCall(AbstractThread thread) {
    for (AbstractThread at = thread; at.kind() != null; at = Objects.requireNonNull(at.parent())) {
      State parentExit = exitStates.get(at.parent());
      if (parentExit == null || parentExit.has(Fact.RUNNING, at.id())) {
        return false;
      }
    }
    return true;
  }
}
