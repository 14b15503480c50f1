package dev.racelint.analysis.ir;

import org.jspecify.annotations.Nullable;

/** A field, or a slot that only models have, such as the elements of a container. */
public record FieldRef(String owner, String name, String descriptor) {
  /** The elements of an array or container, a map's values, a future's result. */
  public static final FieldRef ELEMENT = slot("[]");

  public static final FieldRef KEY = slot("key");

  /** The futures that complete before this one. */
  public static final FieldRef AFTER = slot("after");

  /** Has a separate value in each thread. */
  public static final FieldRef THREAD_LOCAL = slot("local");

  public static FieldRef slot(String name) {
    return new FieldRef("", name, Types.OBJECT_DESCRIPTOR);
  }

  /** A variable that a lambda captures. */
  public static FieldRef capture(int index, String descriptor) {
    return new FieldRef("", "$" + index, descriptor);
  }

  public boolean isSlot() {
    return owner.isEmpty();
  }

  /** A variable captured by a lambda, or by a local class. */
  public boolean isCapture() {
    return name.startsWith(isSlot() ? "$" : "val$");
  }

  // Written out because the generated forms are slow to link, and these keys are used at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FieldRef that && name.equals(that.name) && owner.equals(that.owner);
  }

  @Override
  public int hashCode() {
    return owner.hashCode() * 31 + name.hashCode();
  }
}
