package dev.racelint.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.racelint.api.Access;
import dev.racelint.api.Finding;
import dev.racelint.api.Report;
import dev.racelint.api.Skipped;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.LocatedAccess;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Notice;
import dev.racelint.workspace.Place;
import dev.racelint.workspace.source.SourceRange;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The report for scripts. Every name is spelled out here, because users depend on it. */
final class JsonReport {
  private static final int FORMAT_VERSION = 1;

  private final JsonGenerator json;

  private JsonReport(JsonGenerator json) {
    this.json = json;
  }

  static String render(CheckResult result, ReportContext context) {
    StringWriter out = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
      new JsonReport(json).report(result, context);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out + "\n";
  }

  private void report(CheckResult result, ReportContext context) throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", FORMAT_VERSION);
    json.writeStringField("toolVersion", context.toolVersion());
    objects("findings", result.findings(), this::finding);
    objects("errors", result.errors(), this::error);
    objects("skipped", result.report().skipped(), this::skipped);
    objects("notices", result.notices(), this::notice);
    object("summary", result, this::summary);
    json.writeEndObject();
  }

  private void finding(LocatedFinding located) throws IOException {
    Finding finding = located.finding();
    json.writeStringField("rule", finding.rule().id());
    json.writeStringField("level", located.level().id());
    json.writeStringField("confidence", finding.confidence().id());
    json.writeStringField("field", finding.field().toString());
    json.writeStringField("fingerprint", located.fingerprint());
    json.writeStringField("message", finding.message());
    json.writeStringField("overlap", finding.overlap());
    json.writeStringField("harm", finding.harm());
    json.writeObjectFieldStart("fix");
    json.writeStringField("kind", id(finding.fix().kind()));
    json.writeStringField("advice", finding.fix().advice());
    json.writeStringField("subject", finding.fix().subject());
    json.writeEndObject();
    object("declaration", located.declaration(), this::place);
    object("primary", located.primary(), this::access);
    object("other", located.other(), this::access);
    objects("further", located.further(), this::access);
  }

  private void access(LocatedAccess located) throws IOException {
    Access access = located.access();
    json.writeStringField("kind", access.write() ? "write" : "read");
    json.writeStringField("operation", access.operation());
    object("location", located.place(), this::place);
    json.writeArrayFieldStart("locks");
    for (String lock : access.locks()) {
      json.writeString(lock);
    }
    json.writeEndArray();
    json.writeStringField("thread", access.thread().description());
    object("threadStart", located.threadStart(), this::place);
    objects("callPath", located.callPath(), this::place);
  }

  private void place(Place place) throws IOException {
    json.writeStringField("path", place.path());
    json.writeStringField("class", place.code().className());
    json.writeStringField("method", place.code().methodName());
    json.writeNumberField("line", Places.line(place));
    SourceRange range = place.range();
    if (range != null) {
      json.writeNumberField("column", range.startColumn());
      json.writeNumberField("endLine", range.endLine());
      json.writeNumberField("endColumn", range.endColumn());
    }
  }

  private void error(InputError error) throws IOException {
    json.writeStringField("file", error.file());
    json.writeNumberField("line", error.line());
    json.writeStringField("cause", error.cause());
  }

  private void skipped(Skipped skipped) throws IOException {
    json.writeStringField("kind", id(skipped.kind()));
    json.writeStringField("subject", skipped.subject());
    json.writeStringField("reason", skipped.reason());
  }

  private void notice(Notice notice) throws IOException {
    json.writeStringField("kind", id(notice.kind()));
    json.writeStringField("message", notice.message());
  }

  private void summary(CheckResult result) throws IOException {
    Report report = result.report();
    json.writeNumberField("classes", report.classes());
    json.writeNumberField("methods", report.methods());
    json.writeNumberField("roots", report.roots());
    json.writeNumberField("hidden", result.counts().hidden());
    json.writeNumberField("excluded", result.counts().excluded());
    json.writeNumberField("suppressed", result.counts().suppressed());
    json.writeNumberField("baselined", result.counts().baselined());
    json.writeNumberField("stale", result.counts().stale());
  }

  private interface Fields<T> {
    void write(T value) throws IOException;
  }

  private <T> void object(String name, @Nullable T value, Fields<T> fields) throws IOException {
    if (value == null) {
      json.writeNullField(name);
      return;
    }
    json.writeObjectFieldStart(name);
    fields.write(value);
    json.writeEndObject();
  }

  private <T> void objects(String name, List<T> values, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(name);
    for (T value : values) {
      json.writeStartObject();
      fields.write(value);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
