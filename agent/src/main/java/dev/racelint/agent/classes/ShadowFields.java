package dev.racelint.agent.classes;

/**
 * Names of the fields that the agent adds to a class to keep shadow state inside its objects. They
 * are private and transient, so serialization passes over them, and hidden from reflection.
 */
public final class ShadowFields {
  public static final String PREFIX = "$racelint$";

  public static final String MONITOR = PREFIX + "monitor";

  private ShadowFields() {}

  public static String lastWrite(String field) {
    return PREFIX + "write$" + field;
  }

  public static String reads(String field) {
    return PREFIX + "reads$" + field;
  }

  public static String stamp(String field) {
    return PREFIX + "stamp$" + field;
  }
}
