package dev.racelint.analysis.pointsto;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A map key of up to four parts. It spares the solver a record class for each of its tables. */
public final class Key {
  private final Object first;
  private final @Nullable Object second;
  private final @Nullable Object third;
  private final @Nullable Object fourth;

  public Key(Object first, @Nullable Object second) {
    this(first, second, null, null);
  }

  public Key(
      Object first, @Nullable Object second, @Nullable Object third, @Nullable Object fourth) {
    this.first = first;
    this.second = second;
    this.third = third;
    this.fourth = fourth;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Key that
        && first.equals(that.first)
        && Objects.equals(second, that.second)
        && Objects.equals(third, that.third)
        && Objects.equals(fourth, that.fourth);
  }

  @Override
  public int hashCode() {
    int hash = first.hashCode() * 961 + Objects.hashCode(second);
    return (hash * 961 + Objects.hashCode(third)) * 961 + Objects.hashCode(fourth);
  }
}
