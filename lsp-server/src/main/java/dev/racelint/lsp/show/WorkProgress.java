package dev.racelint.lsp.show;

import dev.racelint.lsp.check.CheckListener;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The progress bar of one check. */
public final class WorkProgress implements CheckListener.Watcher {
  private final LanguageClient client;
  private final String token = UUID.randomUUID().toString();
  private @Nullable Future<?> opening;
  private String message;
  private int percentage;
  private boolean begun;
  private boolean closed;

  /** Shows nothing until {@link #showAfter} is called. */
  public WorkProgress(LanguageClient client, String message) {
    this.client = client;
    this.message = message;
  }

  /** Shows the bar if the work lasts that long, so that it does not flicker at each keystroke. */
  public synchronized void showAfter(Duration delay, ScheduledExecutorService timer) {
    opening = timer.schedule(this::open, delay.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public synchronized void stage(String description) {
    message = description;
    report();
  }

  @Override
  public synchronized void rootsDone(int done, int total) {
    int now = (int) (100L * done / Math.max(1, total));
    if (now > percentage) {
      percentage = now;
      report();
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (opening != null) {
      opening.cancel(false);
    }
    if (begun) {
      send(new WorkDoneProgressEnd());
    }
  }

  /** If the editor refuses the token, the work goes on without a bar. */
  private void open() {
    var unused =
        client
            .createProgress(new WorkDoneProgressCreateParams(Either.forLeft(token)))
            .thenRun(this::begin);
  }

  private synchronized void begin() {
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle("racelint");
    begin.setMessage(message);
    begin.setPercentage(percentage);
    send(begin);
    begun = true;
    if (closed) {
      send(new WorkDoneProgressEnd());
    }
  }

  private void report() {
    if (begun && !closed) {
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setMessage(message);
      report.setPercentage(percentage);
      send(report);
    }
  }

  private void send(WorkDoneProgressNotification notification) {
    client.notifyProgress(new ProgressParams(Either.forLeft(token), Either.forLeft(notification)));
  }
}
