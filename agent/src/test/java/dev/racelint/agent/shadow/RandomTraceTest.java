package dev.racelint.agent.shadow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.agent.clock.SlotPool;
import dev.racelint.agent.clock.Stamp;
import dev.racelint.agent.clock.ThreadClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plays random traces through FastTrack and through plain vector clocks that forget nothing. */
class RandomTraceTest {
  private static final int VARIABLES = 6;
  private static final int SYNCS = 3;
  private static final int STEPS = 250;

  private record Access(int thread, int time, boolean write) {}

  private static final class Actor {
    final int id;
    final ThreadState state;
    final int[] clock = new int[STEPS + 1];

    Actor(int id, SlotPool slots) {
      this.id = id;
      state = new ThreadState(new ThreadInfo("t" + id, id, null), slots);
      clock[id] = 1;
    }
  }

  private record Ended(Stamp last, Actor actor) {}

  private static final class Trace {
    final Random random;
    final SlotPool slots = new SlotPool();
    final List<Race> reported = new ArrayList<>();
    final FastTrack fastTrack = new FastTrack(new StackBudget(false), reported::add);
    final List<Actor> running = new ArrayList<>(List.of(new Actor(0, slots)));
    final List<Ended> ended = new ArrayList<>();
    final Cell[] syncs = Stream.generate(Cell::new).limit(SYNCS).toArray(Cell[]::new);
    final int[][] syncClocks = new int[SYNCS][STEPS + 1];
    final Cell[] variables = Stream.generate(Cell::new).limit(VARIABLES).toArray(Cell[]::new);
    final Map<Integer, List<Access>> history = new HashMap<>();
    int threads = 1;
    int races;
    int orderedConflicts;

    Trace(long seed) {
      random = new Random(seed);
    }

    void step() {
      Actor actor = running.get(random.nextInt(running.size()));
      int sync = random.nextInt(SYNCS);
      int choice = random.nextInt(100);
      if (choice < 30) {
        access(actor, random.nextInt(VARIABLES), random.nextInt(4) == 0);
      } else if (choice < 60) {
        actor.state.acquire(syncs[sync]);
        join(actor.clock, syncClocks[sync]);
      } else if (choice < 88) {
        actor.state.release(syncs[sync]);
        join(syncClocks[sync], actor.clock);
        actor.clock[actor.id]++;
      } else if (choice < 93 && running.size() < 5) {
        Actor child = new Actor(threads++, slots);
        child.state.clock.acquire(actor.state.clock.release());
        join(child.clock, actor.clock);
        actor.clock[actor.id]++;
        running.add(child);
      } else if (choice < 96 && running.size() > 1) {
        running.remove(actor);
        ended.add(new Ended(actor.state.clock.finish(), actor));
      } else if (!ended.isEmpty()) {
        Ended other = ended.get(random.nextInt(ended.size()));
        actor.state.clock.acquire(other.last());
        join(actor.clock, other.actor().clock);
      }
    }

    /** FastTrack is exact up to a variable's first race, so the variable is then replaced. */
    void access(Actor actor, int variable, boolean write) {
      List<Access> past = history.computeIfAbsent(variable, key -> new ArrayList<>());
      List<Access> conflicts =
          past.stream().filter(old -> old.thread() != actor.id && (write || old.write())).toList();
      boolean expected = conflicts.stream().anyMatch(old -> old.time() > actor.clock[old.thread()]);
      past.add(new Access(actor.id, actor.clock[actor.id], write));

      Site site = new Site("Trace", "access", null, 1);
      site.stacksTaken = random.nextInt(20) == 0 ? 0 : Integer.MAX_VALUE;
      if (write) {
        fastTrack.write(actor.state, variables[variable], Cell.FIRST, Cell.SECOND, site, null);
      } else {
        fastTrack.read(actor.state, variables[variable], Cell.FIRST, Cell.SECOND, site, null);
      }

      assertThat(!reported.isEmpty()).isEqualTo(expected);
      if (expected) {
        races++;
        reported.clear();
        past.clear();
        variables[variable] = new Cell();
      } else if (!conflicts.isEmpty()) {
        orderedConflicts++;
      }
    }

    static void join(int[] into, int[] other) {
      Arrays.setAll(into, i -> Math.max(into[i], other[i]));
    }
  }

  @Test
  void findsExactlyTheRacesThatVectorClocksFind() {
    int races = 0;
    int orderedConflicts = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Trace trace = new Trace(seed);
      for (int i = 0; i < STEPS; i++) {
        trace.step();
      }
      races += trace.races;
      orderedConflicts += trace.orderedConflicts;
    }
    assertThat(races).isGreaterThan(5000);
    assertThat(orderedConflicts).isGreaterThan(5000);
  }

  @Test
  void keepsAReadVectorOnlyWhileReadsAreConcurrent() {
    Trace trace = new Trace(0);
    Actor one = trace.running.get(0);
    Actor two = new Actor(1, trace.slots);
    Cell variable = trace.variables[0];

    trace.access(one, 0, false);
    two.state.clock.acquire(one.state.clock.release());
    trace.access(two, 0, false);
    assertThat(variable.second).isInstanceOf(Event.class);

    trace.access(one, 0, false);
    assertThat(variable.second).isInstanceOf(Event[].class);
  }

  @Test
  void reusesTheSlotsOfFinishedThreads() {
    for (boolean joined : List.of(true, false)) {
      SlotPool slots = new SlotPool();
      ThreadClock parent = new ThreadClock(slots);
      for (int i = 0; i < 5000; i++) {
        ThreadClock child = new ThreadClock(slots);
        child.acquire(parent.release());
        child.record();
        Stamp last = child.finish();
        parent.acquire(joined ? last : null);
      }
      assertThat(slots.allocated()).isLessThanOrEqualTo(joined ? 2 : 130);
    }
  }
}
