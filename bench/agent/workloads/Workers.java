import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs a fixed amount of work on four threads. */
final class Workers {
  private static final int THREADS = 4;

  interface Work {
    long run(SplittableRandom random, int operations) throws Exception;
  }

  private Workers() {}

  /** Prints a checksum, and the heap that stays in use while {@code subject} is alive. */
  static void run(Object subject, int operations, Work work) throws Exception {
    int share = (int) (operations * Double.parseDouble(System.getProperty("scale", "1")) / THREADS);
    List<Callable<Long>> tasks = new ArrayList<>();
    for (int i = 0; i < THREADS; i++) {
      SplittableRandom random = new SplittableRandom(i);
      tasks.add(() -> work.run(random, share));
    }
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    long checksum = 0;
    try {
      for (Future<Long> result : pool.invokeAll(tasks)) {
        checksum += result.get();
      }
    } finally {
      pool.shutdown();
    }
    System.gc();
    long live = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    System.out.println(checksum + " " + live);
    Reference.reachabilityFence(subject);
  }
}
