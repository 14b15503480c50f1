package dev.racelint.analysis.order;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** An immutable set of small numbers. */
final class Ids {
  static final Ids NONE = new Ids(new BitSet(0));

  private final BitSet bits;
  private final int hash;

  private Ids(BitSet bits) {
    this.bits = bits;
    this.hash = bits.hashCode();
  }

  /** Takes over the bits, which must not change afterwards. */
  static Ids of(BitSet bits) {
    return bits.isEmpty() ? NONE : new Ids(bits);
  }

  boolean has(int id) {
    return bits.get(id);
  }

  boolean isEmpty() {
    return bits.isEmpty();
  }

  boolean intersects(Ids other) {
    return bits.intersects(other.bits);
  }

  /** The least member that is at least {@code from}, or -1. */
  int next(int from) {
    return bits.nextSetBit(from);
  }

  Ids with(int id) {
    if (has(id)) {
      return this;
    }
    BitSet copy = copy();
    copy.set(id);
    return new Ids(copy);
  }

  Ids without(int id) {
    if (!has(id)) {
      return this;
    }
    BitSet copy = copy();
    copy.clear(id);
    return of(copy);
  }

  Ids union(Ids other) {
    if (isEmpty() || other.isEmpty() || equals(other)) {
      return isEmpty() ? other : this;
    }
    BitSet copy = copy();
    copy.or(other.bits);
    return new Ids(copy);
  }

  Ids intersection(Ids other) {
    if (isEmpty() || equals(other)) {
      return this;
    }
    BitSet copy = copy();
    copy.and(other.bits);
    return of(copy);
  }

  Ids minus(Ids other) {
    if (!intersects(other)) {
      return this;
    }
    BitSet copy = copy();
    copy.andNot(other.bits);
    return of(copy);
  }

  private BitSet copy() {
    return (BitSet) bits.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Ids that && hash == that.hash && bits.equals(that.bits));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
