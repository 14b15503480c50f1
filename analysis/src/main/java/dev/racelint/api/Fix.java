package dev.racelint.api;

import org.jspecify.annotations.Nullable;

/**
 * The repair that fits a finding.
 *
 * @param advice one sentence for a person
 * @param subject for {@link Kind#SYNCHRONIZE} and {@link Kind#HOLD_LOCK}, the lock as an expression
 *     in the field's class; for {@link Kind#USE_CONCURRENT_TYPE}, the qualified name of the
 *     replacement class; otherwise null
 */
public record Fix(Kind kind, String advice, @Nullable String subject) {
  /** What the repair does. */
  public enum Kind {
    MAKE_VOLATILE,
    /** Enter a monitor around the accesses. */
    SYNCHRONIZE,
    /** Hold a {@code java.util.concurrent.locks} lock around the accesses. */
    HOLD_LOCK,
    USE_CONCURRENT_TYPE,
    /** A change that needs a person: reorder statements, use one atomic call, stop sharing. */
    RESTRUCTURE
  }
}
