package dev.racelint.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.racelint.api.Confidence;
import dev.racelint.lsp.check.EditorSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the editor's settings. A bad value is reported and leaves its setting at the default. */
final class SettingsReader {
  private final boolean trusted;
  private final Consumer<String> complain;

  SettingsReader(boolean trusted, Consumer<String> complain) {
    this.trusted = trusted;
    this.complain = complain;
  }

  /** Reads the object under the key {@code racelint}; empty if there is none. */
  Optional<EditorSettings> read(@Nullable Object json) {
    if (!(json instanceof JsonObject all && all.get("racelint") instanceof JsonObject ours)) {
      return Optional.empty();
    }
    return Optional.of(
        new EditorSettings(
            confidence(ours.get("minConfidence")),
            classpath(ours.get("classpath")),
            resolveWithBuildTool(ours.get("resolveWithBuildTool")),
            text("observed", ours.get("observed"))));
  }

  private @Nullable Confidence confidence(@Nullable JsonElement value) {
    String id = text("minConfidence", value);
    if (id == null || id.equals("project")) {
      return null;
    }
    for (Confidence confidence : List.of(Confidence.LOW, Confidence.MEDIUM, Confidence.HIGH)) {
      if (confidence.id().equals(id)) {
        return confidence;
      }
    }
    reject("minConfidence", "project, low, medium or high", value);
    return null;
  }

  private List<String> classpath(@Nullable JsonElement value) {
    List<String> entries = new ArrayList<>();
    if (value instanceof JsonArray array) {
      array.forEach(entry -> Optional.ofNullable(text("classpath", entry)).ifPresent(entries::add));
    } else if (isSet(value)) {
      reject("classpath", "a list of paths", value);
    }
    return entries;
  }

  private boolean resolveWithBuildTool(@Nullable JsonElement value) {
    if (!(value instanceof JsonPrimitive flag && flag.isBoolean())) {
      if (isSet(value)) {
        reject("resolveWithBuildTool", "true or false", value);
      }
      return false;
    }
    if (flag.getAsBoolean() && !trusted) {
      complain.accept(
          "resolveWithBuildTool is ignored: it runs the project's build, and the workspace is not"
              + " trusted");
    }
    return flag.getAsBoolean() && trusted;
  }

  private @Nullable String text(String key, @Nullable JsonElement value) {
    if (value instanceof JsonPrimitive text && text.isString()) {
      return text.getAsString().isEmpty() ? null : text.getAsString();
    }
    if (isSet(value)) {
      reject(key, "text", value);
    }
    return null;
  }

  private void reject(String key, String expected, @Nullable JsonElement value) {
    complain.accept("the setting " + key + " must be " + expected + ", not " + value);
  }

  private static boolean isSet(@Nullable JsonElement value) {
    return value != null && !value.isJsonNull();
  }
}
