package dev.racelint.workspace.settings;

import dev.racelint.api.Confidence;
import dev.racelint.api.Options;
import dev.racelint.api.Rule;
import dev.racelint.workspace.CheckException;
import dev.racelint.workspace.InputError;
import dev.racelint.workspace.Level;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.io.TextDecoder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The content of {@code racelint.toml}.
 *
 * @param levels the level of each rule that is not off
 */
public record Settings(
    List<Glob> include,
    List<Glob> exclude,
    Confidence minConfidence,
    Map<Rule, Level> levels,
    Options options) {

  public static Settings defaults() {
    Map<Rule, Level> levels = new EnumMap<>(Rule.class);
    for (Rule rule : Rule.values()) {
      levels.put(rule, Level.ERROR);
    }
    return new Settings(List.of(), List.of(), Confidence.MEDIUM, levels, Options.defaults());
  }

  /**
   * Reads a settings file.
   *
   * @throws CheckException with all its faults
   */
  public static Settings read(Path file, FileView files) {
    try {
      return SettingsParser.parse(file.toString(), TextDecoder.decode(files.read(file)));
    } catch (IOException e) {
      throw new CheckException(new InputError(file.toString(), Messages.describe(e)));
    }
  }

  /** Whether to report on a file that goes by any of these paths. */
  public boolean covers(List<String> paths) {
    Predicate<Glob> matches = glob -> paths.stream().anyMatch(glob::matches);
    return (include.isEmpty() || include.stream().anyMatch(matches))
        && exclude.stream().noneMatch(matches);
  }
}
