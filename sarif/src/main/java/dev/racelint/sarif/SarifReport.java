package dev.racelint.sarif;

import com.contrastsecurity.sarif.Invocation;
import com.contrastsecurity.sarif.Notification;
import com.contrastsecurity.sarif.Run;
import com.contrastsecurity.sarif.SarifSchema210;
import com.contrastsecurity.sarif.Tool;
import com.contrastsecurity.sarif.ToolComponent;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.LocatedFinding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;

/** Writes the outcome of a check as a SARIF 2.1.0 log. Equal outcomes give equal bytes. */
public final class SarifReport {
  private static final URI SCHEMA =
      URI.create(
          "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");

  /** How much a log may hold. */
  record Limits(int results, int gzippedBytes) {
    static final Limits GITHUB = new Limits(5_000, 10_000_000);
  }

  private final String toolVersion;
  private final Limits limits;

  public SarifReport(String toolVersion) {
    this(toolVersion, Limits.GITHUB);
  }

  SarifReport(String toolVersion, Limits limits) {
    this.toolVersion = toolVersion;
    this.limits = limits;
  }

  /** Returns the log in UTF-8. Past GitHub's limits it keeps the most confident findings. */
  public byte[] render(CheckResult result, Function<LocatedFinding, List<SourceFix>> fixes) {
    try {
      int kept = Math.min(result.findings().size(), limits.results());
      while (true) {
        byte[] log = ModelWriter.toJson(log(result, mostConfident(result.findings(), kept), fixes));
        long size = log.length <= limits.gzippedBytes() ? log.length : gzippedSize(log);
        if (size <= limits.gzippedBytes() || kept == 0) {
          return log;
        }
        kept = (int) (0.95 * kept * limits.gzippedBytes() / size);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private SarifSchema210 log(
      CheckResult result,
      List<LocatedFinding> kept,
      Function<LocatedFinding, List<SourceFix>> fixes) {
    Results results = new Results(new Locations(RepositoryPaths.around(result.projectRoot())));
    ToolComponent driver =
        new ToolComponent()
            .withName("racelint")
            .withVersion(toolVersion)
            .withRules(RuleDescriptors.all());
    Invocation invocation =
        new Invocation()
            .withExecutionSuccessful(result.errors().isEmpty())
            .withToolExecutionNotifications(notifications(result, kept.size()));
    Run run =
        new Run()
            .withTool(new Tool().withDriver(driver))
            .withInvocations(List.of(invocation))
            .withColumnKind(Run.ColumnKind.UTF_16_CODE_UNITS)
            .withResults(kept.stream().map(f -> results.of(f, fixes.apply(f))).toList());
    return new SarifSchema210()
        .with$schema(SCHEMA)
        .withVersion(SarifSchema210.Version._2_1_0)
        .withRuns(List.of(run));
  }

  private static List<Notification> notifications(CheckResult result, int kept) {
    List<Notification> all = new ArrayList<>();
    if (kept < result.findings().size()) {
      all.add(
          notification(
              Notification.Level.WARNING,
              "To stay within GitHub's limits, this log has only the most confident "
                  + kept
                  + " of "
                  + result.findings().size()
                  + " findings. --format json has them all."));
    }
    result.errors().forEach(e -> all.add(notification(Notification.Level.ERROR, e.toString())));
    Wording.skipped(result).forEach(s -> all.add(notification(Notification.Level.WARNING, s)));
    result.notices().forEach(n -> all.add(notification(Notification.Level.NOTE, n.message())));
    return all;
  }

  private static Notification notification(Notification.Level level, String text) {
    return new Notification().withLevel(level).withMessage(Messages.plain(text));
  }

  /** Keeps the order of the findings. */
  private static List<LocatedFinding> mostConfident(List<LocatedFinding> findings, int count) {
    Comparator<Integer> byConfidence =
        Comparator.comparing(index -> findings.get(index).finding().confidence());
    return IntStream.range(0, findings.size())
        .boxed()
        .sorted(byConfidence.reversed())
        .limit(count)
        .sorted()
        .map(findings::get)
        .toList();
  }

  private static int gzippedSize(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.size();
  }
}
