package dev.racelint.analysis.order;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Block;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Loop;
import dev.racelint.analysis.ir.SpawnKind;
import dev.racelint.analysis.ir.SyncKind;
import dev.racelint.analysis.order.State.Fact;
import dev.racelint.analysis.pointsto.Budget;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Interprets nodes over {@link State}s. A node is walked once for each state it is called in, so a
 * helper called with and without a lock is judged separately for each.
 */
final class Walker {
  /** How many states a node is walked in that agree on locks, threads and ownership. */
  private static final int MOST_STATES_IN_PROGRAM = 12;

  private static final int MOST_STATES = 2;
  private static final int MOST_VISITS = 48;

  private static final int MOST_ROUNDS = 16;
  private static final int DEEPEST_CALL = 20_000;

  private final LockTable locks;
  private final Ownership ownership;
  private final Synchronization synchronization;
  private final Joins joins;
  private final Budget budget;
  private final BitSet relevant;
  private final Map<Key, List<Visit>> visits = new HashMap<>();
  private final BitSet active = new BitSet();
  private final int[] visitCounts;
  private final int mostStates;
  private int depth;

  Walker(
      World world,
      LockTable locks,
      Ownership ownership,
      Synchronization synchronization,
      Joins joins,
      Budget budget) {
    this.locks = locks;
    this.ownership = ownership;
    this.synchronization = synchronization;
    this.joins = joins;
    this.budget = budget;
    relevant = Relevance.of(world, ownership);
    visitCounts = new int[world.nodes().size()];
    mostStates = world.scope().isWholeProgram() ? MOST_STATES_IN_PROGRAM : MOST_STATES;
  }

  /** Walks a start of a thread. */
  Visit start(Node node, State state) {
    Visit visit = new Visit(node, state);
    walk(visit);
    return visit;
  }

  /**
   * Walks a callee, or past the limits lends an earlier walk from a like state. That can hide a
   * race that only this state has.
   */
  private @Nullable Visit visit(Node node, State state) {
    boolean ownsNothing = state.get(Fact.FRESH).isEmpty() && state.get(Fact.TAKEN).isEmpty();
    Key key =
        new Key(
            node,
            state.locks.size() < 2 ? state.locks : Set.copyOf(state.locks),
            ownsNothing,
            state.get(Fact.RUNNING));
    List<Visit> alike = visits.computeIfAbsent(key, unused -> new ArrayList<>(1));
    for (Visit visit : alike) {
      if (visit.entry.equals(state)) {
        return visit;
      }
    }
    if (alike.size() >= mostStates
        || visitCounts[node.id()] >= MOST_VISITS
        || (active.get(node.id()) && !alike.isEmpty())) {
      return alike.isEmpty() ? null : alike.get(alike.size() - 1);
    }
    Visit visit = new Visit(node, state);
    alike.add(visit);
    visitCounts[node.id()]++;
    walk(visit);
    return visit;
  }

  private void walk(Visit visit) {
    if (++depth > DEEPEST_CALL) {
      throw new Budget.ExhaustedException();
    }
    boolean wasActive = active.get(visit.node.id());
    active.set(visit.node.id());
    MethodInfo method = visit.node.method();
    HeldLock monitor =
        method != null && method.isSynchronized() ? locks.monitorOf(visit.node, method) : null;
    State start = monitor == null ? visit.entry : visit.entry.lock(monitor);
    State exit = new Flow(visit, start).solve();
    if (exit != null) {
      visit.exit =
          (monitor == null || start.equals(visit.entry) ? exit : exit.unlock(monitor))
              .exceptional(false);
    }
    visit.finished = true;
    active.set(visit.node.id(), wasActive);
    depth--;
  }

  /** The fixed point over one visit's blocks. */
  private final class Flow {
    private final Visit visit;
    private final Node node;
    private final State start;
    private final List<Block> blocks;
    private final @Nullable State[] entering;
    private final @Nullable State[] thrown;
    private final @Nullable State[] returned;
    private final @Nullable State[][] leaving;
    private final int[] rounds;
    private final BitSet pending = new BitSet();

    Flow(Visit visit, State start) {
      this.visit = visit;
      this.start = start;
      node = visit.node;
      blocks = node.body().blocks();
      entering = new State[blocks.size()];
      thrown = new State[blocks.size()];
      returned = new State[blocks.size()];
      leaving = new State[blocks.size()][];
      rounds = new int[blocks.size()];
    }

    @Nullable State solve() {
      pending.set(0);
      for (int at = 0; at >= 0; at = pending.nextSetBit(0)) {
        pending.clear(at);
        Block block = blocks.get(at);
        State back = incoming(block, true);
        State state =
            State.either(
                incoming(block, false),
                back == null ? null : back.set(Fact.JUST_STARTED, Ids.NONE),
                false);
        // The states are recomputed rather than accumulated, so they need a bound to settle.
        boolean forced = ++rounds[at] > MOST_ROUNDS;
        state = forced ? State.either(state, entering[at], false) : state;
        if (state != null
            && (!state.equals(entering[at]) || (back != null && !forced))
            && rounds[at] < MOST_ROUNDS * MOST_ROUNDS) {
          entering[at] = state;
          run(block, state, back);
        }
      }
      State exit = null;
      boolean flagged = node.body().method().descriptor().endsWith(")Z");
      for (State state : returned) {
        exit = State.either(exit, state, flagged);
      }
      return exit;
    }

