package dev.racelint.cli.report;

import dev.racelint.workspace.Level;

/** Paints text for a terminal, or leaves it plain. Everything it returns is safe to print. */
public record Style(boolean colored) {
  public static final Style PLAIN = new Style(false);

  /** The colours in use, as parameters of the terminal's "select graphic rendition". */
  public enum Ink {
    BOLD("1"),
    DIM("2"),
    RED("1;31"),
    GREEN("1;32"),
    YELLOW("1;33"),
    BLUE("1;34"),
    CYAN("1;36");

    private final String code;

    Ink(String code) {
      this.code = code;
    }

    static Ink of(Level level) {
      return switch (level) {
        case ERROR -> RED;
        case WARNING -> YELLOW;
        case NOTE -> GREEN;
      };
    }
  }

  public String paint(Ink ink, String text) {
    String safe = TerminalText.printable(text);
    return colored && !safe.isEmpty() ? "\033[" + ink.code + "m" + safe + "\033[0m" : safe;
  }

  /** A line such as "error: the cause", with its line end. */
  public String labelled(Ink ink, String label, String text) {
    return paint(ink, label) + ": " + TerminalText.printable(text) + "\n";
  }
}
