package dev.racelint.analysis.index;

import org.jspecify.annotations.Nullable;

/**
 * What a call may run: code, a table row, both or neither.
 *
 * @param method the implementation, if it has code that can be analyzed
 * @param effects the nearest row, which applies where the code is not followed
 */
public record Target(@Nullable MethodInfo method, @Nullable String effects) {}
