package dev.racelint.cli;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** A program run with the agent. If racelint is told to stop, the report is still written. */
final class WatchedProgram implements AutoCloseable {
  private static final String TOOL_OPTIONS = "JAVA_TOOL_OPTIONS";

  /** Checks make methods longer, and past 8,000 bytes the JVM would only interpret them. */
  private static final String COMPILE_LONG_METHODS = "-XX:-DontCompileHugeMethods";

  private static final int GRACE_SECONDS = 20;

  private final Console console;
  private final Path observations;
  private final CountDownLatch reported = new CountDownLatch(1);

  WatchedProgram(Console console) throws IOException {
    this.console = console;
    observations = Files.createTempFile("racelint-", ".jsonl");
  }

  Path observations() {
    return observations;
  }

  /**
   * Returns the program's exit status.
   *
   * @param divertOutput sends the program's output to standard error, so a report can be parsed
   */
  int run(List<String> command, AgentArgument agent, boolean divertOutput) throws IOException {
    agent.with("observations", observations.toAbsolutePath().toString());
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(command)).inheritIO();
    builder.directory(console.folder().toAbsolutePath().toFile());
    if (command.get(0).matches("(?i)(.*[/\\\\])?javaw?(\\.exe)?")) {
      builder.command().addAll(1, List.of(agent.word(), COMPILE_LONG_METHODS));
    } else {
      String added = agent.quoted() + " " + COMPILE_LONG_METHODS;
      builder.environment().merge(TOOL_OPTIONS, added, (old, ours) -> ours + " " + old);
    }
    Process process =
        start(builder.redirectOutput(divertOutput ? Redirect.PIPE : Redirect.INHERIT));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process)));
    if (divertOutput) {
      process.getInputStream().transferTo(console.err());
    }
    return process.onExit().join().exitValue();
  }

  private static Process start(ProcessBuilder builder) {
    try {
      return builder.start();
    } catch (IOException e) {
      String reason = String.valueOf(e.getMessage()).replaceFirst("^.*error[=:] ?\\d+,? ", "");
      throw new CommandFailure("cannot run " + builder.command().get(0) + ": " + reason);
    }
  }

  private void stop(Process process) {
    try {
      process.toHandle().destroy();
      if (!process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS)) {
        process.toHandle().destroyForcibly();
      }
      if (!reported.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        console.error("stopped before the report was written; see " + observations);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() throws IOException {
    try {
      Files.deleteIfExists(observations);
    } finally {
      reported.countDown();
    }
  }
}
