package dev.racelint.analysis.rules;

import dev.racelint.api.FieldUsage;
import dev.racelint.api.Finding;
import java.util.List;

/** What one root found. */
public record Verdicts(List<Finding> findings, List<FieldUsage> usages) {}
