package dev.racelint.agent.shadow;

import dev.racelint.agent.classes.FieldRef;
import org.jspecify.annotations.Nullable;

/**
 * Two conflicting accesses that nothing orders.
 *
 * @param current the access being made, always with its stack
 * @param owner the shadow of the array or container; null for a field
 */
public record Race(
    Event current,
    boolean currentWrites,
    Event earlier,
    boolean earlierWrites,
    @Nullable Shadow owner) {

  /** The field raced on, or the one that holds the array or container, if any is known to. */
  public @Nullable FieldRef field() {
    if (owner != null && owner.holder != null) {
      return owner.holder;
    }
    return current.site.field != null ? current.site.field : earlier.site.field;
  }
}
