package dev.racelint.agent.instrument;

import static dev.racelint.agent.instrument.Row.Placement.AFTER_CALL;
import static dev.racelint.agent.instrument.Row.Placement.ARGUMENT;
import static dev.racelint.agent.instrument.Row.Placement.BEFORE_CALL;
import static dev.racelint.agent.instrument.Row.Placement.ENTRY;
import static dev.racelint.agent.instrument.Row.Placement.EXIT;
import static dev.racelint.agent.instrument.Row.Placement.QUIET;
import static dev.racelint.agent.instrument.Row.Placement.REPLACE_ARGUMENT;
import static dev.racelint.agent.instrument.Row.Placement.RESULT;
import static dev.racelint.agent.instrument.Row.Placement.STORE;

import dev.racelint.agent.hooks.LockHooks;
import dev.racelint.agent.hooks.PoolHooks;
import dev.racelint.agent.hooks.ReflectionHooks;
import dev.racelint.agent.hooks.SignalHooks;
import dev.racelint.agent.hooks.ThreadHooks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * How the JDK makes order. Most of its concurrent classes are followed as any library is, through
 * their monitors, volatile fields and atomic operations. The rest have rows here, because the JVM
 * makes the edge, or because their insides order far more than they promise and would hide races.
 */
final class JdkModel {
  private static final String CONCURRENT = "java/util/concurrent/";
  private static final String LOCKS = CONCURRENT + "locks/";

  private static final String[] FOLLOWED = {
    CONCURRENT,
    "java/util/Collections$Synchronized",
    "java/util/Vector",
    "java/util/Stack",
    "java/util/Hashtable",
    "java/util/Properties",
    "java/util/Timer",
    "java/util/Observable",
    "java/util/stream/",
    "java/util/logging/",
    "java/util/prefs/",
    "java/io/Piped",
    "java/io/Print",
    "java/io/Buffered",
    "java/io/ByteArray",
    "java/io/CharArray",
    "java/io/DataOutputStream",
    "java/io/Reader",
    "java/io/Writer",
    "sun/nio/cs/Stream",
    "java/lang/StringBuffer",
    "java/lang/ApplicationShutdownHooks",
    "java/nio/channels/",
    "sun/nio/ch/",
    "java/awt/",
    "sun/awt/",
    "javax/",
    "java/beans/",
    "java/rmi/",
    "sun/rmi/",
    "com/sun/jmx/",
    "sun/net/httpserver/",
    "jdk/internal/net/http/",
    "jdk/internal/lang/",
    "sun/swing/",
    "sun/nio/fs/AbstractWatch",
    "sun/nio/fs/AbstractPoller"
  };

  private static final String[] NOT_FOLLOWED = {
    LOCKS,
    MapRewriter.MAP,
    CONCURRENT + "ForkJoinPool",
    CONCURRENT + "DelayScheduler",
    CONCURRENT + "ThreadLocalRandom",
    CONCURRENT + "ThreadPoolExecutor$Worker",
    CONCURRENT + "atomic/Striped64",
    CONCURRENT + "atomic/LongA",
    CONCURRENT + "atomic/DoubleA"
  };

  private final Map<String, List<Row>> rows = new HashMap<>();
  private List<String> classes = List.of();

  JdkModel() {
    threads();
    locks();
    signals();
    pools();
    cleaning();
    bookkeeping();
  }

