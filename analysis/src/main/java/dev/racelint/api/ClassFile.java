package dev.racelint.api;

/** The bytes of one class. They are not copied, so leave them unchanged. */
public final class ClassFile {
  private final String origin;
  private final byte[] bytes;

  /**
   * Wraps a class.
   *
   * @param origin where it came from, for messages: {@code app.jar!/a/B.class}
   */
  public ClassFile(String origin, byte[] bytes) {
    this.origin = origin;
    this.bytes = bytes;
  }

  public String origin() {
    return origin;
  }

  public byte[] bytes() {
    return bytes;
  }
}
