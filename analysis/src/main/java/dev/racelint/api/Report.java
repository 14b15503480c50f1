package dev.racelint.api;

import java.util.List;

/**
 * The outcome of one analysis. Every list is sorted, so equal input gives an equal report.
 *
 * @param findings at every confidence, low included
 * @param classes the number of classes read
 * @param methods the number of methods with code in them
 * @param roots the number of programs and shared classes analyzed
 * @param missingClasses binary names of classes that the code uses and no input or dependency has
 */
public record Report(
    List<Finding> findings,
    List<FieldUsage> fieldUsages,
    int classes,
    int methods,
    int roots,
    List<Skipped> skipped,
    List<String> missingClasses) {
  public Report {
    findings = List.copyOf(findings);
    fieldUsages = List.copyOf(fieldUsages);
    skipped = List.copyOf(skipped);
    missingClasses = List.copyOf(missingClasses);
  }
}
