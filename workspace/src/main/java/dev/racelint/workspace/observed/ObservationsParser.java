package dev.racelint.workspace.observed;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.FieldName;
import dev.racelint.api.ThreadOrigin;
import dev.racelint.workspace.CheckException;
import dev.racelint.workspace.InputError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the agent's file, and the JSON and SARIF reports of {@code racelint run} that embed it. */
final class ObservationsParser {
  private static final String FORMAT = "racelint-observations";
  private static final String LINE_START = "{\"format\":\"" + FORMAT;
  private static final int VERSION = 1;

  private static final Pattern JDK = Pattern.compile("(java|javax|jdk|sun|com\\.sun)\\..*");
  private static final Pattern TEST_RUNNER =
      Pattern.compile(
          "(org\\.(junit|testng|gradle|apache\\.maven)|junit|worker\\.org\\.gradle)\\..*");

  private final Path file;
  private final ObjectMapper json = new ObjectMapper();

  ObservationsParser(Path file) {
    this.file = file;
  }

  /** The entries of the file, each checked for its format and version. */
  List<JsonNode> entries(String text) {
    String first = text.stripLeading().lines().findFirst().orElse("");
    List<JsonNode> entries = first.startsWith(LINE_START) ? lines(text) : embedded(text);
    for (JsonNode entry : entries) {
      if (!entry.path("format").asText().equals(FORMAT) || !entry.path("version").isInt()) {
        throw problem(0, "has an entry that is no observation");
      }
      if (entry.path("version").asInt() > VERSION) {
        throw problem(
            0,
            "has observations of version "
                + entry.path("version")
                + ", and this racelint reads up to "
                + VERSION
                + "; use a newer racelint");
      }
    }
    return entries;
  }

  private List<JsonNode> lines(String text) {
    List<JsonNode> entries = new ArrayList<>();
    List<String> lines = text.lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      try {
        if (!line.isEmpty()) {
          entries.add(json.readTree(line));
        }
      } catch (JsonProcessingException e) {
        // A JVM that is killed, or is still writing, leaves the start of a line.
        if (!line.startsWith(LINE_START) && !LINE_START.startsWith(line)) {
          throw problem(i + 1, "is not an observation");
        }
        entries.add(
            json.createObjectNode()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("kind", "skipped")
                .put("subject", file.getFileName() + ":" + (i + 1))
                .put("reason", "the line is cut short or damaged"));
      }
    }
    return entries;
  }

  private List<JsonNode> embedded(String text) {
    try {
      JsonNode report = json.readTree(text);
      for (String place : List.of("/observations", "/runs/0/properties/observations")) {
        if (report.at(place).isArray()) {
          return report.at(place).valueStream().toList();
        }
      }
    } catch (JsonProcessingException e) {
      // Told below, like any other kind of file.
    }
    throw problem(
        0, "is neither an observations file nor a JSON or SARIF report of `racelint run`");
  }

  Observation race(JsonNode entry) {
    Access later = access(entry.path("later"));
    String type = entry.path("type").textValue();
    String name = entry.path("field").asText("");
    int dot = name.lastIndexOf('.');
    FieldName field =
        dot > 0
            ? new FieldName(name.substring(0, dot), name.substring(dot + 1))
            : new FieldName(
                later.location().className(), "(" + simpleName(String.valueOf(type)) + ")");
    JsonNode earlier = entry.path("earlier");
    return new Observation(
        field,
        type,
        later,
        access(earlier),
        earlier.path("callers").isArray(),
        entry.path("time").asLong());
  }

  static String simpleName(String className) {
    return className.substring(className.lastIndexOf('.') + 1);
  }

  private Access access(JsonNode side) {
    List<CodeLocation> path = new ArrayList<>(ownFrames(side.path("callers")));
    Collections.reverse(path);
    CodeLocation start = ownFrames(side.path("startedAt")).stream().findFirst().orElse(null);
    return new Access(
        side.path("write").asBoolean(),
        side.path("operation").textValue(),
        frame(side.path("place")),
        new ThreadOrigin("thread \"" + side.path("thread").asText() + "\"", start),
        path,
        side.path("locks").valueStream().map(JsonNode::asText).toList());
  }

  private List<CodeLocation> ownFrames(JsonNode stack) {
    return stack
        .valueStream()
        .map(this::frame)
        .filter(frame -> !JDK.matcher(frame.className()).matches())
        .filter(frame -> !TEST_RUNNER.matcher(frame.className()).matches())
        .toList();
  }

  private CodeLocation frame(JsonNode frame) {
    if (!frame.path("class").isTextual() || !frame.path("method").isTextual()) {
      throw problem(0, "has a race without the place of an access");
    }
    return new CodeLocation(
        frame.path("class").asText(),
        frame.path("method").asText(),
        frame.path("file").textValue(),
        Math.max(0, frame.path("line").asInt()));
  }

  private CheckException problem(int line, String cause) {
    return new CheckException(new InputError(file.toString(), line, cause));
  }
}
