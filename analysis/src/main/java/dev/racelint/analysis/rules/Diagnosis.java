package dev.racelint.analysis.rules;

import dev.racelint.analysis.conflicts.Conflict;
import dev.racelint.analysis.order.SharedAccess;

/**
 * A conflict with its name.
 *
 * @param location where the finding goes, which for an early publication is not where they conflict
 * @param primary the access to change
 * @param benign whether it is an idiom that is correct in spite of the race
 */
record Diagnosis(
    Defect defect,
    Location location,
    Conflict conflict,
    SharedAccess primary,
    SharedAccess other,
    boolean benign) {}
