package dev.racelint.api;

import org.jspecify.annotations.Nullable;

/**
 * A line of a method, as the class file records it.
 *
 * @param className the binary name, such as {@code a.b.Outer$Inner}
 * @param methodName as compiled, so also {@code <init>} or {@code lambda$run$0}
 * @param sourceFile the file name without folders, or null without debug information
 * @param line counted from 1, or 0 without debug information
 */
public record CodeLocation(
    String className, String methodName, @Nullable String sourceFile, int line) {}
