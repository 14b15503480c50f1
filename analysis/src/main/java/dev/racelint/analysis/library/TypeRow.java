package dev.racelint.analysis.library;

import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A row of the type table.
 *
 * @param replacement the thread-safe class to suggest instead
 */
public record TypeRow(Set<Trait> traits, @Nullable String replacement) {
  public static final TypeRow NONE = new TypeRow(Set.of(), null);

  private static final String REPLACEMENT = "use:";

  /** Reads a row's value, or throws {@link IllegalArgumentException}. */
  static TypeRow parse(String value) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    String replacement = null;
    for (String word : value.strip().split(" ", -1)) {
      if (word.startsWith(REPLACEMENT)) {
        replacement = word.substring(REPLACEMENT.length());
      } else {
        traits.add(Words.require(Trait.class, word));
      }
    }
    return new TypeRow(traits, replacement);
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
