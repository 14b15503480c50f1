package dev.racelint.lsp.check;

import java.time.Duration;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Notices the changes on disk that an editor does not report: some watch no files, and others leave
 * out build output. It polls, because the JDK's watch service needs a handle for each folder, and
 * Linux rations those.
 */
public final class DiskPoller {
  /** Keeps polling under 2% of one core, however large the project. */
  private static final int PAUSE_PER_SCAN = 50;

  private final Projects projects;
  private final CheckQueue queue;
  private final ScheduledExecutorService timer;
  private final Duration shortestPause;

  public DiskPoller(
      Projects projects, CheckQueue queue, ScheduledExecutorService timer, Duration shortestPause) {
    this.projects = projects;
    this.queue = queue;
    this.timer = timer;
    this.shortestPause = shortestPause;
  }

  /** Polls until the timer is shut down. */
  public void start() {
    timer.execute(this::poll);
  }

  private void poll() {
    long start = System.nanoTime();
    for (Project project : projects.all()) {
      if (project.changedOnDisk()) {
        queue.changedOnDisk(project.path());
      }
    }
    long pause = Math.max(shortestPause.toNanos(), (System.nanoTime() - start) * PAUSE_PER_SCAN);
    var unused = timer.schedule(this::poll, pause, TimeUnit.NANOSECONDS);
  }
}
