package dev.racelint.workspace.settings;

import dev.racelint.api.Confidence;
import dev.racelint.api.Options;
import dev.racelint.api.Rule;
import dev.racelint.workspace.CheckException;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads {@code racelint.toml} strictly: a setting that has no effect is an error. */
final class SettingsParser {
  private static final long VERSION = 1;
  private static final List<String> KEYS =
      List.of(
          "version",
          "include",
          "exclude",
          "min-confidence",
          "entry-points",
          "shared",
          "confined",
          "rules",
          "types",
          "methods");
  private static final List<String> LEVELS = List.of("error", "warning", "note", "off");
  private static final List<String> CONFIDENCES = List.of("low", "medium", "high", "confirmed");

  private final String file;
  private final TomlTable toml;
  private final List<InputError> errors = new ArrayList<>();

  private record Text(String value, int line) {}

  private SettingsParser(String file, TomlTable toml) {
    this.file = file;
    this.toml = toml;
  }

  static Settings parse(String file, String text) {
    TomlParseResult toml;
    try {
      toml = Toml.parse(text.replaceAll("\r\n?", "\n"));
    } catch (RuntimeException | StackOverflowError e) {
      throw new CheckException(new InputError(file, "not valid TOML"));
    }
    if (toml.hasErrors()) {
      var first = toml.errors().get(0);
      throw new CheckException(
          new InputError(file, first.position().line(), "not valid TOML: " + first.getMessage()));
    }
    return new SettingsParser(file, toml).settings();
  }

  private Settings settings() {
    checkVersion();
    for (String key : toml.keySet()) {
      if (!KEYS.contains(key)) {
        error(lineOf(toml, List.of(key)), "unknown key `" + key + "`; " + Spelling.hint(key, KEYS));
      }
    }
    Map<String, String> types = rows("types", Options::checkTypeRow);
    for (String role : List.of("shared", "confined")) {
      for (Text type : texts(role)) {
        Options.checkTypeRow(type.value(), role).ifPresent(problem -> error(type.line(), problem));
        String other = types.putIfAbsent(type.value(), role);
        if (other != null && !other.equals(role)) {
          error(type.line(), "`" + type.value() + "` is listed as both " + other + " and " + role);
        }
      }
    }
    Options options = new Options(entryPoints(), types, rows("methods", Options::checkMethodRow));
    Settings settings =
        new Settings(globs("include"), globs("exclude"), confidence(), levels(), options);
    if (!errors.isEmpty()) {
      errors.sort(Comparator.comparingInt(InputError::line));
      throw new CheckException(errors);
    }
    return settings;
  }

  private void checkVersion() {
    Object version = toml.get("version");
    int line = lineOf(toml, List.of("version"));
    if (version instanceof Long number && number > VERSION) {
      throw new CheckException(
          new InputError(
              file,
              line,
              "the settings have version "
                  + number
                  + ", but this racelint reads only version "
                  + VERSION
                  + "; upgrade racelint"));
    }
    if (version != null && !version.equals(VERSION)) {
      error(line, "`version` must be the number " + VERSION);
    }
  }

  private Confidence confidence() {
    List<String> key = List.of("min-confidence");
    return toml.get(key) == null
        ? Confidence.MEDIUM
        : choice(toml, key, CONFIDENCES).map(Confidence::valueOf).orElse(Confidence.MEDIUM);
  }

  private Map<Rule, Level> levels() {
    Map<Rule, Level> levels = new EnumMap<>(Settings.defaults().levels());
    table("rules")
        .ifPresent(
            table -> {
              for (String id : table.keySet()) {
                Optional<Rule> rule = Rule.byId(id);
                if (rule.isEmpty()) {
                  error(
                      lineOf(table, List.of(id)),
                      misplacedOr(
                          id,
                          "unknown rule `"
                              + id
                              + "`; "
                              + Spelling.hint(
                                  id, Arrays.stream(Rule.values()).map(Rule::id).toList())));
                } else {
                  choice(table, List.of(id), LEVELS)
                      .ifPresent(
                          level ->
                              levels.compute(
                                  rule.get(),
                                  (key, old) -> level.equals("OFF") ? null : Level.valueOf(level)));
                }
              }
            });
    return levels;
  }

  private List<String> entryPoints() {
    List<Text> methods = texts("entry-points");
    for (Text method : methods) {
      if (!method.value().matches("[^#\\s]+#[^#\\s]+")) {
        error(
            method.line(),
            "`" + method.value() + "` is not a method; write it as com.example.Type#method");
      }
    }
    return methods.stream().map(Text::value).toList();
  }

  private List<Glob> globs(String key) {
    return texts(key).stream().map(pattern -> new Glob(pattern.value())).toList();
  }

  /** A table's rows. A class name without quotes is nested tables to TOML, and is put together. */
  private Map<String, String> rows(
      String name, BiFunction<String, String, Optional<String>> check) {
    Map<String, String> rows = new HashMap<>();
    table(name)
        .ifPresent(
            table -> {
              for (List<String> path : table.keyPathSet(false)) {
                String key = String.join(".", path);
                int line = lineOf(table, path);
                if (table.get(path) instanceof String value && !KEYS.contains(key)) {
                  check.apply(key, value).ifPresent(problem -> error(line, problem));
                  rows.put(key, value);
                } else {
                  error(line, misplacedOr(key, "the value of `" + key + "` must be a string"));
                }
              }
            });
    return rows;
  }

  private static String misplacedOr(String key, String problem) {
    return KEYS.contains(key) ? "`" + key + "` must stand above the first [table]" : problem;
  }

  private Optional<TomlTable> table(String key) {
    Object value = toml.get(key);
    if (value != null && !(value instanceof TomlTable)) {
      error(lineOf(toml, List.of(key)), "`" + key + "` must be a table: [" + key + "]");
    }
    return value instanceof TomlTable table ? Optional.of(table) : Optional.empty();
  }

  /** One of the given words, in upper case. */
  private Optional<String> choice(TomlTable table, List<String> key, List<String> words) {
    String value = String.valueOf(table.get(key));
    if (words.contains(value.strip().toLowerCase(Locale.ROOT))) {
      return Optional.of(value.strip().toUpperCase(Locale.ROOT));
    }
    String shown =
        table.get(key) instanceof String
            ? "`" + value + "` is not a value of `" + key.get(0) + "`; "
            : "`" + key.get(0) + "` must be a string; ";
    error(lineOf(table, key), shown + Spelling.hint(value, words));
    return Optional.empty();
  }

  private List<Text> texts(String key) {
    Object value = toml.get(key);
    int line = lineOf(toml, List.of(key));
    List<?> items =
        value instanceof TomlArray array
            ? array.toList()
            : value == null ? List.of() : List.of(value);
    List<Text> texts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      int itemLine = value instanceof TomlArray array ? array.inputPositionOf(i).line() : line;
      if (items.get(i) instanceof String text && !text.isBlank()) {
        texts.add(new Text(text.strip(), itemLine));
      } else {
        error(itemLine, "`" + key + "` must be a list of strings that are not empty");
      }
    }
    return texts;
  }

  private static int lineOf(TomlTable table, List<String> key) {
    TomlPosition position = table.inputPositionOf(key);
    return position == null ? 0 : position.line();
  }

  private void error(int line, String cause) {
    errors.add(new InputError(file, line, cause));
  }
}
