package dev.racelint.analysis.library;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Converts between enum constants and the words that rows use for them. */
final class Words {
  private Words() {}

  static <E extends Enum<E>> @Nullable E find(Class<E> type, String word) {
    for (E constant : type.getEnumConstants()) {
      String name = constant.name();
      if (name.length() == word.length() && of(constant).equals(word)) {
        return constant;
      }
    }
    return null;
  }

  static <E extends Enum<E>> E require(Class<E> type, String word) {
    E constant = find(type, word);
    if (constant == null) {
      String known =
          Arrays.stream(type.getEnumConstants()).map(Words::of).collect(Collectors.joining(", "));
      throw new IllegalArgumentException("unknown word '" + word + "'; expected one of " + known);
    }
    return constant;
  }

  private static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
