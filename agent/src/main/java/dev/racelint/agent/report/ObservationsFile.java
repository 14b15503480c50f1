package dev.racelint.agent.report;

import dev.racelint.agent.classes.FieldRef;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The observations file: one JSON object a line. Each line is appended in one write as soon as it
 * is known, so many JVMs can share a file and a crash loses nothing.
 */
public final class ObservationsFile {
  private static final String START = "{\"format\":\"racelint-observations\",\"version\":1,";

  private final OutputStream out;

  public ObservationsFile(File file) throws IOException {
    File folder = file.getAbsoluteFile().getParentFile();
    if (folder != null && !folder.mkdirs() && !folder.isDirectory()) {
      throw new IOException(folder + " is not a folder and cannot be made one");
    }
    boolean endsMidLine = file.length() > 0 && checkExisting(file);
    out = new FileOutputStream(file, true);
    write((endsMidLine ? "\n" : "") + line("run").append("}\n"));
  }

  /** Refuses to append to another kind of file. Tells whether the last line was cut short. */
  private static boolean checkExisting(File file) throws IOException {
    try (RandomAccessFile existing = new RandomAccessFile(file, "r")) {
      byte[] head = new byte[START.indexOf(',')];
      int length = Math.max(0, existing.read(head));
      if (!START.startsWith(new String(head, 0, length, StandardCharsets.UTF_8))) {
        throw new IOException(file + " exists and is not an observations file");
      }
      existing.seek(existing.length() - 1);
      return existing.read() != '\n';
    }
  }

  private static StringBuilder line(String kind) {
    StringBuilder json = new StringBuilder(START).append("\"kind\":\"").append(kind);
    return json.append("\",\"time\":").append(System.currentTimeMillis());
  }

  private void write(String line) throws IOException {
    out.write(line.getBytes(StandardCharsets.UTF_8));
  }

  void skipped(String subject, String reason) throws IOException {
    StringBuilder json = line("skipped");
    string(json.append(",\"subject\":"), subject);
    string(json.append(",\"reason\":"), reason);
    write(json.append("}\n").toString());
  }

  void end(int classes, int methods) throws IOException {
    write(line("end") + ",\"classes\":" + classes + ",\"methods\":" + methods + "}\n");
  }

  void race(RaceReport race) throws IOException {
    StringBuilder json = line("race");
    FieldRef field = race.field();
    string(json.append(",\"field\":"), field == null ? null : field.qualifiedName());
    string(json.append(",\"type\":"), race.type());
    side(json.append(",\"later\":"), race.later());
    side(json.append(",\"earlier\":"), race.earlier());
    write(json.append("}\n").toString());
  }

  private static void side(StringBuilder json, RaceReport.Side side) {
    json.append("{\"write\":").append(side.write());
    string(json.append(",\"operation\":"), side.operation());
    frame(json.append(",\"place\":"), side.place());
    frames(json.append(",\"callers\":"), side.callers());
    json.append(",\"locks\":[");
    for (int i = 0; i < side.locks().size(); i++) {
      string(json.append(i == 0 ? "" : ","), side.locks().get(i));
    }
    string(json.append("],\"thread\":"), side.thread());
    frames(json.append(",\"startedAt\":"), side.startedAt());
    json.append('}');
  }

  private static void frames(StringBuilder json, @Nullable List<StackTraceElement> frames) {
    if (frames == null) {
      json.append("null");
      return;
    }
    json.append('[');
    for (int i = 0; i < frames.size(); i++) {
      frame(json.append(i == 0 ? "" : ","), frames.get(i));
    }
    json.append(']');
  }

  private static void frame(StringBuilder json, StackTraceElement frame) {
    string(json.append("{\"class\":"), frame.getClassName());
    string(json.append(",\"method\":"), frame.getMethodName());
    string(json.append(",\"file\":"), frame.getFileName());
    json.append(",\"line\":").append(Math.max(0, frame.getLineNumber())).append('}');
  }

  private static void string(StringBuilder json, @Nullable String text) {
    if (text == null) {
      json.append("null");
      return;
    }
    json.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        json.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        json.append(c);
      }
    }
    json.append('"');
  }
}
