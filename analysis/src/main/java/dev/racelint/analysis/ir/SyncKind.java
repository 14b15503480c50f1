package dev.racelint.analysis.ir;

/** What a synchronizing instruction does to its operand. */
public enum SyncKind {
  MONITOR_ENTER,
  MONITOR_EXIT,
  LOCK,
  READ_LOCK,
  UNLOCK,
  /** Locks if the result is true or not zero. */
  TRY_LOCK,
  TRY_READ_LOCK,
  /** Counts as a read lock, provided that the thread validates the stamp. */
  OPTIMISTIC_READ,
  VALIDATE,
  /** The result tells whether the lock is held. */
  HOLDS_LOCK,
  /** Takes a permit: a lock if there is only one, a signal if there were none. */
  TAKE_PERMIT,
  TRY_TAKE_PERMIT,
  GIVE_PERMIT,
  /** A compare-and-set: the one thread that sees it succeed has the state to itself. */
  CLAIM,
  /** An atomic swap or add: the one thread that sees the expected value has the state to itself. */
  CLAIM_BY_VALUE,
  /** Waits for the thread or future to end. */
  JOIN,
  JOIN_IF_TRUE,
  JOIN_IF_FALSE,
  /** Waits for every task given to the executor. */
  JOIN_TASKS,
  /** What came before is visible to a thread that acquires the operand later. */
  RELEASE,
  ACQUIRE,
  /** Acquires only where a branch depends on the result. */
  OBSERVE,
  BARRIER;

  /** Whether it takes effect at the branch that tests the result, not at the call. */
  public boolean dependsOnResult() {
    return switch (this) {
      case TRY_LOCK,
          TRY_READ_LOCK,
          HOLDS_LOCK,
          TRY_TAKE_PERMIT,
          CLAIM,
          CLAIM_BY_VALUE,
          JOIN_IF_TRUE,
          JOIN_IF_FALSE,
          OBSERVE ->
          true;
      default -> false;
    };
  }
}
