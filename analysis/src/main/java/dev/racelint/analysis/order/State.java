package dev.racelint.analysis.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is known of one thread at one point. Immutable. */
@SuppressWarnings("EnumOrdinal") // An array is much cheaper to copy and compare than an EnumMap.
final class State {
  /** Counting barrier phases modulo 12 keeps loops of 1, 2, 3, 4 or 6 phases apart. */
  private static final int PHASES = 12;

  private static final Fact[] FACTS = Fact.values();
  private static final int MOST_REENTRIES = 24;

  static final State EMPTY = new State(List.of(), emptyFacts(), 1, false);

  /** The locks that must be held, in the order they were taken. */
  final List<HeldLock> locks;

  /** One bit for each number of barriers that the thread may have passed. */
  final int phases;

  /** Whether it is reached only by catching an exception. */
  final boolean exceptional;

  private final Ids[] facts;

  /** All but {@link #ACQUIRED} hold on some path; that one holds on all. */
  enum Fact {
    /** Child threads that are started and not joined. */
    RUNNING,
    /** Child threads of which several may be running. */
    MANY,
    STARTED,
    /** Child threads that a loop is in the middle of joining. */
    PARTLY_JOINED,
    /** Child threads started in this round of the loops around. */
    JUST_STARTED,
    /** Signals that have been sent. */
    RELEASED,
    /** Signals stored under a lock, which are sent when it is released. */
    PENDING,
    /** Signals that have been received. */
    ACQUIRED,
    /** Objects whose newest instance no other thread can reach yet. */
    FRESH,
    /** Objects removed from a container, which the thread now has to itself. */
    TAKEN,
    /** Objects that were fresh or taken, and have been made reachable for others. */
    PUBLISHED
  }

  private State(List<HeldLock> locks, Ids[] facts, int phases, boolean exceptional) {
    this.locks = locks;
    this.facts = facts;
    this.phases = phases;
    this.exceptional = exceptional;
  }

  private static Ids[] emptyFacts() {
    Ids[] facts = new Ids[FACTS.length];
    Arrays.fill(facts, Ids.NONE);
    return facts;
  }

  Ids get(Fact fact) {
    return facts[fact.ordinal()];
  }

  boolean has(Fact fact, int id) {
    return get(fact).has(id);
  }

  State set(Fact fact, Ids ids) {
    if (get(fact).equals(ids)) {
      return this;
    }
    Ids[] copy = facts.clone();
    copy[fact.ordinal()] = ids;
    return new State(locks, copy, phases, exceptional);
  }

  State add(Fact fact, int id) {
    return set(fact, get(fact).with(id));
  }

  State add(Fact fact, Ids ids) {
    return set(fact, get(fact).union(ids));
  }

  State remove(Fact fact, int id) {
    return set(fact, get(fact).without(id));
  }

  State remove(Fact fact, Ids ids) {
    return set(fact, get(fact).minus(ids));
  }

  State lock(HeldLock lock) {
    if (Collections.frequency(locks, lock) >= MOST_REENTRIES) {
      return this;
    }
    List<HeldLock> held = new ArrayList<>(locks);
    held.add(lock);
    return new State(held, facts, phases, exceptional);
  }

  State unlock(HeldLock lock) {
    int at = locks.lastIndexOf(lock);
    if (at < 0) {
      return this;
    }
    List<HeldLock> held = new ArrayList<>(locks);
    held.remove(at);
    return new State(held, facts, phases, exceptional)
        .add(Fact.RELEASED, get(Fact.PENDING))
        .set(Fact.PENDING, Ids.NONE);
  }

  State nextPhase() {
    int rotated = (phases << 1 | phases >> (PHASES - 1)) & ((1 << PHASES) - 1);
    return new State(locks, facts, rotated, exceptional);
  }

  State exceptional(boolean value) {
    return value == exceptional ? this : new State(locks, facts, phases, value);
  }

  /**
   * Merges two paths. A path through a handler gives way to a normal one: a caught
   * InterruptedException would otherwise undo every join.
   *
   * @param flagged whether a boolean remembers the path, so that later code may rely on what only
   *     one of them locked or acquired
   */
  static @Nullable State either(@Nullable State a, @Nullable State b, boolean flagged) {
    return a == null ? b : b == null ? a : a.merge(b, flagged);
  }

  State merge(State other, boolean flagged) {
    if (equals(other) || exceptional != other.exceptional) {
      return exceptional ? other : this;
    }
    Ids[] merged = new Ids[facts.length];
    for (int i = 0; i < merged.length; i++) {
      boolean must = i == Fact.ACQUIRED.ordinal() && !flagged;
      merged[i] = must ? facts[i].intersection(other.facts[i]) : facts[i].union(other.facts[i]);
    }
    List<HeldLock> held = new ArrayList<>(locks);
    if (flagged) {
      held.addAll(minus(other.locks, locks));
    } else {
      held = minus(held, minus(locks, other.locks));
      held.addAll(readsCoveredByWrites(this, other));
      held.addAll(readsCoveredByWrites(other, this));
    }
    State state = new State(held, merged, phases | other.phases, exceptional);
    Ids published = state.get(Fact.PUBLISHED);
    return state.remove(Fact.FRESH, published).remove(Fact.TAKEN, published);
  }

  /** This state after a callee, entered with a like state, went from entry to exit. */
  State after(State entry, State exit) {
    if (entry.equals(exit)) {
      return this;
    }
    Ids[] changed = new Ids[facts.length];
    for (int i = 0; i < changed.length; i++) {
      Ids before = entry.facts[i];
      changed[i] = facts[i].minus(before.minus(exit.facts[i])).union(exit.facts[i].minus(before));
    }
    List<HeldLock> held = minus(locks, minus(entry.locks, exit.locks));
    held.addAll(minus(exit.locks, entry.locks));
    int phase = entry.phases == exit.phases ? phases : exit.phases;
    State state = new State(held, changed, phase, exceptional);
    // A new instance from the callee replaces one that this method published earlier.
    return state
        .remove(Fact.PUBLISHED, exit.get(Fact.FRESH).union(exit.get(Fact.TAKEN)))
        .remove(Fact.FRESH, exit.get(Fact.PUBLISHED))
        .remove(Fact.TAKEN, exit.get(Fact.PUBLISHED));
  }

  private static List<HeldLock> minus(List<HeldLock> from, List<HeldLock> these) {
    List<HeldLock> rest = new ArrayList<>(from);
    for (HeldLock lock : these) {
      int at = rest.lastIndexOf(lock);
      if (at >= 0) {
        rest.remove(at);
      }
    }
    return rest;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof State that
            && phases == that.phases
            && exceptional == that.exceptional
            && Arrays.equals(facts, that.facts)
            && locks.equals(that.locks));
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(facts) * 31 + locks.hashCode()) * 31 + phases;
  }

  /** Where one path holds a read lock and the other its write lock, the read lock is held. */
  private static List<HeldLock> readsCoveredByWrites(State reader, State writer) {
    List<HeldLock> covered = new ArrayList<>(0);
    for (HeldLock lock : reader.locks) {
      if (lock.isRead()
          && !writer.locks.contains(lock)
          && writer.locks.stream().anyMatch(lock::overlaps)) {
        covered.add(lock);
      }
    }
    return covered;
  }
}
