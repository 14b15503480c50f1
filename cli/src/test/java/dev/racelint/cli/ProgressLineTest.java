package dev.racelint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressLineTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  @Timeout(60)
  void aTerminalSeesTheProgressUntilItIsWiped() throws InterruptedException {
    try (ProgressLine line = ProgressLine.start(console(true), Duration.ZERO)) {
      line.stage("Analyzing 9 classes");
      line.rootsDone(2, 4);
      line.rootsDone(1, 4);
      while (!err.toString(UTF_8).contains("Analyzing 9 classes [==========          ] 2/4")) {
        Thread.sleep(10);
      }
    }

    assertThat(err.toString(UTF_8)).endsWith("\r\033[K").doesNotContain("\n");
  }

  @Test
  void aLogAndAShortRunSeeNothing() throws InterruptedException {
    try (ProgressLine log = ProgressLine.start(console(false), Duration.ZERO);
        ProgressLine shortRun = ProgressLine.start(console(true), Duration.ofHours(1))) {
      log.stage("Analyzing");
      shortRun.stage("Analyzing");
      Thread.sleep(50);
    }

    assertThat(err.size()).isZero();
  }

  private Console console(boolean terminal) {
    return new Console(
        err, new PrintStream(err, true, UTF_8), terminal, terminal, Map.of(), Path.of(""));
  }
}
