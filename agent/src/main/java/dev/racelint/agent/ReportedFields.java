package dev.racelint.agent;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The fields that a report of {@code racelint check} names. */
final class ReportedFields {
  private ReportedFields() {}

  /** JSON and SARIF reports both have a {@code "field"} string for each finding. */
  static Set<String> read(File report) throws AgentOptions.Invalid {
    String text;
    try (InputStream in = new FileInputStream(report)) {
      text = decode(in.readAllBytes());
    } catch (IOException e) {
      throw new AgentOptions.Invalid(
          "cannot read the report of fields to watch: " + e.getMessage());
    }
    String trimmed = text.strip();
    if (!trimmed.startsWith("{")
        || !trimmed.endsWith("}")
        || !(text.contains("\"findings\"") || text.contains("\"results\""))) {
      throw new AgentOptions.Invalid(
          report + " is not a whole report; write one with `racelint check --format json`");
    }
    Set<String> fields = new HashSet<>();
    Matcher field = Pattern.compile("\"field\"\\s*:\\s*\"([^\"]+)\"").matcher(text);
    while (field.find()) {
      fields.add(unescape(field.group(1)));
    }
    return fields;
  }

  /** PowerShell's redirection writes UTF-16, or UTF-8 with a byte-order mark. */
  private static String decode(byte[] bytes) {
    boolean utf16 = bytes.length >= 2 && (bytes[0] & 0xFE) == 0xFE && (bytes[1] & 0xFE) == 0xFE;
    return new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8)
        .replace("\uFEFF", "");
  }

  private static String unescape(String name) {
    Matcher escape = Pattern.compile("\\\\u(\\p{XDigit}{4})").matcher(name);
    StringBuilder plain = new StringBuilder();
    while (escape.find()) {
      escape.appendReplacement(plain, "");
      plain.append((char) Integer.parseInt(escape.group(1), 16));
    }
    return escape.appendTail(plain).toString();
  }
}
