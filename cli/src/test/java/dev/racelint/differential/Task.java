package dev.racelint.differential;

import java.util.ArrayList;
import java.util.List;

/** Work on another thread. It only ever waits for tasks of a lower index, so nothing deadlocks. */
final class Task {
  private enum Launch {
    LAMBDA,
    ANONYMOUS,
    SUBCLASS,
    SUBMIT,
    EXECUTE,
    ASYNC,
    SERIAL,
    ALSO_SERIAL
  }

  private final Draft draft;
  private final Launch launch;
  private final String name;
  private final boolean byLatch;

  final int index;
  final boolean awaited;
  final List<String> body = new ArrayList<>();

  Task(Draft draft, int index) {
    this.draft = draft;
    this.index = index;
    name = "task" + index;
    launch = draft.oneOf(List.of(Launch.values()));
    awaited = !draft.oneIn(4);
    byLatch = awaited && (launch == Launch.EXECUTE || draft.oneIn(6));
  }

  boolean isSerial() {
    return launch == Launch.SERIAL || launch == Launch.ALSO_SERIAL;
  }

  String start() {
    if (byLatch) {
      draft.members.add(
          "static final CountDownLatch %sDone = new CountDownLatch(1);".formatted(name));
      body.add(name + "Done.countDown();");
    }
    String block = "{" + Draft.lines(6, body) + "\n    }";
    String thread = "Thread " + name + " = %s; " + name + ".start();";
    String future = "Future<?> " + name + " = %s;";
    return switch (launch) {
      case LAMBDA -> thread.formatted("new Thread(() -> " + block + ")");
      case ANONYMOUS ->
          thread.formatted("new Thread(new Runnable() { public void run() " + block + " })");
      case SUBCLASS -> {
        String type = "Worker" + index;
        draft.members.add(
            "static class %s extends Thread { final Shared shared; %1$s(Shared shared) { this.shared = shared; } public void run() %s }"
                .formatted(type, block));
        yield thread.formatted("new " + type + "(shared)");
      }
      case SUBMIT -> future.formatted("pool.submit(() -> " + block + ")");
      case EXECUTE -> "pool.execute(() -> " + block + ");";
      case ASYNC -> future.formatted("CompletableFuture.runAsync(() -> " + block + ", pool)");
      case SERIAL, ALSO_SERIAL -> future.formatted("serial.submit(() -> " + block + ")");
    };
  }

  String await() {
    if (!awaited) {
      return "";
    }
    if (byLatch) {
      return name + "Done.await();";
    }
    return switch (launch) {
      case LAMBDA, ANONYMOUS, SUBCLASS -> name + ".join();";
      default -> name + ".get();";
    };
  }
}
