package dev.racelint.analysis.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Runs one function over a list on every core. */
public final class Workers {
  /** Address space only; the analysis recurses along the call chains of the code it reads. */
  private static final long STACK_BYTES = 256L << 20;

  private Workers() {}

  /** The results are in the order of the inputs. The first failure stops the rest and is thrown. */
  public static <T, R> List<R> map(List<T> inputs, Function<T, R> function) {
    List<R> results =
        Collections.synchronizedList(new ArrayList<>(Collections.nCopies(inputs.size(), null)));
    AtomicInteger next = new AtomicInteger();
    Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    Runnable work =
        () -> {
          try {
            for (int i = next.getAndIncrement();
                i < inputs.size() && failures.isEmpty();
                i = next.getAndIncrement()) {
              results.set(i, function.apply(inputs.get(i)));
            }
          } catch (RuntimeException | Error e) {
            failures.add(e);
          }
        };
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < Math.min(inputs.size(), Runtime.getRuntime().availableProcessors()); i++) {
      Thread thread = new Thread(null, work, "racelint-worker-" + i, STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    threads.forEach(thread -> await(thread, failures));
    Throwable failure = failures.peek();
    if (failure instanceof RuntimeException exception) {
      throw exception;
    } else if (failure instanceof Error error) {
      throw error;
    }
    return List.copyOf(results);
  }

  /**
   * An interrupt cancels the work, but the workers are still waited for: they use shared caches.
   */
  private static void await(Thread thread, Queue<Throwable> failures) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        failures.add(new CancellationException("interrupted"));
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
