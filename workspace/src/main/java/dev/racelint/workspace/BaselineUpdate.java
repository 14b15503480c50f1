package dev.racelint.workspace;

import java.nio.file.Path;

/**
 * The outcome of writing a baseline.
 *
 * @param written false if the check had errors, so that the file was left as it was
 * @param entries the number of findings in the file
 */
public record BaselineUpdate(Path file, boolean written, int entries, CheckResult result) {}
