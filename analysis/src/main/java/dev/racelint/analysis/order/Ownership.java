package dev.racelint.analysis.order;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.order.State.Fact;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.Pointer;
import dev.racelint.analysis.pointsto.World;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tracks which objects a thread has to itself: those not yet published, and those handed to it. */
final class Ownership {
  private static final int DEEPEST_ORIGIN = 6;

  private final World world;
  private final Repeats repeats;
  private final Map<Key, Ids> hiddenFrom = new HashMap<>();

  /** The objects that a second thread could reach at all. */
  private final BitSet escaping = new BitSet();

  Ownership(World world, Repeats repeats) {
    this.world = world;
    this.repeats = repeats;
    List<HeapObject> seeds = new ArrayList<>(List.of(world.heap().statics(), world.instance()));
    for (AbstractThread thread : world.threads()) {
      for (AbstractThread.SpawnSite site : thread.spawnSites()) {
        site.spawn().args.forEach(arg -> seeds.addAll(site.node().objects(arg)));
      }
    }
    reach(seeds, object -> !object.isUnknown(), escaping);
  }

  boolean escapes(HeapObject object) {
    return escaping.get(object.backing().id());
  }

  State allocate(Node node, Insn.New site, State state) {
    State next = state;
    for (HeapObject object : node.objects(site)) {
      if (escapes(object)) {
        next = next.add(Fact.FRESH, object.id()).remove(Fact.PUBLISHED, object.id());
      }
    }
    return next;
  }

  /** The taker also gets the parts that were made along with what it takes. */
  State take(Node node, Insn.Load load, State state) {
    BitSet taken = new BitSet();
    for (HeapObject object : node.objects(load)) {
      reach(List.of(object), part -> part.equals(object) || isPartOf(part, object), taken);
    }
    taken.and(escaping);
    Ids ids = Ids.of(taken);
    return state.add(Fact.TAKEN, ids).remove(Fact.PUBLISHED, ids);
  }

  State store(Node node, Insn.Store store, State state) {
    if (!ownsAny(state) || node.objects(store.value).isEmpty()) {
      return state;
    }
    for (HeapObject base : world.bases(node, store.base)) {
      boolean reachable = base.isUnknown() || escapes(base);
      if (reachable
          && !store.field.equals(FieldRef.THREAD_LOCAL)
          && !owns(node, store.base, base, state)) {
        return publish(node, List.of(store.value), state);
      }
    }
    return state;
  }

  State publish(Node node, List<Insn> values, State state) {
    Ids owned = state.get(Fact.FRESH).union(state.get(Fact.TAKEN));
    Ids published = reachable(node, values, owned, state);
    return state
        .remove(Fact.FRESH, published)
        .remove(Fact.TAKEN, published)
        .add(Fact.PUBLISHED, published);
  }

  /** Leaves out the objects that a callee cannot reach, so that more calls look alike. */
  State forCallee(Node node, Insn.Call call, State state) {
    Ids known = state.get(Fact.FRESH).union(state.get(Fact.TAKEN)).union(state.get(Fact.PUBLISHED));
    if (known.isEmpty()) {
      return state;
    }
    Ids hidden =
        hiddenFrom.computeIfAbsent(
            new Key(node, call, known, state.get(Fact.PUBLISHED)),
            unused ->
                known
                    .minus(reachable(node, call.args, known, state))
                    .minus(passedAgain(node, call, state)));
    return state
        .remove(Fact.FRESH, hidden)
        .remove(Fact.TAKEN, hidden)
        .remove(Fact.PUBLISHED, hidden);
  }

  /** How the thread stands to the object when it reaches it through {@code base}. */
  SharedAccess.Claim claim(Node node, @Nullable Insn base, HeapObject object, State state) {
    int id = object.backing().id();
    if (state.has(Fact.PUBLISHED, id)) {
      return SharedAccess.Claim.PUBLISHED;
    }
    if (!owns(node, base, object, state)) {
      // A helper's parameter stands for what all its callers pass, and this caller passes its own.
      boolean passedOwn =
          base instanceof Insn.Param
              && node.objects(base).stream()
                  .anyMatch(other -> state.has(Fact.FRESH, other.backing().id()));
      return passedOwn && !world.scope().isWholeProgram()
          ? SharedAccess.Claim.FRESH
          : SharedAccess.Claim.NONE;
    }
    return state.has(Fact.TAKEN, id) ? SharedAccess.Claim.TAKEN : SharedAccess.Claim.FRESH;
  }

