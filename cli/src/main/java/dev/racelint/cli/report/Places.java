package dev.racelint.cli.report;

import dev.racelint.workspace.Place;

/** Spells places for people. */
final class Places {
  private Places() {}

  /** Counted from 1, or 0 if unknown. */
  static int line(Place place) {
    return place.range() == null ? place.code().line() : place.range().startLine();
  }

  /** {@code Cache.java:12}. */
  static String brief(Place place) {
    return withLine(place.path().substring(place.path().lastIndexOf('/') + 1), place);
  }

  static String withLine(String path, Place place) {
    return line(place) > 0 ? path + ":" + line(place) : path;
  }
}
