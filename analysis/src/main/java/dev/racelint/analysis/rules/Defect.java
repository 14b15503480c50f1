package dev.racelint.analysis.rules;

import dev.racelint.api.Rule;

/** What exactly is wrong. Of several that one field has, the earliest is reported. */
enum Defect {
  MISSING_GUARD(Rule.GUARDED_BY),
  DOUBLE_CHECK(Rule.DOUBLE_CHECKED_LOCKING),
  PUBLISHED_TOO_EARLY(Rule.DOUBLE_CHECKED_LOCKING),
  POLLING(Rule.BUSY_WAIT),
  THIS_ESCAPES(Rule.UNSAFE_PUBLICATION),
  LAZY_INITIALIZATION(Rule.UNSAFE_PUBLICATION),
  UNSAFE_OBJECT(Rule.UNSAFE_SHARED_OBJECT),
  PLAIN_PUBLICATION(Rule.UNSAFE_PUBLICATION),
  READ_MODIFY_WRITE(Rule.NON_ATOMIC_UPDATE),
  CHECK_THEN_ACT(Rule.NON_ATOMIC_UPDATE),
  LOST_UPDATE(Rule.DATA_RACE),
  STALE_VALUE(Rule.DATA_RACE);

  final Rule rule;

  Defect(Rule rule) {
    this.rule = rule;
  }
}
