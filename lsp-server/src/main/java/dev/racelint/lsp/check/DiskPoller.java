package dev.racelint.lsp.check;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Notices changes on disk for editors that do not watch files. It polls, because the JDK's watch
 * service needs a handle for each folder: Linux rations those, and on Windows they keep a build
 * from deleting its output.
 */
public final class DiskPoller {
  private static final long SHORTEST_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(1);

  /** Keeps polling under 2% of one core, however large the project. */
  private static final int PAUSE_PER_SCAN = 50;

  private final Projects projects;
  private final CheckQueue queue;
  private final ScheduledExecutorService timer;
  private Map<Path, Long> stamps = Map.of();

  public DiskPoller(Projects projects, CheckQueue queue, ScheduledExecutorService timer) {
    this.projects = projects;
    this.queue = queue;
    this.timer = timer;
  }

  /** Polls until the timer is shut down. */
  public void start() {
    timer.execute(this::poll);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for the next poll.
  private void poll() {
    long start = System.nanoTime();
    Map<Path, Long> now = new HashMap<>();
    for (Project project : projects.all()) {
      long stamp = stamp(project.path());
      now.put(project.path(), stamp);
      // A first stamp counts as a change: the project's first check may have begun before it.
      if (!Objects.equals(stamps.get(project.path()), stamp)) {
        queue.changedOnDisk(project.path());
      }
    }
    stamps = now;
    long pause = Math.max(SHORTEST_PAUSE_NANOS, (System.nanoTime() - start) * PAUSE_PER_SCAN);
    timer.schedule(this::poll, pause, TimeUnit.NANOSECONDS);
  }

  /** A sum over the names, sizes and times of the files that matter. */
  private static long stamp(Path root) {
    var visitor =
        new SimpleFileVisitor<Path>() {
          long sum;

          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return !folder.equals(root) && WatchedFiles.isIgnoredFolder(folder)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (WatchedFiles.matters(file)) {
              long time = attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS);
              sum += (2L * file.hashCode() + 1) * (31 * time + attributes.size() + 1);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, visitor);
      return visitor.sum;
    } catch (IOException e) {
      return -1;
    }
  }
}
