package dev.racelint.analysis.order;

import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Mark;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.SyncKind;
import dev.racelint.analysis.order.State.Fact;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.Constants;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies lock operations and signals to a state. */
final class Synchronization {
  private final World world;
  private final Repeats repeats;
  private final LockTable locks;
  private final Channels channels;
  private final Joins joins;
  private final Ownership ownership;

  /** Loads that have been seen under a lock, and so can receive a signal in a plain field. */
  private final Map<Key, List<HeldLock>> lockedLoads = new HashMap<>();

  private final Map<Key, List<Source>> tested = new HashMap<>();

  /** What a branch edge tells about the value it tests. */
  private enum Outcome {
    ZERO,
    NOT_ZERO,
    /** Equal to something other than zero. */
    EXPECTED,
    UNKNOWN
  }

  Synchronization(
      World world,
      Repeats repeats,
      LockTable locks,
      Channels channels,
      Joins joins,
      Ownership ownership) {
    this.ownership = ownership;
    this.world = world;
    this.repeats = repeats;
    this.locks = locks;
    this.channels = channels;
    this.joins = joins;
  }

  State apply(Node node, Insn.Sync sync, State state) {
    List<HeapObject> objects = node.objects(sync.operand);
    return switch (sync.kind) {
      case MONITOR_ENTER -> state.lock(lock(node, sync, HeldLock.Kind.MONITOR, false));
      case MONITOR_EXIT -> LockTable.release(state, lock(node, sync, HeldLock.Kind.MONITOR, false));
      case LOCK, READ_LOCK -> state.lock(explicit(node, sync));
      case UNLOCK, VALIDATE -> LockTable.release(state, explicit(node, sync));
      case OPTIMISTIC_READ ->
          validates(node.thread())
              ? state.lock(lock(node, sync, HeldLock.Kind.OPTIMISTIC, true))
              : state;
      case TAKE_PERMIT -> takePermit(node, sync, state);
      case GIVE_PERMIT -> LockTable.release(state, explicit(node, sync));
      case JOIN -> joins.join(node, sync, state);
      case JOIN_TASKS -> joins.joinTasks(objects, state);
      case ACQUIRE ->
          acquire(node, sync, channels.of(objects, FieldRef.ELEMENT, false, true), state);
      case BARRIER -> state.nextPhase();
      default -> state;
    };
  }

  /** The channels that an instruction releases. */
  Ids signals(Node node, Insn insn, State state) {
    if (insn instanceof Insn.Store store && !store.field.isSlot()) {
      return stored(node, store, state);
    }
    if (!(insn instanceof Insn.Sync sync)) {
      return Ids.NONE;
    }
    List<HeapObject> objects = node.objects(sync.operand);
    if (sync.kind == SyncKind.GIVE_PERMIT) {
      return channels.of(marked(objects, Mark.SIGNAL), FieldRef.ELEMENT, false, true);
    }
    if (sync.kind != SyncKind.RELEASE) {
      return Ids.NONE;
    }
    MethodRef method = node.body().method();
    boolean variable =
        sync.operand instanceof Insn.Global || objects.stream().anyMatch(this::isAtomic);
    boolean assigns = method.name().endsWith("et") && !method.name().endsWith("Get");
    Insn.Constant value = variable && assigns ? lastArgument(node) : null;
    return channels.of(
        objects,
        FieldRef.ELEMENT,
        variable && (value == null || value.isZero()),
        value == null || !value.isZero());
  }

  /** A thread that has tested a flag and then sets it has seen all that the flag stands for. */
  State release(Ids signals, Node node, Insn insn, State state) {
    State next = state.add(Fact.RELEASED, signals);
    if (insn instanceof Insn.Store store) {
      FieldInfo declared = Objects.requireNonNull(world.program().field(store.field));
      FieldRef field = declared.ref();
      next = declared.isVolatile() ? next : state.add(Fact.PENDING, signals);
      Ids either =
          channels.of(carriers(node, store.base, declared, state.locks), field, true, true);
      return state.get(Fact.ACQUIRED).intersects(either) ? next.add(Fact.ACQUIRED, signals) : next;
    }
    return next;
  }

