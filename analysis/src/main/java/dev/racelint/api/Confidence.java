package dev.racelint.api;

import java.util.Locale;

/** How strong the evidence is that two threads meet, weakest first. */
public enum Confidence {
  LOW,
  MEDIUM,
  HIGH,
  /** Seen by the run-time detector. */
  CONFIRMED;

  /** The spelling used in reports and settings. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isAtLeast(Confidence other) {
    return compareTo(other) >= 0;
  }
}