    private @Nullable State incoming(Block block, boolean backward) {
      State state = block.index() == 0 && !backward ? start : null;
      for (Block from : block.predecessors()) {
        @Nullable State[] edges = leaving[from.index()];
        if (edges == null || backward != from.index() >= block.index()) {
          continue;
        }
        for (int i = 0; i < edges.length; i++) {
          if (from.successors().get(i) == block) {
            state = State.either(state, edges[i], block.setsFlag());
          }
        }
        if (!backward && from.handlers().contains(block)) {
          // A timeout is an outcome that the code expects, and one in which nothing was joined.
          State caught = block.catchesTimeout() ? entering[from.index()] : thrown[from.index()];
          state = State.either(state, caught, false);
        }
      }
      return state;
    }

    private void run(Block block, State entry, @Nullable State back) {
      budget.step();
      List<Visit.Step> steps = new ArrayList<>(0);
      State last = entry;
      State state = entry;
      for (Insn insn : block.effects()) {
        state = effect(node, insn, last, steps);
        if (state == null) {
          break;
        }
        last = state;
        if (insn instanceof Insn.Return) {
          returned[block.index()] = state;
        }
      }
      visit.steps.set(block.index(), steps);
      @Nullable State[] edges = new State[block.successors().size()];
      Insn.Branch branch = block.branch();
      for (int i = 0; state != null && i < edges.length; i++) {
        State edge = branch == null ? state : synchronization.branch(node, branch, i, state);
        edges[i] =
            edge != null && back != null && exitsLoop(block, i) ? afterLoop(edge, back) : edge;
      }
      State exceptional = block.handlers().isEmpty() ? null : last.exceptional(true);
      if (!Arrays.equals(edges, leaving[block.index()])
          || !Objects.equals(exceptional, thrown[block.index()])) {
        leaving[block.index()] = edges;
        thrown[block.index()] = exceptional;
        block.successors().forEach(next -> pending.set(next.index()));
        block.handlers().forEach(next -> pending.set(next.index()));
      }
    }
  }

  private static boolean exitsLoop(Block header, int successor) {
    List<Loop> loops = header.loops();
    return !loops.isEmpty()
        && !loops.get(loops.size() - 1).contains(header.successors().get(successor).index());
  }

  /** A loop is taken to run at least once: a loop of joins that is skipped had nothing to join. */
  private static State afterLoop(State exit, State back) {
    Ids joined = exit.get(Fact.RUNNING).minus(back.get(Fact.RUNNING));
    return exit.remove(Fact.RUNNING, joined)
        .remove(Fact.MANY, joined)
        .set(Fact.PARTLY_JOINED, Ids.NONE)
        .add(Fact.ACQUIRED, back.get(Fact.ACQUIRED))
        .add(Fact.JUST_STARTED, back.get(Fact.JUST_STARTED));
  }

  /** Returns the state after the instruction, or null if it never completes. */
  private @Nullable State effect(Node node, Insn insn, State state, List<Visit.Step> steps) {
    budget.step();
    if (insn instanceof Insn.Call call) {
      State next = call(node, call, state, steps);
      boolean again =
          call.kind == Insn.Call.Kind.REPEATED_CALLBACK && next != null && !next.equals(state);
      if (next == null || !again) {
        return next;
      }
      State last =
          call(node, call, next.set(Fact.JUST_STARTED, state.get(Fact.JUST_STARTED)), steps);
      return last == null ? null : last.set(Fact.PARTLY_JOINED, state.get(Fact.PARTLY_JOINED));
    } else if (insn instanceof Insn.Load load) {
      synchronization.noteLoad(node, load, state);
      steps.add(new Visit.Step(insn, state, null, Ids.NONE));
      return load.takes ? ownership.take(node, load, state) : state;
    } else if (insn instanceof Insn.Store store) {
      State next = signal(node, insn, state, steps);
      // A compare-and-set publishes its value only on the branch where it succeeded.
      return node.body().has(SyncKind.CLAIM) ? next : ownership.store(node, store, next);
    } else if (insn instanceof Insn.Sync sync) {
      return synchronization.apply(node, sync, signal(node, insn, state, steps));
    } else if (insn instanceof Insn.Touch) {
      steps.add(new Visit.Step(insn, state, null, Ids.NONE));
    } else if (insn instanceof Insn.New site) {
      return ownership.allocate(node, site, state);
    } else if (insn instanceof Insn.Spawn spawn) {
      steps.add(new Visit.Step(insn, joins.before(node, spawn, state), null, Ids.NONE));
      State next = joins.spawn(node, spawn, state);
      return spawn.kind == SpawnKind.FINALIZER ? next : ownership.publish(node, spawn.args, next);
    }
    return state;
  }

  private State signal(Node node, Insn insn, State state, List<Visit.Step> steps) {
    Ids signals = synchronization.signals(node, insn, state);
    steps.add(new Visit.Step(insn, state, null, signals));
    return signals.isEmpty() ? state : synchronization.release(signals, node, insn, state);
  }

  private @Nullable State call(Node node, Insn.Call call, State state, List<Visit.Step> steps) {
    List<Node> callees = node.callees(call);
    State entry = null;
    State after = null;
    boolean unchanged = callees.isEmpty();
    for (Node callee : callees) {
      if (!relevant.get(callee.id())) {
        unchanged |= !callee.body().alwaysThrows();
        continue;
      }
      entry = entry != null ? entry : ownership.forCallee(node, call, state).exceptional(false);
      Visit visit = visit(callee, entry);
      if (visit == null) {
        unchanged = true;
        continue;
      }
      steps.add(new Visit.Step(call, state, visit, Ids.NONE));
      unchanged |= !visit.finished;
      // The receivers are alternatives, but code that locks or joins one of them means whichever it
      // is.
      after =
          visit.exit == null ? after : combine(state, after, state.after(visit.entry, visit.exit));
    }
    return after != null ? after : unchanged || node.mayCallUnknownCode(call) ? state : null;
  }

  private static State combine(State before, @Nullable State one, State other) {
    return one == null ? other : one.after(before, other);
  }
}