  void noteLoad(Node node, Insn.Load load, State state) {
    if (!state.locks.isEmpty() && !load.field.isSlot()) {
      lockedLoads.put(new Key(node, load), state.locks);
    }
  }

  /** The state on one edge of a branch; null if the edge is not taken. */
  @Nullable State branch(Node node, Insn.Branch branch, int successor, State state) {
    boolean equal = successor == 0;
    if (branch.left instanceof Insn.Load load && isAssertionSwitch(load)) {
      return equal ? state : null;
    }
    if (equal && skipsWaitingForNull(node, branch)) {
      return state.exceptional(true);
    }
    Outcome outcome = Outcome.UNKNOWN;
    if (branch.testsEquality && branch.right instanceof Insn.Constant literal && literal.isZero()) {
      outcome = equal ? Outcome.ZERO : Outcome.NOT_ZERO;
    } else if (branch.testsEquality && equal) {
      outcome = Outcome.EXPECTED;
    }
    State next = state;
    for (Source source :
        tested.computeIfAbsent(new Key(node, branch), unused -> Slicer.tested(node, branch))) {
      Outcome known = source.exact() ? outcome : Outcome.UNKNOWN;
      if (source.insn() instanceof Insn.Load load && !load.field.isSlot()) {
        next = observe(source.node(), load, known, next, node, branch);
      } else if (source.insn() instanceof Insn.Call call) {
        for (Node model : source.node().callees(call)) {
          for (Insn insn : model.isModel() ? model.body().values() : List.<Insn>of()) {
            if (insn instanceof Insn.Sync sync && sync.kind.dependsOnResult()) {
              next = onResult(model, sync, known, next, node, branch);
            }
          }
        }
      }
    }
    return next;
  }

  private State onResult(
      Node model, Insn.Sync sync, Outcome outcome, State state, Node at, Insn.Branch branch) {
    boolean success = outcome == Outcome.NOT_ZERO || outcome == Outcome.EXPECTED;
    List<HeapObject> objects = model.objects(sync.operand);
    return switch (sync.kind) {
      case TRY_LOCK, TRY_READ_LOCK -> success ? tryLock(model, sync, state, at, branch) : state;
      case TRY_TAKE_PERMIT -> success ? takePermit(model, sync, state) : state;
      case HOLDS_LOCK ->
          success && isPrecondition(at) ? lockOnce(state, assumed(model, sync)) : state;
      case JOIN_IF_TRUE -> success ? joins.join(model, sync, state) : state;
      case JOIN_IF_FALSE -> outcome == Outcome.ZERO ? joins.join(model, sync, state) : state;
      case CLAIM ->
          success
              ? ownership.publish(
                  model, lastParameter(model), claim(model, sync, state, at, branch))
              : state;
      case CLAIM_BY_VALUE ->
          wins(model, outcome)
              ? claim(model, sync, state, at, branch)
              : acquire(at, branch, observed(objects, FieldRef.ELEMENT, Outcome.UNKNOWN), state);
      default -> acquire(at, branch, observed(objects, FieldRef.ELEMENT, outcome), state);
    };
  }

  private static boolean wins(Node model, Outcome outcome) {
    Insn.Constant swappedIn = lastArgument(model);
    boolean clears = swappedIn != null && swappedIn.isZero();
    return clears
        ? outcome == Outcome.NOT_ZERO
        : outcome == Outcome.ZERO || outcome == Outcome.EXPECTED;
  }

  private State claim(Node model, Insn.Sync sync, State state, Node at, Insn.Branch branch) {
    Ids seen = observed(model.objects(sync.operand), FieldRef.ELEMENT, Outcome.UNKNOWN);
    return lockOnce(
        acquire(at, branch, seen, state), lock(model, sync, HeldLock.Kind.IMPLICIT, false));
  }

