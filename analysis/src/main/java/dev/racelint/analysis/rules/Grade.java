package dev.racelint.analysis.rules;

import dev.racelint.api.Confidence;

/**
 * How sure a finding is.
 *
 * @param evidence a clause that says why two threads are believed to meet
 */
record Grade(Confidence confidence, String evidence) {
  Grade atMost(Confidence limit) {
    return limit.isAtLeast(confidence) ? this : new Grade(limit, evidence);
  }
}
