package dev.racelint.api;

import org.jspecify.annotations.Nullable;

/**
 * The thread that makes an access.
 *
 * @param description a noun phrase: "the main thread", "a pool task", "any caller's thread"
 * @param startedAt where it is started or submitted; null if that is outside the analyzed code
 */
public record ThreadOrigin(String description, @Nullable CodeLocation startedAt) {}