  /**
   * An assertion is taken on trust where the callers are unknown, and checked where they are known.
   */
  private static boolean isPrecondition(Node node) {
    return node.callers().isEmpty()
        || node.body().values().stream()
            .noneMatch(insn -> insn instanceof Insn.Load load && isAssertionSwitch(load));
  }

  private static boolean isAssertionSwitch(Insn.Load load) {
    return load.base == null && load.field.name().equals("$assertionsDisabled");
  }

  private HeldLock assumed(Node model, Insn.Sync sync) {
    if (sync.operand instanceof Insn.Global) {
      return locks.implicit(
          HeldLock.Kind.SERIAL_EXECUTOR, model.objects(sync.operand), "the event thread");
    }
    boolean monitor = model.receiver() == null;
    return lock(model, sync, monitor ? HeldLock.Kind.MONITOR : HeldLock.Kind.EXPLICIT, false);
  }

  private State takePermit(Node node, Insn.Sync sync, State state) {
    List<HeapObject> objects = node.objects(sync.operand);
    State next =
        acquire(
            node,
            sync,
            channels.of(marked(objects, Mark.SIGNAL), FieldRef.ELEMENT, false, true),
            state);
    boolean excludes =
        objects.stream().allMatch(each -> each.has(Mark.MUTEX) || each.node() == null);
    return excludes ? lockOnce(next, explicit(node, sync)) : next;
  }

  private State observe(
      Node node, Insn.Load load, Outcome outcome, State state, Node at, Insn.Branch branch) {
    FieldInfo field = world.program().field(load.field);
    if (field == null || field.isFinal() || field.isCompilerMade()) {
      return state;
    }
    List<HeldLock> held = lockedLoads.getOrDefault(new Key(node, load), List.of());
    // A library's callers may run in any order, so only a plain yes-or-no flag orders them.
    boolean guardedFlag =
        !held.isEmpty()
            && (world.root().isProgram()
                || outcome == Outcome.NOT_ZERO
                || (outcome == Outcome.ZERO && field.ref().descriptor().equals("Z")));
    if (!field.isVolatile() && !guardedFlag) {
      return state;
    }
    Ids seen = observed(carriers(node, load.base, field, held), field.ref(), outcome);
    return acquire(at, branch, field.isVolatile() ? seen.union(handleChannels()) : seen, state);
  }

  private Ids observed(List<HeapObject> objects, FieldRef field, Outcome outcome) {
    return channels.of(objects, field, outcome != Outcome.NOT_ZERO, outcome != Outcome.ZERO);
  }

  /** Threads that wait for each other in a loop take turns, so each round starts anew. */
  private State acquire(Node node, Insn at, Ids received, State state) {
    State next = state.add(Fact.ACQUIRED, received);
    boolean waits = !received.isEmpty() || at instanceof Insn.Sync;
    return waits && repeats.depth(node, at) > 0 ? next.set(Fact.RELEASED, Ids.NONE) : next;
  }

  private Ids stored(Node node, Insn.Store store, State state) {
    FieldInfo field = world.program().field(store.field);
    if (field == null || field.isCompilerMade()) {
      return Ids.NONE;
    }
    boolean locked = false;
    for (HeldLock lock : state.locks) {
      locked |= lock.isDeliberate();
      lock.replaced |= field.ref().equals(lock.source()) && !node.body().method().isConstructor();
    }
    // Each channel multiplies the states, and in a library only flags and references are observed.
    boolean observable =
        world.root().isProgram()
            || field.ref().descriptor().equals("Z")
            || store.value instanceof Insn.New;
    if (!field.isVolatile() && (!locked || !observable || node.body().method().isConstructor())) {
      return Ids.NONE;
    }
    Insn.Constant value = Constants.literal(node, store.value);
    boolean zero = value == null ? !(store.value instanceof Insn.New) : value.isZero();
    Ids signals =
        channels.of(
            carriers(node, store.base, field, state.locks),
            field.ref(),
            zero,
            value == null || !value.isZero());
    return field.isVolatile() ? signals.union(handleChannels()) : signals;
  }

