package dev.racelint.differential;

/** Code that sends once, and code that waits until it has. */
record Signal(String send, String receive) {
  static Signal any(Draft draft) {
    switch (draft.below(5)) {
      case 0 -> {
        String flag = draft.name("ready");
        draft.sharedMembers.add("volatile boolean " + flag + ";");
        return new Signal(
            "shared." + flag + " = true;", "while (!shared." + flag + ") { Thread.yield(); }");
      }
      case 1 -> {
        String flag = draft.constant("AtomicBoolean", "ready", "new AtomicBoolean()");
        return new Signal(flag + ".set(true);", "while (!" + flag + ".get()) { Thread.yield(); }");
      }
      case 2 -> {
        String latch = draft.constant("CountDownLatch", "latch", "new CountDownLatch(1)");
        return new Signal(latch + ".countDown();", Draft.interruptible(latch + ".await();"));
      }
      case 3 -> {
        String queue =
            draft.constant("BlockingQueue<String>", "queue", "new LinkedBlockingQueue<>()");
        return new Signal(queue + ".add(\"go\");", Draft.interruptible(queue + ".take();"));
      }
      default -> {
        String future =
            draft.constant("CompletableFuture<String>", "future", "new CompletableFuture<>()");
        return new Signal(future + ".complete(\"go\");", future + ".join();");
      }
    }
  }
}
