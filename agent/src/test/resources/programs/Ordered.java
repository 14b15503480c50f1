import java.io.*;
import java.lang.invoke.*;
import java.lang.ref.*;
import java.text.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import java.util.function.*;
import java.util.stream.*;

/** Every kind of happens-before edge. Nothing here races. */
public class Ordered {
  static class Box implements Comparable<Box>, Cloneable {
    int value;
    volatile int flag;
    volatile Box next;
    int plainFlag;

    static Box of(int value) {
      Box box = new Box();
      box.value = value;
      return box;
    }

    public int compareTo(Box other) { return value - other.value; }
    synchronized void add() { value++; }
    synchronized void addAndFail() { value++; throw new IllegalStateException(); }
    Box copy() throws CloneNotSupportedException { return (Box) clone(); }
  }

  static volatile boolean staticFlag;
  static volatile int handleFlag;

  public static void main(String[] args) throws Exception {
    Together.all(Ordered.class);
    Box box = new Box();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> box.value++));
    new Thread(() -> box.value++).start();
  }

  /** The box is written, then {@code send} runs; another thread runs {@code receive}, then writes. */
  static void edge(Together.Action send, Together.Action receive) throws Exception {
    Box box = new Box();
    Together.run(() -> { receive.run(); box.value++; }, () -> { box.value++; send.run(); });
  }

  static void edgeWhen(Together.Action send, BooleanSupplier seen) throws Exception {
    edge(send, () -> Together.until(seen));
  }

  static void exclusive(Together.Action enter, Together.Action leave) throws Exception {
    Box box = new Box();
    Together.Action add = () -> {
      for (int i = 0; i < 200; i++) { enter.run(); box.value++; leave.run(); }
    };
    Together.run(add, add, add);
  }

  static void threadEnds() throws Exception {
    Box box = new Box();
    List<Consumer<Thread>> waits = List.of(
        thread -> Together.until(() -> !thread.isAlive()),
        thread -> Together.until(() -> thread.getState() == Thread.State.TERMINATED),
        thread -> Together.unchecked(thread::join).run());
    for (int i = 0; i < 1500; i++) {
      Thread thread = new Thread(() -> box.value++);
      thread.start();
      waits.get(i % 3).accept(thread);
      box.value++;
    }
  }

  static void interrupts() throws Exception {
    Box box = new Box();
    Thread sleeper = new Thread(() -> {
      try { Thread.sleep(60_000); } catch (InterruptedException e) { box.value++; }
    });
    Thread poller = new Thread(() -> { Together.until(Thread::interrupted); box.value++; });
    for (Thread thread : List.of(sleeper, poller)) {
      thread.start();
      box.value++;
      thread.interrupt();
      thread.join();
    }
  }

  static void monitors() throws Exception {
    Box box = new Box();
    Together.Action failing = () -> {
      try { box.addAndFail(); } catch (IllegalStateException expected) { }
    };
    Together.Action failingBlock = () -> {
      try { synchronized (box) { box.value++; throw new IllegalStateException(); } } catch (IllegalStateException expected) { }
    };
    Together.inTurn(failing, failingBlock);
    Together.inTurn(failingBlock, box::add);
    Together.inTurn(() -> { synchronized (System.out) { box.value++; } }, () -> { synchronized (System.out) { box.value++; } });
  }

  static void waits() throws Exception {
    Box box = new Box();
    Object lock = new Object();
    Together.Turn waiting = new Together.Turn();
    Together.run(
        () -> { synchronized (lock) { while (box.value == 0) { waiting.pass(); lock.wait(); } } },
        () -> { waiting.await(); synchronized (lock) { box.value = 1; lock.notifyAll(); } });
    Together.Turn again = new Together.Turn();
    Thread waiter = new Thread(() -> {
      synchronized (lock) {
        try { again.pass(); while (true) { lock.wait(); } } catch (InterruptedException e) { box.value++; }
      }
    });
    waiter.start();
    again.await();
    synchronized (lock) { waiter.interrupt(); box.value++; }
    waiter.join();
  }

  static void locks() throws Exception {
    for (Lock lock : List.of(new ReentrantLock(), new ReentrantLock(true), new ReentrantReadWriteLock().writeLock(), new StampedLock().asWriteLock())) {
      exclusive(lock::lock, lock::unlock);
      exclusive(() -> Together.until(lock::tryLock), lock::unlock);
      exclusive(() -> lock.tryLock(1, TimeUnit.HOURS), lock::unlock);
    }
    Semaphore one = new Semaphore(1);
    exclusive(one::acquire, one::release);
    Mutex mutex = new Mutex();
    exclusive(() -> mutex.acquire(1), () -> mutex.release(1));
    AtomicBoolean spin = new AtomicBoolean();
    exclusive(() -> Together.until(() -> spin.compareAndSet(false, true)), () -> spin.lazySet(false));
    Set<String> claimed = ConcurrentHashMap.newKeySet();
    exclusive(() -> Together.until(() -> claimed.add("key")), () -> claimed.remove("key"));
  }

  static class Mutex extends AbstractQueuedSynchronizer {
    protected boolean tryAcquire(int one) { return compareAndSetState(0, 1); }
    protected boolean tryRelease(int one) { setState(0); return true; }
  }

  static void readersAndWriters() throws Exception {
    for (ReadWriteLock lock : List.of(new ReentrantReadWriteLock(), new StampedLock().asReadWriteLock())) {
      Box box = new Box();
      Together.Action read = () -> { lock.readLock().lock(); int seen = box.value; lock.readLock().unlock(); };
      Together.Action write = () -> { lock.writeLock().lock(); box.value++; lock.writeLock().unlock(); };
      Together.inTurn(read, write);
      Together.inTurn(write, read);
    }
    StampedLock lock = new StampedLock();
    Box box = new Box();
    Together.Action optimistic = () -> { long stamp = lock.tryOptimisticRead(); int seen = box.value; lock.validate(stamp); };
    Together.Action converting = () -> {
      long stamp = lock.tryConvertToWriteLock(lock.readLock());
      box.value++;
      lock.unlock(lock.tryConvertToReadLock(stamp));
    };
    Together.inTurn(optimistic, converting);
    Together.inTurn(converting, converting);
  }

  static void conditions() throws Exception {
    Lock lock = new ReentrantLock();
    Condition set = lock.newCondition();
    Box box = new Box();
    Together.Turn waiting = new Together.Turn();
    Together.run(
        () -> { lock.lock(); lock.lock(); while (box.value == 0) { waiting.pass(); set.await(); } box.value++; lock.unlock(); lock.unlock(); },
        () -> { waiting.await(); lock.lock(); box.value = 1; set.signal(); lock.unlock(); });
  }

  static void volatilesAndAtomics() throws Exception {
    Box box = new Box();
    edgeWhen(() -> box.flag = 1, () -> box.flag == 1);
    edgeWhen(() -> staticFlag = true, () -> staticFlag);
    var updater = AtomicIntegerFieldUpdater.newUpdater(Box.class, "flag");
    edgeWhen(() -> updater.incrementAndGet(box), () -> box.flag == 2);
    VarHandle flag = MethodHandles.lookup().findVarHandle(Box.class, "flag", int.class);
    edgeWhen(() -> flag.setRelease(box, 3), () -> box.flag == 3);
    edgeWhen(() -> box.flag = 4, () -> (int) flag.getAcquire(box) == 4);
    VarHandle plain = MethodHandles.lookup().findVarHandle(Box.class, "plainFlag", int.class);
    edgeWhen(() -> plain.setVolatile(box, 1), () -> (int) plain.getVolatile(box) == 1);
    VarHandle statik = MethodHandles.lookup().findStaticVarHandle(Ordered.class, "handleFlag", int.class);
    edgeWhen(() -> statik.compareAndSet(0, 1), () -> handleFlag == 1);
    AtomicLong number = new AtomicLong();
    edgeWhen(number::incrementAndGet, () -> number.get() == 1);
    AtomicReference<String> reference = new AtomicReference<>();
    edgeWhen(() -> reference.updateAndGet(old -> "new"), () -> reference.get() != null);
    AtomicIntegerArray array = new AtomicIntegerArray(4);
    edgeWhen(() -> array.set(2, 1), () -> array.get(2) == 1);
    AtomicStampedReference<String> stamped = new AtomicStampedReference<>("", 0);
    edgeWhen(() -> stamped.attemptStamp("", 1), () -> stamped.getStamp() == 1);
    LongAdder adder = new LongAdder();
    edgeWhen(adder::increment, () -> adder.sum() == 1);
  }

  static void synchronizers() throws Exception {
    CountDownLatch latch = new CountDownLatch(1);
    edge(latch::countDown, latch::await);
    CyclicBarrier barrier = new CyclicBarrier(2);
    edge(barrier::await, barrier::await);
    Phaser phaser = new Phaser(2);
    edge(phaser::arrive, phaser::arriveAndAwaitAdvance);
    Exchanger<String> exchanger = new Exchanger<>();
    for (int i = 0; i < 20; i++) {
      edge(() -> exchanger.exchange("a"), () -> exchanger.exchange("b"));
    }
    CompletableFuture<String> future = new CompletableFuture<>();
    edge(() -> future.complete("a"), future::join);
    FutureTask<String> once = new FutureTask<>(() -> "a");
    edge(once::run, once::get);
    PipedOutputStream out = new PipedOutputStream();
    PipedInputStream in = new PipedInputStream(out);
    edge(() -> { out.write(1); out.flush(); }, in::read);
  }

  static void queues() throws Exception {
    List<BlockingQueue<Box>> queues = List.of(
        new ArrayBlockingQueue<>(2), new LinkedBlockingQueue<>(), new LinkedBlockingDeque<>(), new PriorityBlockingQueue<>(),
        new SynchronousQueue<>(), new SynchronousQueue<>(true), new LinkedTransferQueue<>());
    for (BlockingQueue<Box> queue : queues) {
      Together.Action put = () -> { for (int i = 0; i < 100; i++) { queue.put(Box.of(i)); } };
      Together.Action take = () -> { for (int i = 0; i < 100; i++) { queue.take().value++; } };
      Together.run(put, take, put, take);
    }
    for (Queue<Box> queue : List.<Queue<Box>>of(new ConcurrentLinkedQueue<>(), new ConcurrentLinkedDeque<>())) {
      Together.Action put = () -> { for (int i = 0; i < 100; i++) { queue.add(Box.of(i)); } };
      Together.Action take = () -> {
        for (int left = 100; left > 0; Thread.yield()) {
          Box box = queue.poll();
          if (box != null) { box.value++; left--; }
        }
      };
      Together.run(put, take, put, take);
    }
  }

  static void collections() throws Exception {
    for (Collection<Box> all : List.<Collection<Box>>of(
        new CopyOnWriteArrayList<>(), new CopyOnWriteArraySet<>(), new ConcurrentSkipListSet<>(), ConcurrentHashMap.newKeySet(),
        new Vector<>(), Collections.synchronizedList(new ArrayList<>()), Collections.synchronizedSet(new HashSet<>()))) {
      Together.Action add = () -> { for (int i = 0; i < 100; i++) { all.add(Box.of(i)); all.forEach(box -> box.compareTo(box)); } };
      Together.run(add, add);
    }
    for (Map<Integer, Box> map : List.<Map<Integer, Box>>of(
        new ConcurrentHashMap<>(), new ConcurrentSkipListMap<>(), new Hashtable<>(), Collections.synchronizedMap(new HashMap<>()))) {
      Together.Action fill = () -> { for (int i = 0; i < 300; i++) { int seen = map.computeIfAbsent(i, Box::of).value; } };
      Together.run(fill, fill, fill);
      edgeWhen(map::clear, map::isEmpty);
      edgeWhen(() -> map.put(1, new Box()), () -> map.containsKey(1));
      edgeWhen(() -> map.remove(1), () -> map.get(1) == null);
    }
    Map<String, Box> map = new ConcurrentHashMap<>();
    Box box = new Box();
    Together.Action compute = () -> {
      for (int i = 0; i < 200; i++) { map.compute("key", (key, old) -> box.value++ % 3 == 0 ? null : box); }
    };
    Together.run(compute, compute);
  }

  static void executors() throws Exception {
    Box box = new Box();
    for (ExecutorService pool : List.of(
        Executors.newFixedThreadPool(3), Executors.newCachedThreadPool(), Executors.newScheduledThreadPool(2), new ForkJoinPool(3))) {
      for (int i = 0; i < 50; i++) {
        box.value++;
        pool.submit(() -> box.value++).get();
      }
      List<Box> boxes = List.of(new Box(), new Box(), new Box());
      pool.invokeAll(boxes.stream().<Callable<Integer>>map(each -> () -> each.value++).toList());
      boxes.forEach(each -> each.value++);
      var completions = new ExecutorCompletionService<Integer>(pool);
      completions.submit(() -> box.value++);
      completions.take();
      box.value++;
      boxes.forEach(each -> pool.execute(() -> each.value++));
      pool.shutdown();
      pool.awaitTermination(1, TimeUnit.HOURS);
      boxes.forEach(each -> each.value++);
    }
  }

  static void serialExecutorThatReplacesItsThread() throws Exception {
    Box box = new Box();
    var pool = new ThreadPoolExecutor(0, 1, 1, TimeUnit.NANOSECONDS, new LinkedBlockingQueue<>());
    for (int i = 0; i < 20; i++) {
      pool.execute(() -> box.value++);
      Thread.sleep(2);
    }
    pool.shutdown();
  }

  static void timers() throws Exception {
    Box box = Box.of(0);
    CountDownLatch ticks = new CountDownLatch(20);
    var scheduler = Executors.newScheduledThreadPool(3);
    scheduler.scheduleAtFixedRate(() -> { box.value++; ticks.countDown(); }, 0, 1, TimeUnit.MILLISECONDS);
    ticks.await();
    scheduler.shutdown();
    Timer timer = new Timer(true);
    Box other = Box.of(1);
    CountDownLatch ran = new CountDownLatch(1);
    timer.schedule(new TimerTask() { public void run() { other.value++; ran.countDown(); } }, 1);
    ran.await();
  }

  static void futuresAndStreams() throws Exception {
    Box box = new Box();
    for (int i = 0; i < 20; i++) {
      CompletableFuture.supplyAsync(() -> box.value++)
          .thenCombineAsync(CompletableFuture.supplyAsync(() -> Box.of(1)), (a, b) -> box.value += b.value)
          .thenComposeAsync(a -> CompletableFuture.supplyAsync(() -> box.value++))
          .join();
    }
    int[] squares = new int[5000];
    IntStream.range(0, squares.length).parallel().forEach(i -> squares[i] = i * i);
    squares[0] = squares[4999];
    IntStream.range(0, 2000).parallel().mapToObj(Box::of).sorted().forEachOrdered(each -> box.value += each.value);
    IntStream.range(0, 2000).parallel().boxed().collect(ArrayList::new, ArrayList::add, ArrayList::addAll).size();
    IntStream.range(0, 2000).parallel().boxed().collect(Collectors.groupingByConcurrent(i -> i % 3, Collector.of(Box::new, (b, i) -> b.value++, (a, b) -> a)));
    ForkJoinPool.commonPool().execute(() -> box.value++);
    ForkJoinPool.commonPool().awaitQuiescence(1, TimeUnit.HOURS);
    box.value++;
    try (var publisher = new SubmissionPublisher<Box>()) {
      // The consumer is held back, so that the buffer must grow.
      Together.Turn allSubmitted = new Together.Turn();
      var consumed = publisher.consume(each -> { allSubmitted.await(); box.value += each.value; });
      IntStream.range(0, 100).forEach(i -> publisher.submit(Box.of(i)));
      allSubmitted.pass();
      IntStream.range(0, 500).forEach(i -> publisher.submit(Box.of(i)));
      publisher.close();
      consumed.join();
    }
  }

  static final Map<String, Box> BOXES = new ConcurrentHashMap<>();
  static int registered;

  static class Holder {
    static final Box BUILT = Box.of(1);
    static final Box FETCHED = BOXES.get("made elsewhere");
  }

  static class Driver {
    static { registered++; }
    static void load() { }
  }

  static void classInitialization() throws Exception {
    Together.Turn put = new Together.Turn();
    Together.Turn initialized = new Together.Turn();
    Together.run(
        () -> { BOXES.put("made elsewhere", Box.of(2)); put.pass(); },
        () -> { put.await(); int seen = Holder.BUILT.value; initialized.pass(); },
        () -> { initialized.await(); int seen = Holder.BUILT.value + Holder.FETCHED.value; });
    Together.inTurn(Driver::load, () -> { Driver.load(); int seen = registered; });
    ClassValue<Box> perClass = new ClassValue<>() { protected Box computeValue(Class<?> type) { return Box.of(1); } };
    Together.inTurn(() -> perClass.get(Box.class), () -> perClass.get(Box.class).compareTo(new Box()));
  }

  static class Finalized {
    final Box box;
    final CountDownLatch done;

    Finalized(Box box, CountDownLatch done) { this.box = box; this.done = done; box.value++; }

    @SuppressWarnings({"deprecation", "removal"})
    protected void finalize() { box.value++; done.countDown(); }
  }

  static void finalizersAndCleaners() throws Exception {
    CountDownLatch done = new CountDownLatch(2);
    Cleaner cleaner = Cleaner.create();
    new Finalized(new Box(), done);
    Box box = Box.of(1);
    cleaner.register(new Object(), () -> { box.value++; done.countDown(); });
    while (!done.await(10, TimeUnit.MILLISECONDS)) {
      System.gc();
    }
  }

  static class LockedMap extends HashMap<String, String> {
    public synchronized String put(String key, String value) { return super.put(key, value); }
  }

  static void separateVariables() throws Exception {
    Box prototype = Box.of(1);
    Together.inTurn(() -> prototype.compareTo(prototype), () -> prototype.copy().value++);
    List<Integer> results = new ArrayList<>(List.of(0, 0));
    Together.inTurn(() -> results.set(0, 1), () -> results.set(1, results.get(1) + 1));
    Map<String, Integer> counts = new HashMap<>(Map.of("a", 0, "b", 0));
    Together.inTurn(() -> counts.merge("a", 1, Integer::sum), () -> counts.put("b", counts.computeIfAbsent("b", key -> 0)));
    Map<String, String> locked = new LockedMap();
    Together.inTurn(() -> locked.put("a", ""), () -> locked.put("b", ""));
    ThreadLocal<DateFormat> format = ThreadLocal.withInitial(SimpleDateFormat::new);
    Together.inTurn(() -> format.get().format(new Date()), () -> format.get().format(new Date()));
  }

  static void userStreamBehindAPrintStream() throws Exception {
    Box written = new Box();
    PrintStream out = new PrintStream(new OutputStream() { public void write(int b) { written.value++; } });
    Together.inTurn(() -> out.println("a"), () -> out.println("b"));
  }
}
