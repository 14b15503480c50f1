package dev.racelint.analysis.ir;

/** A property of one library object that follows from how it was made. */
public enum Mark {
  /** An executor that runs one task at a time. */
  SERIAL,
  /** An executor with several threads. */
  POOL,
  /** A semaphore with one permit. */
  MUTEX,
  /** A semaphore that starts with no permits. */
  SIGNAL,
  /** A latch that the first count opens. */
  ONE_COUNT,
  /** A map that moves an entry when it is read. */
  ACCESS_ORDERED
}
