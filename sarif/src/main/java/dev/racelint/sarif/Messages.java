package dev.racelint.sarif;

import com.contrastsecurity.sarif.Message;

/** Builds SARIF messages in which names from the code cannot become links. */
final class Messages {
  private Messages() {}

  static Message plain(String text) {
    return new Message().withText(escape(text));
  }

  /** A link to the related location with this id. */
  static String link(String text, int id) {
    return "[" + escape(text) + "](" + id + ")";
  }

  static String escape(String text) {
    return text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]");
  }
}