  private boolean owns(Node node, @Nullable Insn base, HeapObject object, State state) {
    int id = object.backing().id();
    return (state.has(Fact.FRESH, id) || state.has(Fact.TAKEN, id))
        && base != null
        && mayBeNewest(node, base, state, DEEPEST_ORIGIN);
  }

  /** What is read from a shared place is an older instance, even while a newer one is fresh. */
  private boolean mayBeNewest(Node node, Insn value, State state, int depth) {
    if (depth == 0) {
      return true;
    }
    if (value instanceof Insn.Load load && !load.takes) {
      if (load.base == null) {
        return false;
      }
      for (HeapObject base : node.objects(load.base)) {
        if (!escapes(base) || isKnown(base, state) || load.field.equals(FieldRef.THREAD_LOCAL)) {
          return mayBeNewest(node, load.base, state, depth - 1);
        }
      }
      return false;
    }
    if (value instanceof Insn.Cast cast) {
      return mayBeNewest(node, cast.value, state, depth);
    }
    if (value instanceof Insn.Call || value instanceof Insn.Phi) {
      for (Source source : Slicer.oneStepBack(node, value)) {
        if (!(source.insn() instanceof Insn.Constant)
            && mayBeNewest(source.node(), source.insn(), state, depth - 1)) {
          return true;
        }
      }
      return false;
    }
    return true;
  }

  private static boolean isKnown(HeapObject object, State state) {
    int id = object.backing().id();
    return state.has(Fact.FRESH, id) || state.has(Fact.TAKEN, id) || state.has(Fact.PUBLISHED, id);
  }

  private static boolean ownsAny(State state) {
    return !state.get(Fact.FRESH).isEmpty() || !state.get(Fact.TAKEN).isEmpty();
  }

  /** The members of {@code among} that the values reach without passing a shared object. */
  private Ids reachable(Node node, List<Insn> values, Ids among, State state) {
    if (among.isEmpty()) {
      return Ids.NONE;
    }
    List<HeapObject> seeds = new ArrayList<>();
    for (Insn value : values) {
      List<HeapObject> objects = node.objects(value);
      if (!objects.isEmpty() && mayBeNewest(node, value, state, DEEPEST_ORIGIN)) {
        seeds.addAll(objects);
      }
    }
    BitSet found = new BitSet();
    reach(seeds, object -> among.has(object.id()) || !escapes(object), found);
    return Ids.of(found).intersection(among);
  }

  private boolean isPartOf(HeapObject part, HeapObject whole) {
    Node made = part.node();
    Node wholeMade = whole.node();
    if (made == null || wholeMade == null || !made.thread().equals(wholeMade.thread())) {
      return false;
    }
    return whole.equals(made.receiver())
        || repeats.depth(part) >= Math.max(1, repeats.depth(whole))
        || made.thread().role() == AbstractThread.Role.CALLERS;
  }

  private static void reach(List<HeapObject> seeds, Predicate<HeapObject> enters, BitSet found) {
    for (HeapObject seed : seeds) {
      HeapObject object = seed.backing();
      if (!found.get(object.id()) && enters.test(object)) {
        found.set(object.id());
        for (Pointer cell : object.cells().values()) {
          reach(cell.objects(), enters, found);
        }
      }
    }
  }

  /**
   * What the thread has published and now passes on, though it may have read it back from a field.
   */
  private static Ids passedAgain(Node node, Insn.Call call, State state) {
    Ids passed = Ids.NONE;
    for (Insn arg : call.args) {
      for (HeapObject object : node.objects(arg)) {
        passed =
            state.has(Fact.PUBLISHED, object.backing().id())
                ? passed.with(object.backing().id())
                : passed;
      }
    }
    return passed;
  }
}
