package dev.racelint.cli;

/** What the process exits with. */
public final class ExitStatus {
  public static final int CLEAN = 0;
  public static final int FINDINGS = 1;
  public static final int FAILED = 2;

  private ExitStatus() {}
}
