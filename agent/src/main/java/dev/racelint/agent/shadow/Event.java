package dev.racelint.agent.shadow;

import org.jspecify.annotations.Nullable;

/**
 * An access as shadow state remembers it. The variables that a site touches in one epoch share it.
 */
public final class Event {
  final long epoch;
  public final Site site;
  public final Held held;

  /** Null when the site has used up its share of stacks. */
  public final @Nullable Throwable stack;

  Event(long epoch, Site site, Held held, @Nullable Throwable stack) {
    this.epoch = epoch;
    this.site = site;
    this.held = held;
    this.stack = stack;
  }
}
