package dev.racelint.workspace.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A path pattern as in {@code .gitignore}: without a slash it matches at any depth, and a folder
 * stands for all that is in it.
 */
public final class Glob {
  private final List<String> segments = new ArrayList<>();

  public Glob(String pattern) {
    String path = pattern.strip().replace('\\', '/').replaceFirst("/$", "");
    if (!path.contains("/") && !path.equals(".")) {
      segments.add("**");
    }
    for (String segment : path.split("/", -1)) {
      if (!segment.isEmpty() && !segment.equals(".")) {
        segments.add(segment);
      }
    }
    segments.add("**");
  }

  public boolean matches(String path) {
    String[] names = path.split("/", -1);
    return matches(
        segments.size(),
        names.length,
        at -> segments.get(at).equals("**"),
        (at, name) -> nameMatches(segments.get(at), names[name]));
  }

  private static boolean nameMatches(String pattern, String name) {
    return matches(
        pattern.length(),
        name.length(),
        at -> pattern.charAt(at) == '*',
        (at, c) -> pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(c));
  }

  /** Matches with one point to go back to, so that no pattern takes exponential time. */
  private static boolean matches(
      int parts, int items, IntPredicate isWildcard, BiPredicate<Integer, Integer> fits) {
    int part = 0;
    int item = 0;
    int wildcard = -1;
    int resume = 0;
    while (item < items) {
      if (part < parts && isWildcard.test(part)) {
        wildcard = part++;
        resume = item;
      } else if (part < parts && fits.test(part, item)) {
        part++;
        item++;
      } else if (wildcard >= 0) {
        part = wildcard + 1;
        item = ++resume;
      } else {
        return false;
      }
    }
    return IntStream.range(part, parts).allMatch(isWildcard);
  }
}
