import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Runs actions on threads of their own, ordered only by what they do. */
final class Together {
  interface Action {
    void run() throws Exception;
  }

  static void run(Action... actions) throws Exception {
    List<Thread> threads = new ArrayList<>();
    for (Action action : actions) {
      threads.add(new Thread(unchecked(action)));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
  }

  /** Runs the second once the first is done, without any order that the detector could see. */
  static void inTurn(Action first, Action second) throws Exception {
    Turn turn = new Turn();
    run(() -> { first.run(); turn.pass(); }, () -> { turn.await(); second.run(); });
  }

  static final class Turn {
    private final java.util.concurrent.atomic.AtomicBoolean passed = new java.util.concurrent.atomic.AtomicBoolean();

    void pass() {
      passed.setOpaque(true);
    }

    void await() {
      until(passed::getOpaque);
    }
  }

  static void until(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      Thread.yield();
    }
  }

  static Runnable unchecked(Action action) {
    return () -> {
      try {
        action.run();
      } catch (Exception | Error e) {
        e.printStackTrace();
        Runtime.getRuntime().halt(3);
      }
    };
  }

  /** Calls every method of a class that has no parameters, in the order of their names. */
  static void all(Class<?> scenarios) throws Exception {
    var methods = scenarios.getDeclaredMethods();
    java.util.Arrays.sort(methods, java.util.Comparator.comparing(method -> method.getName()));
    for (var method : methods) {
      if (method.getParameterCount() == 0 && !method.isSynthetic()) {
        method.invoke(null);
      }
    }
    System.out.println("done");
  }
}
