package dev.racelint.agent.report;

import dev.racelint.agent.shadow.Race;
import dev.racelint.agent.shadow.RaceListener;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reports each race once for a pair of places, and decides the exit status. */
public final class Reporter implements RaceListener {
  /** What goes to standard error. */
  public enum Print {
    FULL,
    BRIEF,
    NONE
  }

  /** Not {@code System.err}, which the program may replace, capture or hold locked. */
  private final OutputStream console = new FileOutputStream(FileDescriptor.err);

  private final Print print;
  private final boolean halt;
  private final int exitCode;
  private final Map<String, RaceReport> races = new LinkedHashMap<>();
  private final Set<String> printed = new HashSet<>();
  private @Nullable ObservationsFile observations;
  private boolean finished;
  private int watchedClasses;
  private int watchedMethods;

  /** An {@code exitCode} of 0 leaves the program's own status alone. */
  public Reporter(
      @Nullable ObservationsFile observations, Print print, boolean halt, int exitCode) {
    this.observations = observations;
    this.print = print;
    this.halt = halt;
    this.exitCode = exitCode;
  }

  @Override
  public void raced(Race race) {
    add(RaceReport.of(race));
    if (halt) {
      Runtime.getRuntime().halt(finish(1));
    }
  }

  private synchronized void add(RaceReport race) {
    RaceReport known = races.get(race.key());
    if (known != null && (known.hasBothStacks() || !race.hasBothStacks())) {
      return;
    }
    races.put(race.key(), race);
    if (observations != null) {
      try {
        observations.race(race);
      } catch (IOException e) {
        cannotWrite(e);
      }
    }
    // Without the earlier stack, the full text waits for a repeat of the race, or for the exit.
    if (race.hasBothStacks() || print == Print.BRIEF) {
      printOnce(race);
    }
  }

  private void printOnce(RaceReport race) {
    if (print != Print.NONE && printed.add(race.key())) {
      say(print == Print.FULL ? RaceText.full(race) : RaceText.brief(race));
    }
  }

  /** Counts a class whose accesses are checked. */
  public synchronized void watching(int methods) {
    watchedClasses++;
    watchedMethods += methods;
  }

  /** Tells of code that runs unchecked. */
  public synchronized void skipped(String subject, String reason) {
    if (print == Print.FULL) {
      say("racelint: not watching " + RaceText.plain(subject + ": " + reason) + "\n");
    }
    if (observations != null) {
      try {
        observations.skipped(subject, reason);
      } catch (IOException e) {
        cannotWrite(e);
      }
    }
  }

  private void cannotWrite(IOException e) {
    observations = null;
    say("racelint: cannot write any more observations: " + e.getMessage() + "\n");
  }

  /** Prints what is left, and returns the status to exit with. */
  public synchronized int finish(int programsStatus) {
    if (!finished) {
      finished = true;
      summarize();
    }
    return races.isEmpty() || exitCode == 0 ? programsStatus : exitCode;
  }

  private void summarize() {
    for (RaceReport race : races.values()) {
      printOnce(race);
    }
    if (print == Print.FULL && !races.isEmpty()) {
      say("racelint: saw " + races.size() + (races.size() == 1 ? " data race\n" : " data races\n"));
    } else if (print == Print.FULL && watchedClasses == 0) {
      say("racelint: no class was watched; check the options include and exclude\n");
    }
    if (observations != null) {
      try {
        observations.end(watchedClasses, watchedMethods);
      } catch (IOException e) {
        cannotWrite(e);
      }
    }
  }

  private void say(String text) {
    try {
      console.write(text.getBytes(Charset.defaultCharset()));
    } catch (IOException e) {
      // Standard error is closed; the file and the exit status still tell.
    }
  }
}
