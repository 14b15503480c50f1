package dev.racelint.analysis.order;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Mark;
import dev.racelint.analysis.ir.SpawnKind;
import dev.racelint.analysis.ir.SyncKind;
import dev.racelint.analysis.order.State.Fact;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Applies the starts and ends of threads to a state. */
final class Joins {
  private static final int HELPER_LEVELS = 3;

  private final World world;
  private final Repeats repeats;
  private final Channels channels;
  private final Map<HeapObject, List<AbstractThread>> byHandle = new HashMap<>();
  private final Map<HeapObject, Integer> joinSites = new HashMap<>();
  private final Map<AbstractThread, Ids> submittedBefore = new HashMap<>();

  Joins(World world, Repeats repeats, Channels channels) {
    this.world = world;
    this.repeats = repeats;
    this.channels = channels;
    for (AbstractThread thread : world.threads()) {
      if (thread.role() == AbstractThread.Role.RUN) {
        byHandle.computeIfAbsent(world.instance(), unused -> new ArrayList<>(1)).add(thread);
      }
      for (AbstractThread.SpawnSite site : thread.spawnSites()) {
        for (HeapObject handle : site.node().objects(site.spawn().handle)) {
          byHandle.computeIfAbsent(handle, unused -> new ArrayList<>(1)).add(thread);
        }
      }
    }
    for (Node node : byHandle.isEmpty() ? List.<Node>of() : world.nodes()) {
      for (Insn insn : node.isModel() ? node.body().values() : List.<Insn>of()) {
        if (insn instanceof Insn.Sync sync && sync.kind == SyncKind.JOIN) {
          node.objects(sync.operand).forEach(handle -> joinSites.merge(handle, 1, Integer::sum));
        }
      }
    }
  }

  /** The state that the new threads start from: after the futures that they depend on. */
  State before(Node node, Insn.Spawn spawn, State state) {
    List<HeapObject> awaited = new ArrayList<>();
    for (HeapObject handle : node.objects(spawn.handle)) {
      awaited.addAll(World.contents(handle, FieldRef.AFTER));
    }
    State next = awaited.isEmpty() ? state : joinAll(awaited, state);
    List<AbstractThread> threads = node.spawned(spawn);
    for (AbstractThread sibling : threads.size() > 1 ? threads : List.<AbstractThread>of()) {
      next = next.add(Fact.RUNNING, sibling.id());
    }
    return next;
  }

  State spawn(Node node, Insn.Spawn spawn, State state) {
    State next = state;
    for (AbstractThread thread : node.spawned(spawn)) {
      int id = thread.id();
      submittedBefore.merge(thread, state.get(Fact.STARTED), Ids::union);
      next = next.add(Fact.STARTED, id).add(Fact.JUST_STARTED, id);
      if (spawn.kind.endsBeforeCallerResumes()) {
        next = next.add(Fact.ACQUIRED, channels.end(thread));
      } else {
        next = next.has(Fact.RUNNING, id) ? next.add(Fact.MANY, id) : next.add(Fact.RUNNING, id);
        next = next.remove(Fact.ACQUIRED, channels.end(thread));
      }
    }
    return next;
  }

  State join(Node node, Insn.Sync join, State state) {
    List<HeapObject> handles = node.objects(join.operand);
    if (joinsOnlyOneOfMany(node, join, handles, state)) {
      return state;
    }
    State next = joinAll(handles, state);
    Ids joined = state.get(Fact.MANY).minus(next.get(Fact.MANY));
    return isInLoop(node, HELPER_LEVELS) ? next.add(Fact.PARTLY_JOINED, joined) : next;
  }

  State joinTasks(List<HeapObject> executors, State state) {
    State next = state;
    for (AbstractThread thread : world.threads()) {
      if (!Collections.disjoint(thread.executors(), executors)) {
        next = ended(thread, next);
      }
    }
    return next;
  }

  /** A single join, outside any loop, of a thread picked from several. */
  private boolean joinsOnlyOneOfMany(
      Node node, Insn.Sync join, List<HeapObject> handles, State state) {
    int running = 0;
    for (HeapObject handle : handles) {
      if (joinSites.getOrDefault(handle, 0) > 1) {
        return false;
      }
      for (AbstractThread thread : byHandle.getOrDefault(handle, List.of())) {
        running +=
            state.has(Fact.MANY, thread.id()) ? 2 : state.has(Fact.RUNNING, thread.id()) ? 1 : 0;
        if (isSerial(thread)
            || !World.contents(handle, FieldRef.AFTER).stream().allMatch(this::isTask)) {
          return false;
        }
      }
    }
    return running > 1 && repeats.depth(node, join) == 0;
  }

  private boolean isTask(HeapObject object) {
    return !byHandle.containsKey(object);
  }

  private State joinAll(List<HeapObject> handles, State state) {
    State next = state;
    Set<HeapObject> seen = new HashSet<>(handles);
    Deque<HeapObject> pending = new ArrayDeque<>(handles);
    while (!pending.isEmpty()) {
      HeapObject handle = pending.remove();
      next = next.add(Fact.ACQUIRED, channels.of(List.of(handle), FieldRef.ELEMENT, false, true));
      for (AbstractThread thread : byHandle.getOrDefault(handle, List.of())) {
        next = ended(thread, isSerial(thread) ? earlierTasksEnded(thread, next) : next);
      }
      World.contents(handle, FieldRef.AFTER).stream().filter(seen::add).forEach(pending::add);
    }
    return next;
  }

  /** A serial executor finishes its tasks in the order they came, here the order in the code. */
  private State earlierTasksEnded(AbstractThread task, State state) {
    State next = state;
    for (AbstractThread earlier : world.threads()) {
      if (earlier.kind() == SpawnKind.TASK
          && submittedBefore.getOrDefault(task, Ids.NONE).has(earlier.id())
          && earlier.executors().equals(task.executors())) {
        next = ended(earlier, next);
      }
    }
    return next;
  }

  private State ended(AbstractThread thread, State state) {
    return state
        .remove(Fact.RUNNING, thread.id())
        .remove(Fact.MANY, thread.id())
        .remove(Fact.JUST_STARTED, thread.id())
        .add(Fact.ACQUIRED, channels.end(thread));
  }

  static boolean isSerial(AbstractThread thread) {
    List<HeapObject> executors = thread.executors();
    return !executors.isEmpty()
        && executors.stream().allMatch(executor -> executor.has(Mark.SERIAL));
  }

  private static boolean isInLoop(Node node, int levels) {
    return levels > 0
        && node.callers().stream()
            .filter(edge -> edge.site() instanceof Insn.Call)
            .anyMatch(
                edge ->
                    !edge.caller().body().blockOf(edge.site()).loops().isEmpty()
                        || isInLoop(edge.caller(), levels - 1));
  }
}
