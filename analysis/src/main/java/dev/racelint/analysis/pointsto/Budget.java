package dev.racelint.analysis.pointsto;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Counts the steps of one root's analysis. Steps, unlike time, give the same result every run. */
public final class Budget {
  private static final int STEPS_BETWEEN_POLLS = 1 << 12;

  private final BooleanSupplier cancelled;
  private long left;

  /** Thrown when the steps run out, or another limit on the work is passed. */
  public static final class ExhaustedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ExhaustedException() {
      super(null, null, false, false);
    }
  }

  public Budget(long steps, BooleanSupplier cancelled) {
    this.left = steps;
    this.cancelled = cancelled;
  }

  public void step() {
    if (--left < 0) {
      throw new ExhaustedException();
    }
    if (left % STEPS_BETWEEN_POLLS == 0 && cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
