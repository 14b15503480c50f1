package dev.racelint.cli;

import dev.racelint.cli.report.Style;
import java.util.Locale;
import java.util.Map;

/** The values of {@code --color}. */
enum ColorChoice {
  AUTO,
  ALWAYS,
  NEVER;

  Style style(boolean terminal, Map<String, String> environment) {
    boolean welcome =
        terminal
            && environment.getOrDefault("NO_COLOR", "").isEmpty()
            && !environment.getOrDefault("TERM", "").equals("dumb");
    return new Style(this == ALWAYS || (this == AUTO && welcome));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
