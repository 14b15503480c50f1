package dev.racelint.workspace;

import java.util.Locale;

/** How a rule's findings are reported. Rules are errors unless the settings say otherwise. */
public enum Level {
  /** Shown for information. */
  NOTE,
  WARNING,
  ERROR;

  /** The spelling in settings and in SARIF. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
