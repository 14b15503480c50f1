package dev.racelint.cli;

import dev.racelint.cli.report.TerminalText;
import dev.racelint.workspace.CheckProgress;
import java.io.PrintStream;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** One line on a terminal that tells how far a long check is, and is wiped at the end. */
final class ProgressLine implements CheckProgress, AutoCloseable {
  private static final Duration QUIET_START = Duration.ofSeconds(1);
  private static final long REDRAW_MILLIS = 200;
  private static final int BAR = 20;
  private static final String WIPE = "\r\033[K";

  private final PrintStream terminal;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final long startNanos = System.nanoTime();
  private String stage = "Reading";
  private int done;
  private int total;
  private boolean drawn;

  private ProgressLine(PrintStream terminal) {
    this.terminal = terminal;
  }

  static ProgressLine start(Console console) {
    return start(console, QUIET_START);
  }

  static ProgressLine start(Console console, Duration quietStart) {
    ProgressLine line = new ProgressLine(console.err());
    if (console.errIsTerminal() && !"dumb".equals(console.environment().get("TERM"))) {
      Thread painter = new Thread(() -> line.keepDrawing(quietStart), "racelint-progress");
      painter.setDaemon(true);
      painter.start();
    }
    return line;
  }

  @Override
  public synchronized void stage(String description) {
    stage = description;
    done = 0;
    total = 0;
  }

  @Override
  public synchronized void rootsDone(int done, int total) {
    this.done = Math.max(this.done, done);
    this.total = total;
  }

  @Override
  public synchronized void close() {
    closed.countDown();
    if (drawn) {
      terminal.print(WIPE);
    }
  }

  private void keepDrawing(Duration quietStart) {
    try {
      long wait = quietStart.toMillis();
      while (!closed.await(wait, TimeUnit.MILLISECONDS)) {
        draw();
        wait = REDRAW_MILLIS;
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void draw() {
    if (closed.getCount() == 0) {
      return;
    }
    StringBuilder line = new StringBuilder(WIPE).append(TerminalText.printable(stage));
    if (total > 0) {
      int filled = BAR * Math.min(done, total) / total;
      line.append(" [").append("=".repeat(filled)).append(" ".repeat(BAR - filled));
      line.append("] ").append(done).append('/').append(total);
    }
    line.append(", ").append(Duration.ofNanos(System.nanoTime() - startNanos).toSeconds());
    terminal.print(line.append(" s"));
    drawn = true;
  }
}
