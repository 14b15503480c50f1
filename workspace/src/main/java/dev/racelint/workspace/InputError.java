package dev.racelint.workspace;

/**
 * An input that could not be used. The rest is still checked, and the command exits 2.
 *
 * @param file the file, or {@code archive!/entry}
 * @param line counted from 1, or 0 if the cause has no line
 */
public record InputError(String file, int line, String cause) {
  public InputError(String file, String cause) {
    this(file, 0, cause);
  }

  /** {@code file:line: cause}. */
  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + ": " + cause;
  }
}
