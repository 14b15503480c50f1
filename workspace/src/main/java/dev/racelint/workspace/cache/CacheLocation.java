package dev.racelint.workspace.cache;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Where the user's cache lives. */
public final class CacheLocation {
  private CacheLocation() {}

  public static Path of(Map<String, String> environment) {
    String chosen = environment.getOrDefault("RACELINT_CACHE_DIR", "");
    if (!chosen.isEmpty()) {
      return Path.of(chosen);
    }
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      String base = environment.getOrDefault(variable, "");
      if (!base.isEmpty()) {
        return Path.of(base, "racelint");
      }
    }
    return Path.of(
        environment.getOrDefault("HOME", System.getProperty("user.home")), ".cache", "racelint");
  }
}