  private void threads() {
    Class<?> hooks = ThreadHooks.class;
    in("java/lang/", "Thread VirtualThread");
    row("start", ENTRY, hooks, "starting");
    row("interrupt", ENTRY, hooks, "interrupting");
    row("isInterrupted interrupted", EXIT, hooks, "interruptSeenIf");
    in("java/lang/", "Thread");
    row("exit", EXIT, hooks, "exiting");
    row("join isAlive getState", EXIT, hooks, "joined");
    in("java/lang/", "VirtualThread");
    row("run", AFTER_CALL, "popAll", hooks, "exiting");
    in("java/lang/", "InterruptedException");
    row("<init>", EXIT, hooks, "interruptedException");
    in("jdk/internal/misc/", "ThreadFlock");
    row("onExit", ARGUMENT, hooks, "leftScope");
    row("awaitAll close", EXIT, SignalHooks.class, "observe");
    in("java/lang/", "Shutdown");
    row("shutdown", ENTRY, hooks, "shuttingDown");
    row("shutdown", EXIT, hooks, "shutDown");
    row("halt", REPLACE_ARGUMENT, hooks, "exitStatus");
  }

  private void locks() {
    Class<?> hooks = LockHooks.class;
    in(LOCKS + "Reentrant", "Lock$Sync Lock$NonfairSync Lock$FairSync ReadWriteLock$Sync");
    row("tryLock initialTryLock tryAcquire tryWriteLock", EXIT, hooks, "lockedIf");
    row("tryRelease", ENTRY, hooks, "unlocking");
    row("tryRelease", EXIT, hooks, "unlockedIf");
    row("tryAcquireShared", EXIT, hooks, "readLockedUnlessNegative");
    row("tryReadLock", EXIT, hooks, "readLockedIf");
    row("tryReleaseShared", ENTRY, hooks, "readUnlocking");
    in(LOCKS, "StampedLock");
    row("writeLock tryWriteLock writeLockInterruptibly", EXIT, hooks, "lockedIf");
    row(
        "readLock tryReadLock readLockInterruptibly tryConvertToReadLock",
        EXIT,
        hooks,
        "readLockedIf");
    row("releaseWrite", ENTRY, hooks, "stampedWriteUnlocking");
    row("unlockRead tryUnlockRead unstampedUnlockRead", ENTRY, hooks, "readUnlocking");
    row("tryConvertToReadLock tryConvertToOptimisticRead", ENTRY, hooks, "weakening");
    row("tryConvertToWriteLock", EXIT, hooks, "upgradedIf");
    row("tryOptimisticRead tryConvertToOptimisticRead", EXIT, hooks, "optimisticRead");
    row("validate", EXIT, hooks, "validated");
    in(LOCKS, "AbstractQueuedSynchronizer AbstractQueuedLongSynchronizer");
    row("setState compareAndSetState", ENTRY, SignalHooks.class, "stateWritten");
    row("getState compareAndSetState", EXIT, SignalHooks.class, "stateRead");
  }

  private void signals() {
    Class<?> hooks = SignalHooks.class;
    in(CONCURRENT, "CountDownLatch Semaphore");
    row("countDown release", ENTRY, hooks, "signal");
    row("await acquire acquireUninterruptibly tryAcquire drainPermits", EXIT, hooks, "observeIf");
    row("getCount availablePermits", EXIT, hooks, "observe");
    in(CONCURRENT + "atomic/", "LongAdder DoubleAdder LongAccumulator DoubleAccumulator");
    row("add accumulate", ENTRY, hooks, "signal");
    row("sum sumThenReset get getThenReset", EXIT, hooks, "observe");
    in(MapRewriter.MAP, "");
    row("addCount", ENTRY, hooks, "signal");
    row("size isEmpty mappingCount", EXIT, hooks, "observe");
    in("java/lang/", "ClassValue");
    row("getFromHashMap", AFTER_CALL, "computeValue", hooks, "signal");
    row("get", EXIT, hooks, "observe");
  }