  private boolean isAtomic(HeapObject object) {
    return object.type().startsWith("java/util/concurrent/atomic/")
        || world.program().isSubtype(object.type(), "java/lang/Number")
        || world.program().isSubtype(object.type(), "java/util/concurrent/atomic/AtomicReference");
  }

  private static Insn.@Nullable Constant lastArgument(Node model) {
    List<Insn.Param> params = model.body().params();
    return params.size() < 2 ? null : Constants.literal(model, params.get(params.size() - 1));
  }

  private static boolean validates(AbstractThread thread) {
    return thread.nodes().stream().anyMatch(model -> model.body().has(SyncKind.VALIDATE));
  }

  private static State lockOnce(State state, HeldLock lock) {
    return state.locks.contains(lock) ? state : state.lock(lock);
  }

  private HeldLock explicit(Node node, Insn.Sync sync) {
    boolean read = sync.kind == SyncKind.READ_LOCK || sync.kind == SyncKind.TRY_READ_LOCK;
    // A model that runs user code under a lock is using the library's own.
    boolean implicit = node.body().values().stream().anyMatch(Insn.Call.class::isInstance);
    return lock(node, sync, implicit ? HeldLock.Kind.IMPLICIT : HeldLock.Kind.EXPLICIT, read);
  }

  private HeldLock lock(Node node, Insn.Sync sync, HeldLock.Kind kind, boolean read) {
    return locks.of(node, sync.operand, kind, read);
  }

  private static List<HeapObject> marked(List<HeapObject> objects, Mark mark) {
    return objects.stream().filter(object -> object.has(mark)).toList();
  }

  /** An updater or variable handle may be writing or reading any volatile field. */
  private Ids handleChannels() {
    HeapObject handle = world.heap().existingGlobal("@handle");
    return handle == null ? Ids.NONE : channels.of(List.of(handle), FieldRef.ELEMENT, true, true);
  }

  /**
   * In {@code if (t != null) t.join()}, the null path has nothing to wait for, and so gives way.
   */
  private static boolean skipsWaitingForNull(Node node, Insn.Branch branch) {
    if (!(branch.right instanceof Insn.Constant literal)
        || literal.value != null
        || !branch.testsEquality) {
      return false;
    }
    for (Insn insn : node.body().blockOf(branch).successors().get(1).effects()) {
      for (Node callee : node.callees(insn)) {
        boolean waits =
            callee.body().has(SyncKind.JOIN)
                || callee.body().has(SyncKind.JOIN_TASKS)
                || callee.body().has(SyncKind.LOCK);
        if (waits
            && (branch.left instanceof Insn.Load
                || node.objects(branch.left).contains(callee.receiver()))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Insn> lastParameter(Node model) {
    List<Insn.Param> params = model.body().params();
    return List.of(params.get(params.size() - 1));
  }

  /** A volatile signals through its object, a plain field through the lock that both sides hold. */
  private List<HeapObject> carriers(
      Node node, @Nullable Insn base, FieldInfo field, List<HeldLock> held) {
    return field.isVolatile() || held.stream().anyMatch(HeldLock::isUnknown)
        ? world.bases(node, base)
        : held.stream().flatMap(lock -> lock.objects().stream()).toList();
  }

  /** The first test of the result takes the lock, perhaps again; a later one only finds it held. */
  private State tryLock(Node model, Insn.Sync sync, State state, Node at, Insn.Branch branch) {
    boolean first =
        branch.left instanceof Insn.Call
            && at.body().values().stream()
                .noneMatch(
                    insn ->
                        insn instanceof Insn.Branch earlier
                            && earlier.left == branch.left
                            && earlier.id() < branch.id())
            && (at.callees(branch.left).contains(model) || isReturnedAsIs(model));
    return first ? state.lock(explicit(model, sync)) : lockOnce(state, explicit(model, sync));
  }

  /** A wrapper that tests the result itself has already taken the lock. */
  private static boolean isReturnedAsIs(Node model) {
    Node.Edge call = model.callers().get(0);
    return call.caller().body().returned().equals(List.of(call.site()))
        && call.caller().body().blocks().size() == 1;
  }
}
