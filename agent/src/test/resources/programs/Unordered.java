import java.text.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;

/** Things that look like order and are none. Each marked field races in every run. */
public class Unordered {
  static long afterTimedJoin; // races
  static int aroundPrinting; // races
  static int aroundRandom; // races
  static int aroundLinking; // races
  static int underReadLock; // races
  static int underStampedReadLock; // races
  static int afterFailedTryLock; // races
  static int underTwoLocks; // races
  static int betweenCountDowns; // races
  static int betweenOtherKeys; // races
  static int afterSend; // races
  static int betweenPoolTasks; // races
  static int betweenForkJoinTasks; // races
  static int behindOtherElement; // races
  static int readBySeveral; // races
  static final double[] ELEMENTS = new double[1000]; // races
  static final int[] THROUGH_ALIAS = new int[3]; // races
  static final byte[] COPIED_INTO = new byte[8]; // races
  static final List<Integer> THROUGH_REFERENCE = new ArrayList<>(); // races
  static final Map<String, Integer> THROUGH_VIEW = new HashMap<>(); // races
  static final Map<String, Integer> SAME_KEY = new HashMap<>(Map.of("a", 0)); // races
  static final Set<String> BEHIND_WRAPPER = new HashSet<>(); // races
  static final List<String> ITERATED = Collections.synchronizedList(new ArrayList<>()); // races
  static final Map<String, Integer> IN_ACCESS_ORDER = new LinkedHashMap<>(4, 1, true); // races
  static final Format FORMAT = new SimpleDateFormat(); // races
  static Frozen published; // races
  int inherited; // races

  static class Subclass extends Unordered {}

  static final class Frozen {
    final int[] contents = new int[1];

    Frozen() { contents[0] = 1; }
  }

  public static void main(String[] args) throws Exception {
    Together.all(Unordered.class);
  }

  static void twice(Together.Action action) throws Exception {
    Together.inTurn(action, action);
  }

  static void increment(int[] array) { array[1]++; }

  static void timedJoin() throws Exception {
    Together.Turn written = new Together.Turn();
    Together.Turn read = new Together.Turn();
    Thread thread = new Thread(() -> { afterTimedJoin = 1; written.pass(); read.await(); });
    thread.start();
    written.await();
    thread.join(1);
    long seen = afterTimedJoin;
    read.pass();
  }

  static class LoadedFirst {}

  static class LoadedSecond {}

  static void bookkeeping() throws Exception {
    twice(() -> { System.out.print(""); aroundPrinting++; System.out.print(""); });
    twice(() -> { Math.random(); new ThreadLocal<>(); aroundRandom++; Math.random(); new ThreadLocal<>(); });
    Together.inTurn(() -> { aroundLinking++; String s = "a" + new LoadedFirst(); }, () -> { String s = "b" + new LoadedSecond(); aroundLinking++; });
  }

  static void locks() throws Exception {
    Lock read = new ReentrantReadWriteLock().readLock();
    twice(() -> { read.lock(); underReadLock++; read.unlock(); });
    StampedLock stamped = new StampedLock();
    twice(() -> { long stamp = stamped.readLock(); underStampedReadLock++; stamped.unlockRead(stamp); });
    Lock lock = new ReentrantLock();
    Together.inTurn(() -> { afterFailedTryLock++; lock.lock(); lock.unlock(); lock.lock(); }, () -> { lock.tryLock(); afterFailedTryLock++; });
    twice(() -> { synchronized (new Object()) { underTwoLocks++; } });
  }

  static void handOffs() throws Exception {
    CountDownLatch latch = new CountDownLatch(3);
    Together.inTurn(() -> { betweenCountDowns++; latch.countDown(); }, () -> { latch.countDown(); betweenCountDowns++; });
    Map<String, String> map = new ConcurrentHashMap<>();
    Together.inTurn(() -> { betweenOtherKeys++; map.put("one", ""); }, () -> { map.put("two", ""); betweenOtherKeys++; });
    BlockingQueue<String> queue = new LinkedBlockingQueue<>();
    Together.inTurn(() -> { queue.put(""); afterSend++; }, () -> { queue.take(); afterSend++; });
    AtomicIntegerArray flags = new AtomicIntegerArray(2);
    Together.inTurn(() -> { behindOtherElement++; flags.set(0, 1); }, () -> { flags.get(1); behindOtherElement++; });
  }

  /** The first task is long done, and its thread has fetched more work, when the second runs. */
  static void afterEachOther(ExecutorService pool, Runnable task) throws Exception {
    Together.Turn otherIsBusy = new Together.Turn();
    Together.Turn firstIsDone = new Together.Turn();
    Together.Turn secondIsDone = new Together.Turn();
    pool.execute(() -> { otherIsBusy.pass(); firstIsDone.await(); });
    otherIsBusy.await();
    Together.Turn ran = new Together.Turn();
    pool.execute(() -> { task.run(); ran.pass(); });
    ran.await();
    pool.execute(() -> { firstIsDone.pass(); secondIsDone.await(); });
    firstIsDone.await();
    pool.submit(() -> { task.run(); secondIsDone.pass(); }).get();
    pool.shutdown();
  }

  static void pools() throws Exception {
    afterEachOther(Executors.newFixedThreadPool(2), () -> betweenPoolTasks++);
    afterEachOther(new ForkJoinPool(2), () -> betweenForkJoinTasks++);
  }

  static void concurrentReads() throws Exception {
    Together.Turn read = new Together.Turn();
    Thread unjoined = new Thread(() -> { int seen = readBySeveral; read.pass(); });
    unjoined.start();
    read.await();
    Together.run(() -> { int seen = readBySeveral; });
    readBySeveral = 1;
  }

  static void arrays() throws Exception {
    twice(() -> ELEMENTS[900] += 1);
    twice(() -> increment(THROUGH_ALIAS));
    Together.inTurn(() -> System.arraycopy(new byte[4], 0, COPIED_INTO, 2, 4), () -> Arrays.fill(COPIED_INTO, 5, 7, (byte) 1));
  }

  static void containers() throws Exception {
    twice(() -> List.of(1).forEach(THROUGH_REFERENCE::add));
    Set<String> keys = THROUGH_VIEW.keySet();
    Together.inTurn(() -> THROUGH_VIEW.put("a", 1), () -> keys.iterator().hasNext());
    twice(() -> SAME_KEY.put("a", 1));
    Set<String> readOnly = Collections.unmodifiableSet(BEHIND_WRAPPER);
    Together.inTurn(() -> readOnly.contains("a"), () -> BEHIND_WRAPPER.add("a"));
    Together.inTurn(() -> ITERATED.iterator().hasNext(), () -> ITERATED.add("a"));
    IN_ACCESS_ORDER.put("a", 1);
    twice(() -> IN_ACCESS_ORDER.get("a"));
    twice(() -> FORMAT.format(new Date()));
  }

  static void fields() throws Exception {
    Subclass object = new Subclass();
    twice(() -> object.inherited++);
    Together.inTurn(() -> published = new Frozen(), () -> { int seen = published.contents[0]; });
  }
}
