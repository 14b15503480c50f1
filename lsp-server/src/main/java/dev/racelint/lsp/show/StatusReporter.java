package dev.racelint.lsp.show;

import dev.racelint.lsp.check.Project;
import dev.racelint.lsp.check.Snapshot;
import dev.racelint.workspace.CheckException;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Notice;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.jspecify.annotations.Nullable;

/** Tells the user about failures and about code that was not analyzed, each thing once. */
public final class StatusReporter {
  private final RacelintClient client;
  private final boolean sendsStatus;
  private final Map<Project, Told> told = new HashMap<>();
  private Status status = new Status("checking", 0, 0, List.of());

  private static final class Told {
    @Nullable String failure;
    List<String> gaps = List.of();
    boolean firstResult;
    boolean buildClasses;
  }

  public StatusReporter(RacelintClient client, boolean sendsStatus) {
    this.client = client;
    this.sendsStatus = sendsStatus;
  }

  public synchronized void checking() {
    send(new Status("checking", status.findings(), status.classes(), status.gaps()));
  }

  public synchronized void settled(List<Project> projects) {
    told.keySet().retainAll(projects);
    List<String> gaps = new ArrayList<>();
    int findings = 0;
    int classes = 0;
    for (Project project : projects) {
      Told already = told.computeIfAbsent(project, key -> new Told());
      tellFailure(project, already).ifPresent(gaps::add);
      CheckResult result = project.last().map(Snapshot::result).orElse(null);
      if (result != null) {
        gaps.addAll(tellGaps(project, result, already));
        findings += result.findings().size();
        classes += result.report().classes();
      }
    }
    boolean failed = projects.stream().anyMatch(project -> project.failure().isPresent());
    boolean busy = projects.stream().anyMatch(Project::isStale);
    send(new Status(busy ? "checking" : failed ? "failed" : "ready", findings, classes, gaps));
  }

  /** Shows the cause, and logs the stack trace of anything that is not the user's mistake. */
  public void showFailure(String what, Throwable cause) {
    if (!(cause instanceof CheckException)) {
      StringWriter trace = new StringWriter();
      cause.printStackTrace(new PrintWriter(trace));
      client.logMessage(new MessageParams(MessageType.Log, trace.toString()));
    }
    show(MessageType.Error, what + ": " + Wording.failure(cause));
  }

  public void show(MessageType type, String message) {
    // VS Code makes a link of [text](target) in a notification, and messages quote users' text.
    client.showMessage(new MessageParams(type, "racelint: " + message.replace("](", "] (")));
  }

  private Optional<String> tellFailure(Project project, Told already) {
    String what = "could not check " + project.name();
    Optional<Throwable> cause = project.failure();
    String failure = cause.map(Wording::failure).orElse(null);
    if (failure != null && !failure.equals(already.failure)) {
      showFailure(what, cause.get());
    }
    already.failure = failure;
    return Optional.ofNullable(failure).map(text -> what + ": " + text);
  }

  private List<String> tellGaps(Project project, CheckResult result, Told already) {
    List<String> gaps = gaps(result);
    gaps.stream()
        .filter(gap -> !already.gaps.contains(gap))
        .forEach(gap -> client.logMessage(new MessageParams(MessageType.Warning, gap)));
    already.gaps = gaps;
    for (Notice notice : result.notices()) {
      if (notice.kind() == Notice.Kind.BUILD_CLASSES_USED && !already.buildClasses) {
        already.buildClasses = true;
        show(MessageType.Info, notice.message());
      }
    }
    if (!already.firstResult) {
      already.firstResult = true;
      tellFirstResult(project, result);
    }
    return gaps;
  }

  /** Later gaps only reach the log and the status: code breaks all the time while it is typed. */
  private void tellFirstResult(Project project, CheckResult result) {
    String summary =
        "%s: %s in %s"
            .formatted(
                project.name(),
                Wording.count(result.findings().size(), "finding"),
                Wording.count(result.report().classes(), "class"));
    client.logMessage(new MessageParams(MessageType.Info, summary));
    Optional<String> leftOut =
        result.brokenSources().isEmpty()
            ? result.notices().stream()
                .filter(notice -> notice.kind() == Notice.Kind.SKIPPED_CODE)
                .map(Notice::message)
                .findFirst()
            : result.errors().stream().map(Object::toString).findFirst();
    leftOut.ifPresent(
        cause ->
            show(MessageType.Warning, "part of " + project.name() + " is not checked: " + cause));
  }

  private static List<String> gaps(CheckResult result) {
    List<String> gaps = new ArrayList<>();
    result.errors().forEach(error -> gaps.add(error.toString()));
    result.notices().forEach(notice -> gaps.add(notice.message()));
    var skipped = result.report().skipped();
    if (!skipped.isEmpty()) {
      gaps.add(
          "%s not fully analyzed, such as %s: %s"
              .formatted(
                  Wording.count(skipped.size(), "place"),
                  skipped.get(0).subject(),
                  skipped.get(0).reason()));
    }
    return gaps;
  }

  private void send(Status now) {
    status = now;
    if (sendsStatus) {
      client.status(now);
    }
  }
}
