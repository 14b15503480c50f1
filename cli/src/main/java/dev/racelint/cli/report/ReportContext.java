package dev.racelint.cli.report;

import java.nio.file.Path;

/**
 * What a report depends on besides the findings.
 *
 * @param folder absolute; the text report names files under it by relative paths
 */
public record ReportContext(String toolVersion, Style style, Path folder) {}
