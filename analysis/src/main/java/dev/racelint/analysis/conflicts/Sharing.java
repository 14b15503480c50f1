package dev.racelint.analysis.conflicts;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.SpawnKind;
import dev.racelint.analysis.ir.SyncKind;
import dev.racelint.analysis.order.HappensBefore;
import dev.racelint.analysis.order.Repeats;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.order.Slicer;
import dev.racelint.analysis.order.Timeline;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.Pointer;
import dev.racelint.analysis.pointsto.World;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether two runs of one abstract thread can meet at an object. They cannot if each run
 * has its own: one that it made, or that was made for it, and that it never fetches from a place
 * that the other run can fill too.
 */
public final class Sharing {
  private final World world;
  private final Timeline timeline;
  private final Repeats repeats;
  private final HappensBefore order;
  private final Indexes indexes;
  private final Map<AbstractThread, Map<HeapObject, Set<HeapObject>>> loads = new HashMap<>();
  private final Map<Key, Set<HeapObject>> exposed = new HashMap<>();
  private final Map<AbstractThread, Boolean> startedByEveryCall = new HashMap<>();
  private final Map<SharedAccess, Boolean> direct = new HashMap<>();
  private @Nullable Set<HeapObject> staticState;

  Sharing(World world, Timeline timeline, HappensBefore order, Indexes indexes) {
    this.timeline = timeline;
    this.world = world;
    this.repeats = timeline.repeats();
    this.order = order;
    this.indexes = indexes;
  }

  /** The innermost thread of which two runs can make the accesses on one object, if any. */
  @Nullable AbstractThread repeatedThread(SharedAccess a, SharedAccess b) {
    HeapObject object = a.object();
    boolean owned = false;
    boolean passedOn =
        EnumSet.of(a.claim(), b.claim())
            .equals(EnumSet.of(SharedAccess.Claim.PUBLISHED, SharedAccess.Claim.TAKEN));
    AbstractThread below = null;
    AbstractThread level = HappensBefore.commonAncestor(a.thread(), b.thread());
    for (; level != null; below = level, level = level.parent()) {
      owned |= isOwn(object, level);
      boolean startedOnce =
          below != null
              && level.role() == AbstractThread.Role.CALLERS
              && !isStartedByEveryCall(below);
      if (runsInParallelWithItself(level)
          && !startedOnce
          && (!owned || passedOn || isFetched(a, level) || isFetched(b, level))) {
        return level;
      }
    }
    return null;
  }

  /** Whether each run of the thread is handed its own object and reaches it no other way. */
  boolean isPrivateTo(HeapObject object, AbstractThread thread) {
    return isMadePerSpawn(object, thread) && !isExposed(object, thread, thread);
  }

  boolean runsInParallelWithItself(AbstractThread thread) {
    return switch (thread.role()) {
      case SETUP -> !world.root().oneInstance();
      case CALLERS, EVENT_THREAD, SCHEDULER -> true;
      case SPAWNED -> isSpawnedRepeatedly(thread);
      default -> false;
    };
  }

  /** Whether a static field leads to the object. */
  public boolean isStaticState(HeapObject object) {
    if (staticState == null) {
      Set<HeapObject> found = new HashSet<>();
      Deque<HeapObject> pending = new ArrayDeque<>(List.of(world.heap().statics()));
      while (!pending.isEmpty()) {
        HeapObject next = pending.remove().backing();
        // A registry of instances does not make each instance's state static.
        if (!next.equals(world.instance()) && found.add(next)) {
          next.cells()
              .forEach(
                  (name, cell) -> {
                    // What is hung on a constant's fields later is as likely a leftover as shared
                    // state.
                    boolean direct =
                        name.isSlot()
                            ? !name.name().startsWith(FieldRef.THREAD_LOCAL.name())
                            : next.kind() == HeapObject.Kind.STATICS;
                    if (direct
                        || (!name.isSlot()
                            && (world.scope().isWholeProgram()
                                || maker(next).role() == AbstractThread.Role.CLASS_INIT
                                || isBuiltWith(next, cell)))) {
                      pending.addAll(cell.objects());
                    }
                  });
        }
      }
      staticState = found;
    }
    return staticState.contains(object);
  }

