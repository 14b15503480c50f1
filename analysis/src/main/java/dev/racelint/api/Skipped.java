package dev.racelint.api;

/**
 * Code that was not analyzed, or not fully.
 *
 * @param subject the file, method or root
 */
public record Skipped(Kind kind, String subject, String reason) {
  /** What was left out. */
  public enum Kind {
    /** A class file that could not be read. */
    CLASS,
    /** A method that could not be translated. */
    METHOD,
    /** A root that passed its work budget and was analyzed more coarsely. */
    ROOT
  }
}
