package dev.racelint.agent.shadow;

import org.jspecify.annotations.Nullable;

/**
 * What a report says of a thread.
 *
 * @param startedAt the stack of the call that started it; null if the JVM did
 */
public record ThreadInfo(String name, long id, @Nullable Throwable startedAt) {}
