package dev.racelint.analysis.roots;

import org.jspecify.annotations.Nullable;

/**
 * What a class's own code shows, without its inner classes. It takes a look at every call, so it is
 * kept between runs.
 *
 * @param threads the clause that tells how it uses threads, if it does
 */
public record Habits(boolean locks, @Nullable String threads) {}
