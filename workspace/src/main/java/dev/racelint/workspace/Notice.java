package dev.racelint.workspace;

/** One line that the user should see, though nothing failed. */
public record Notice(Kind kind, String message) {
  /** What a notice is about. */
  public enum Kind {
    MISSING_DEPENDENCIES,
    /** Source code that was left out because it needs something that is missing. */
    SKIPPED_CODE,
    /** The build's class files stand in for sources that need Lombok or generated code. */
    BUILD_CLASSES_USED,
    /** Class files are older than their sources. */
    STALE_CLASSES,
    OTHER
  }
}
