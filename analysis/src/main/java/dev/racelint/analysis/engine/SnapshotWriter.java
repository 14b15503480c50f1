package dev.racelint.analysis.engine;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.FieldName;
import dev.racelint.api.FieldUsage;
import dev.racelint.api.Finding;
import dev.racelint.api.Skipped;
import dev.racelint.api.ThreadOrigin;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The writing half of {@link Snapshot}; {@link SnapshotReader} mirrors it. */
final class SnapshotWriter {
  private final DataOutputStream out;
  private final Map<String, Integer> strings = new HashMap<>();

  private interface Part<T> {
    void write(T value) throws IOException;
  }

  SnapshotWriter(DataOutputStream out) {
    this.out = out;
  }

  void result(RootResult result) throws IOException {
    list(result.findings(), this::finding);
    list(result.usages(), this::usage);
    list(result.skipped(), this::skipped);
    list(result.consulted(), this::string);
    out.writeLong(result.digest());
  }

  private void finding(Finding finding) throws IOException {
    string(finding.rule().name());
    string(finding.confidence().name());
    field(finding.field());
    string(finding.message());
    string(finding.overlap());
    string(finding.harm());
    string(finding.fix().kind().name());
    string(finding.fix().advice());
    optional(finding.fix().subject(), this::string);
    access(finding.primary());
    access(finding.other());
    list(finding.further(), this::access);
  }

  private void usage(FieldUsage usage) throws IOException {
    field(usage.field());
    list(usage.threads(), this::thread);
    list(usage.guards(), this::string);
  }

  private void skipped(Skipped skipped) throws IOException {
    string(skipped.kind().name());
    string(skipped.subject());
    string(skipped.reason());
  }

  private void access(Access access) throws IOException {
    out.writeBoolean(access.write());
    optional(access.operation(), this::string);
    location(access.location());
    thread(access.thread());
    list(access.callPath(), this::location);
    list(access.locks(), this::string);
  }

  private void thread(ThreadOrigin thread) throws IOException {
    string(thread.description());
    optional(thread.startedAt(), this::location);
  }

  private void location(CodeLocation location) throws IOException {
    string(location.className());
    string(location.methodName());
    optional(location.sourceFile(), this::string);
    out.writeInt(location.line());
  }

  private void field(FieldName field) throws IOException {
    string(field.className());
    string(field.name());
  }

  private void string(String text) throws IOException {
    Integer known = strings.putIfAbsent(text, strings.size());
    out.writeInt(known == null ? -1 : known);
    if (known == null) {
      out.writeUTF(text);
    }
  }

  private <T> void optional(@Nullable T value, Part<T> part) throws IOException {
    out.writeBoolean(value != null);
    if (value != null) {
      part.write(value);
    }
  }

  private <T> void list(List<T> values, Part<T> part) throws IOException {
    out.writeInt(values.size());
    for (T value : values) {
      part.write(value);
    }
  }
}
