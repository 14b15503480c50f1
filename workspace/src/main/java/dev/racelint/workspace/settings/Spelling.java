package dev.racelint.workspace.settings;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Suggests what a misspelt word was meant to be. */
final class Spelling {
  private Spelling() {}

  /** "did you mean ...?" if a known word is close, else the list of them. */
  static String hint(String word, List<String> known) {
    String typed = word.toLowerCase(Locale.ROOT).replace('_', '-');
    String closest =
        Collections.min(known, Comparator.comparingInt(candidate -> distance(typed, candidate)));
    Optional<String> guess =
        distance(typed, closest) <= Math.max(2, closest.length() / 3)
            ? Optional.of(closest)
            : known.stream()
                .filter(
                    candidate ->
                        typed.length() > 3
                            && (candidate.contains(typed) || typed.contains(candidate)))
                .findFirst();
    return guess
        .map(meant -> "did you mean `" + meant + "`?")
        .orElse("expected one of " + String.join(", ", known));
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
