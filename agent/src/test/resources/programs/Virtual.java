import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** Virtual threads and structured scopes, for JDK 25 with previews. */
public class Virtual {
  static int betweenVirtualThreads; // races
  static int joined;
  static int locked;
  static int monitored;
  static int scoped;

  public static void main(String[] args) throws Exception {
    Together.all(Virtual.class);
  }

  static void carriersOrderNothing() throws Exception {
    Thread first = Thread.startVirtualThread(() -> betweenVirtualThreads++);
    Together.Turn done = new Together.Turn();
    Thread.ofPlatform().start(Together.unchecked(() -> { first.join(); done.pass(); }));
    done.await();
    Thread.startVirtualThread(() -> betweenVirtualThreads++).join();
  }

  static void joins() throws Exception {
    for (int i = 0; i < 2000; i++) {
      joined++;
      Thread.ofVirtual().start(() -> { Thread.yield(); joined++; }).join();
    }
  }

  static void moreThreadsThanSlots() throws Exception {
    Lock lock = new ReentrantLock();
    int[] own = new int[3000];
    CountDownLatch allRunning = new CountDownLatch(own.length);
    try (var pool = Executors.newVirtualThreadPerTaskExecutor()) {
      for (int i = 0; i < own.length; i++) {
        int index = i;
        pool.submit(() -> {
          allRunning.countDown();
          allRunning.await();
          lock.lock();
          locked++;
          lock.unlock();
          synchronized (Virtual.class) { monitored++; }
          return own[index]++;
        });
      }
    }
    for (int i = 0; i < own.length; i++) {
      own[i] += locked + monitored;
    }
  }

  static void scopesAndClosedPools() throws Exception {
    for (int i = 0; i < 50; i++) {
      try (var scope = StructuredTaskScope.open()) {
        scope.fork(() -> scoped++);
        scope.join();
        scoped++;
      }
    }
    try (var pool = new ForkJoinPool(2)) {
      pool.schedule(() -> scoped++, 1, TimeUnit.MILLISECONDS).get();
      pool.execute(() -> scoped++);
    }
    try (var pool = Executors.newFixedThreadPool(2)) {
      pool.execute(() -> scoped++);
    }
    scoped++;
  }
}