  private void pools() {
    Class<?> hooks = PoolHooks.class;
    in(CONCURRENT, "ThreadPoolExecutor");
    row("<init>", STORE, "ctl", hooks, "silence");
    row("<init>", STORE, "mainLock", hooks, "silence");
    quiet("getTask");
    row("runWorker", ENTRY, hooks, "workerStarting");
    row("runWorker", AFTER_CALL, "afterExecute", SignalHooks.class, "signal");
    row("shutdown shutdownNow", ENTRY, SignalHooks.class, "signal");
    row("tryTerminate", BEFORE_CALL, "terminated", SignalHooks.class, "observe");
    row("tryTerminate", AFTER_CALL, "terminated", SignalHooks.class, "signal");
    row("awaitTermination isTerminated", EXIT, SignalHooks.class, "observeIf");
    row("getActiveCount getCompletedTaskCount", EXIT, SignalHooks.class, "observe");
    in(CONCURRENT, "ForkJoinPool$WorkQueue DelayScheduler");
    row("push lockedPush pend", ARGUMENT, hooks, "forked");
    in(CONCURRENT, "ForkJoinTask");
    row("doExec", EXIT, hooks, "taskFinished");
    row("helpQuiesce", EXIT, hooks, "quiescentIf");
    in(CONCURRENT, "ForkJoinPool");
    row("<init>", STORE, "registrationLock", hooks, "silence");
    row(
        "isQuiescent awaitQuiescence isTerminated awaitTermination close",
        EXIT,
        hooks,
        "quiescentIf");
  }

  private void cleaning() {
    Class<?> hooks = SignalHooks.class;
    in("jdk/internal/ref/", "CleanerImpl$PhantomCleanableRef");
    row("<init>", EXIT, hooks, "signal");
    row("performCleanup", ENTRY, hooks, "cleaning");
    in("java/lang/ref/", "Reference");
    row("enqueue", ENTRY, hooks, "keptReachable");
    in("java/lang/ref/", "ReferenceQueue");
    row("poll remove", RESULT, hooks, "cleaning");
  }

  private void bookkeeping() {
    in("jdk/internal/loader/", "BuiltinClassLoader");
    quiet("loadClassOrNull");
    in("java/net/", "URLClassLoader");
    quiet("findClass");
    in("java/lang/invoke/", "MethodHandleNatives MethodType");
    quiet("linkCallSite linkMethod linkMethodHandleConstant makeImpl");
    in("java/", "lang/ThreadLocal util/Random util/concurrent/ThreadLocalRandom");
    quiet("nextHashCode next seedUniquifier localInit");
    in("jdk/internal/reflect/", "Reflection");
    row("filterFields", RESULT, ReflectionHooks.class, "visibleFields");
    in("java/lang/invoke/", "MethodHandles$Lookup$ClassDefiner");
    row("<init>", STORE, "bytes", ReflectionHooks.class, "hiddenClass");
  }

  /** Makes the rows that follow apply to these classes. */
  private void in(String prefix, String names) {
    classes = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      classes.add(prefix + name);
    }
  }

  private void quiet(String methods) {
    row(methods, QUIET, ThreadHooks.class, "quietFrom");
  }

  private void row(String methods, Row.Placement placement, Class<?> hooks, String hook) {
    row(methods, placement, "", hooks, hook);
  }

  private void row(
      String methods, Row.Placement placement, String member, Class<?> hooks, String hook) {
    Row row = new Row(Set.of(methods.split(" ", -1)), placement, member, new Hook(hooks, hook));
    for (String name : classes) {
      List<Row> more = new ArrayList<>(rows(name));
      more.add(row);
      rows.put(name, more);
    }
  }

  List<Row> rows(String className) {
    return rows.getOrDefault(className, List.of());
  }

  /** Whether the class's own monitors, volatile fields and atomic operations are hooked. */
  boolean follows(String className) {
    return startsWithAny(className, FOLLOWED) && !startsWithAny(className, NOT_FOLLOWED);
  }

  boolean concerns(String className) {
    return follows(className)
        || rows.containsKey(className)
        || className.startsWith(MapRewriter.MAP);
  }

  /** Whether the class may be given shadow fields. The JVM knows the layout of some others. */
  boolean mayGrow(String className) {
    return className.startsWith(CONCURRENT) && follows(className);
  }

  private static boolean startsWithAny(String name, String[] prefixes) {
    for (String prefix : prefixes) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
