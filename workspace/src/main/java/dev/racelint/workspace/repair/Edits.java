package dev.racelint.workspace.repair;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Changes to a text, collected by offset and applied at once without moving any line. */
final class Edits {
  private final Set<Edit> edits = new LinkedHashSet<>();

  /** Of edits at one offset, those with the lower order come first. */
  private record Edit(int start, int end, String text, long order) {}

  /** Replaces a range. Edits inside it are dropped, as is a later edit of the same range. */
  void replace(int start, int end, String text) {
    if (start >= 0 && end >= start) {
      edits.add(new Edit(start, end, text, -2L * (end - start)));
    }
  }

  /** Surrounds a range, outside the edits of ranges within it. */
  void wrap(int start, int end, String prefix, String suffix) {
    if (start >= 0 && end >= start) {
      edits.add(new Edit(start, start, prefix, -2L * (end - start) - 1));
      edits.add(new Edit(end, end, suffix, Integer.MIN_VALUE + (long) (end - start)));
    }
  }

  /** Puts text before a range, inside whatever wraps that range. */
  void prefix(int start, int end, String text) {
    edits.add(new Edit(start, start, text, -2L * (end - start)));
  }

  boolean isEmpty() {
    return edits.isEmpty();
  }

  String applyTo(String text) {
    List<Edit> sorted = new ArrayList<>(edits);
    sorted.sort(Comparator.comparingInt(Edit::start).thenComparingLong(Edit::order));
    StringBuilder result = new StringBuilder();
    int at = 0;
    int replacedFrom = 0;
    for (Edit edit : sorted) {
      boolean closesInnerWrap =
          edit.start() == at
              && edit.order() < Integer.MIN_VALUE / 2
              && edit.order() - Integer.MIN_VALUE < at - replacedFrom;
      if (edit.start() < at || closesInnerWrap) {
        continue;
      }
      if (edit.start() > at || edit.end() > edit.start()) {
        replacedFrom = edit.start();
      }
      result.append(text, at, edit.start()).append(edit.text());
      for (at = edit.start(); at < edit.end(); at++) {
        if (text.charAt(at) == '\n' || text.charAt(at) == '\r') {
          result.append(text.charAt(at));
        }
      }
    }
    edits.clear();
    return result.append(text, at, text.length()).toString();
  }
}
