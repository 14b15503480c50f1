package dev.racelint.analysis.engine;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.Confidence;
import dev.racelint.api.FieldName;
import dev.racelint.api.FieldUsage;
import dev.racelint.api.Finding;
import dev.racelint.api.Fix;
import dev.racelint.api.Rule;
import dev.racelint.api.Skipped;
import dev.racelint.api.ThreadOrigin;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reading half of {@link Snapshot}; it mirrors {@link SnapshotWriter}. */
final class SnapshotReader {
  private final DataInputStream in;
  private final List<String> strings = new ArrayList<>();

  private interface Part<T> {
    T read() throws IOException;
  }

  SnapshotReader(DataInputStream in) {
    this.in = in;
  }

  RootResult result() throws IOException {
    return new RootResult(
        list(this::finding),
        list(this::usage),
        list(this::skipped),
        list(this::string),
        in.readLong());
  }

  private Finding finding() throws IOException {
    return new Finding(
        Rule.valueOf(string()),
        Confidence.valueOf(string()),
        field(),
        string(),
        string(),
        string(),
        new Fix(Fix.Kind.valueOf(string()), string(), optional(this::string)),
        access(),
        access(),
        list(this::access));
  }

  private FieldUsage usage() throws IOException {
    return new FieldUsage(field(), list(this::thread), list(this::string));
  }

  private Skipped skipped() throws IOException {
    return new Skipped(Skipped.Kind.valueOf(string()), string(), string());
  }

  private Access access() throws IOException {
    return new Access(
        in.readBoolean(),
        optional(this::string),
        location(),
        thread(),
        list(this::location),
        list(this::string));
  }

  private ThreadOrigin thread() throws IOException {
    return new ThreadOrigin(string(), optional(this::location));
  }

  private CodeLocation location() throws IOException {
    return new CodeLocation(string(), string(), optional(this::string), in.readInt());
  }

  private FieldName field() throws IOException {
    return new FieldName(string(), string());
  }

  private String string() throws IOException {
    int known = in.readInt();
    if (known < 0) {
      strings.add(in.readUTF());
    }
    return strings.get(known < 0 ? strings.size() - 1 : known);
  }

  private <T> @Nullable T optional(Part<T> part) throws IOException {
    return in.readBoolean() ? part.read() : null;
  }

  private <T> List<T> list(Part<T> part) throws IOException {
    List<T> values = new ArrayList<>();
    for (int count = in.readInt(); count > 0; count--) {
      values.add(part.read());
    }
    return values;
  }
}
