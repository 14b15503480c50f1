package dev.racelint.analysis.library;

import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.Types;
import org.jspecify.annotations.Nullable;

/**
 * A row of the method table, for one owner and one name.
 *
 * @param name may hold one {@code *}
 * @param arity the number of parameters, or -1 for any
 */
public record MethodRow(String name, int arity, String effects) {
  /** Reads {@code name} or {@code name/arity}. */
  static MethodRow parse(String pattern, String effects) {
    int slash = pattern.indexOf('/');
    if (slash < 0) {
      return new MethodRow(pattern, -1, effects);
    }
    try {
      return new MethodRow(
          pattern.substring(0, slash), Integer.parseInt(pattern.substring(slash + 1)), effects);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("expected a parameter count after '/' in " + pattern, e);
    }
  }

  /** What the row says about when the method is called, if that is all it says. */
  public @Nullable Trait role() {
    Trait trait = Words.find(Trait.class, effects);
    return trait != null && trait.isRole() ? trait : null;
  }

  /** How well it fits, higher being better; -1 if it does not. */
  int fit(MethodRef method) {
    int star = name.indexOf('*');
    boolean named =
        star < 0
            ? name.equals(method.name())
            : !method.name().startsWith("<")
                && method.name().startsWith(name.substring(0, star))
                && method.name().endsWith(name.substring(star + 1));
    if (!named || (arity >= 0 && arity != Types.parameters(method.descriptor()).size())) {
      return -1;
    }
    return (star < 0 ? 1000 : 2 * name.length()) + (arity < 0 ? 0 : 1);
  }
}
