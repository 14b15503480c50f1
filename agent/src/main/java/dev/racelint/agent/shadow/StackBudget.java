package dev.racelint.agent.shadow;

/**
 * Decides which accesses are remembered with their stack. Taking one costs as much as a thousand
 * checks, so each site gets a few, and more while a common allowance lasts or once it has raced.
 */
public final class StackBudget {
  private static final int GUARANTEED = 3;
  private static final int MOST = 200;
  private static final int AFTER_A_RACE = 2_000;

  private final boolean unlimited;

  /** Updated without order: a lost update costs one more stack. */
  private int allowance = 10_000;

  public StackBudget(boolean unlimited) {
    this.unlimited = unlimited;
  }

  boolean grants(Site site) {
    if (site.stacksTaken >= MOST) {
      return unlimited;
    }
    if (site.stacksTaken >= GUARANTEED && --allowance < 0) {
      allowance = 0;
      site.stacksTaken = MOST;
      return unlimited;
    }
    site.stacksTaken++;
    return true;
  }

  /** Makes a site take stacks again, so that a repeat of its race is reported in full. */
  void renew(Site site) {
    site.stacksTaken = -AFTER_A_RACE;
  }
}