  private boolean isSpawnedRepeatedly(AbstractThread thread) {
    if (thread.kind() == SpawnKind.PARALLEL || thread.isRecursive()) {
      return true;
    }
    AbstractThread.SpawnSite site = thread.spawnSites().get(0);
    if (site.spawn().each != null) {
      HeapObject task = thread.starts().get(0).node().receiver();
      return task != null && (repeats.depth(task) > 0 || isAddedInLoop(site, task));
    }
    // A Thread object can be started only once.
    List<HeapObject> handles = site.node().objects(site.spawn().handle);
    boolean once =
        thread.kind() == SpawnKind.CALLBACK
            || (thread.kind() == SpawnKind.THREAD
                && handles.size() == 1
                && repeats.depth(handles.get(0)) == 0);
    return !once && order.isSpawnedWhileRunning(thread);
  }

  /** Whether one task object is put into a collection many times. */
  private boolean isAddedInLoop(AbstractThread.SpawnSite site, HeapObject task) {
    for (Node node : site.node().thread().nodes()) {
      for (Insn insn : node.isModel() ? node.body().values() : List.<Insn>of()) {
        if (insn instanceof Insn.Store store
            && node.objects(store.value).equals(List.of(task))
            && (repeats.depth(node, store) > 0 || node.body().method().name().equals("nCopies"))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isOwn(HeapObject object, AbstractThread level) {
    return maker(object).isWithin(level) || isMadePerSpawn(object, level);
  }

  /** The thread that makes the object. */
  public AbstractThread maker(HeapObject object) {
    Node node = object.node();
    return node != null
        ? node.thread()
        : object.equals(world.instance()) ? world.setup() : world.threads().get(0);
  }

  private boolean isMadePerSpawn(HeapObject object, AbstractThread thread) {
    if (thread.spawnSites().isEmpty()) {
      return false;
    }
    AbstractThread.SpawnSite site = thread.spawnSites().get(0);
    if (thread.kind() == SpawnKind.PARALLEL && isElement(object, thread)) {
      return true;
    }
    if (thread.isRecursive() && thread.runs(object)) {
      return true;
    }
    int spawns = repeats.depth(site.node(), site.spawn());
    boolean manyAtOnce = thread.kind() == SpawnKind.PARALLEL || site.spawn().each != null;
    return manyAtOnce
        ? repeats.depth(object) > spawns
        : maker(object).equals(thread.parent()) && repeats.depth(object) >= Math.max(1, spawns);
  }

  /** Whether it is, or is built by, an element that a parallel operation gives to one thread. */
  private static boolean isElement(HeapObject object, AbstractThread thread) {
    Node task = thread.starts().get(0).node();
    Node made = object.node();
    for (Insn insn : task.body().values()) {
      List<HeapObject> elements = insn instanceof Insn.Load ? task.objects(insn) : List.of();
      if (elements.contains(object)
          || (made != null && made.receiver() != null && elements.contains(made.receiver()))) {
        return true;
      }
    }
    return false;
  }

  /** Whether {@code user} may fetch the object from a place that all runs of {@code level} see. */
  private boolean isExposed(HeapObject object, AbstractThread level, AbstractThread user) {
    for (AbstractThread at = user; at != null && at.isWithin(level); at = at.parent()) {
      if (exposedTo(level, at).contains(object)) {
        return true;
      }
      if (order.isGiven(object, at)) {
        return false;
      }
    }
    return false;
  }

  private Set<HeapObject> exposedTo(AbstractThread level, AbstractThread user) {
    return exposed.computeIfAbsent(
        new Key(level, user),
        unused -> {
          Map<HeapObject, Set<HeapObject>> edges = loads.computeIfAbsent(user, this::loadsOf);
          Set<HeapObject> found = new HashSet<>();
          Deque<HeapObject> pending = new ArrayDeque<>();
          edges.keySet().stream().filter(base -> !isOwn(base, level)).forEach(pending::add);
          while (!pending.isEmpty()) {
            edges.getOrDefault(pending.remove(), Set.of()).stream()
                .filter(found::add)
                .forEach(pending::add);
          }
          return found;
        });
  }

  /** What a thread reads out of each object. */
  private Map<HeapObject, Set<HeapObject>> loadsOf(AbstractThread thread) {
    Map<HeapObject, Set<HeapObject>> edges = new HashMap<>();
    for (Node node : thread.nodes()) {
      boolean dealsOutElements =
          thread.kind() == SpawnKind.PARALLEL && node.equals(thread.starts().get(0).node());
      for (Insn insn : dealsOutElements ? List.<Insn>of() : node.body().values()) {
        if (insn instanceof Insn.Load load
            && !node.objects(load).isEmpty()
            && !isExclusive(node, load)) {
          for (HeapObject base : world.bases(node, load.base)) {
            Set<HeapObject> loaded =
                edges.computeIfAbsent(base.backing(), unused -> new HashSet<>());
            World.contents(base, world.heap().cellName(base, load.field, thread))
                .forEach(each -> loaded.add(each.backing()));
          }
        }
      }
    }
    return edges;
  }

  private boolean isExclusive(Node node, Insn.Load load) {
    return load.takes
        || load.field.equals(FieldRef.THREAD_LOCAL)
        || (load.index != null && indexes.isOwn(node, load));
  }

  /**
   * Whether callers start the thread as often as they like, as with a task. A thread that the
   * object keeps, or one from a method like {@code start}, is taken to be started once.
   */
  boolean isStartedByEveryCall(AbstractThread thread) {
    return startedByEveryCall.computeIfAbsent(
        thread,
        unused -> {
          SpawnKind kind = thread.kind();
          boolean kept =
              kind == SpawnKind.PERIODIC
                  || kind == SpawnKind.CALLBACK
                  || (kind == SpawnKind.THREAD && isKept(thread));
          return kind != null
              && !kept
              && timeline.spawnedFrom(thread).stream()
                  .anyMatch(start -> start.entry() != null && start.entry().isRepeated());
        });
  }

  private boolean isKept(AbstractThread thread) {
    AbstractThread.SpawnSite site = thread.spawnSites().get(0);
    List<HeapObject> handles = site.node().objects(site.spawn().handle);
    return handles.contains(world.instance())
        || world.heap().objects().stream()
            .flatMap(holder -> holder.cells().entrySet().stream())
            .anyMatch(
                cell ->
                    !cell.getKey().isSlot()
                        && !Collections.disjoint(cell.getValue().objects(), handles));
  }

  /**
   * A worker may look at all workers in a list, and still touch only its own through {@code this}.
   */
  private boolean isFetched(SharedAccess access, AbstractThread level) {
    return isExposed(access.object(), level, access.thread())
        && !direct.computeIfAbsent(access, this::isOnOwnTask);
  }

  private boolean isOnOwnTask(SharedAccess access) {
    Insn base = access.base();
    if (base == null
        || access.thread().kind() != SpawnKind.THREAD
        || !access.thread().runs(access.object())) {
      return false;
    }
    return Slicer.across(access.node(), base).stream()
        .allMatch(
            source ->
                source.insn() instanceof Insn.New
                    || (source.insn() instanceof Insn.Load load
                        && (source.node().isModel()
                            || !source.node().thread().equals(access.thread())
                            || load.field.isCapture())));
  }

  /** Whether a program makes one such object and puts it into several queues. */
  boolean isBroadcast(HeapObject object) {
    if (!world.scope().isWholeProgram() || repeats.depth(object) > 0) {
      return false;
    }
    Set<HeapObject> queues = new HashSet<>();
    for (Node node : maker(object).nodes()) {
      for (Insn insn : node.body().has(SyncKind.RELEASE) ? node.body().values() : List.<Insn>of()) {
        if (insn instanceof Insn.Store store && node.objects(store.value).equals(List.of(object))) {
          queues.addAll(node.objects(store.base));
        }
      }
    }
    return queues.stream()
            .filter(queue -> world.program().isSubtype(queue.type(), "java/util/Queue"))
            .count()
        > 1;
  }

  private static boolean isBuiltWith(HeapObject owner, Pointer field) {
    return field.objects().stream()
        .allMatch(part -> part.node() == null || owner.equals(part.node().receiver()));
  }
}
