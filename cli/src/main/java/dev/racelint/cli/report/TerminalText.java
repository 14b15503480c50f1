package dev.racelint.cli.report;

import java.util.ArrayList;
import java.util.List;

/** Measures and tames text that comes from the checked code. */
public final class TerminalText {
  private TerminalText() {}

  /** Expands tabs, and replaces what would steer a terminal or reorder a line. */
  public static String printable(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\t') {
        safe.append("    ");
      } else {
        safe.append(steers(c) ? '\uFFFD' : c);
      }
    }
    return safe.toString();
  }

  /** The number of cells that the printable form of the text fills. */
  static int width(String text) {
    return printable(text).codePoints().map(TerminalText::cells).sum();
  }

  /** Breaks text at spaces; a word longer than the width keeps a line to itself. */
  static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (text.length() - start > width) {
      int space = text.lastIndexOf(' ', start + width);
      if (space <= start) {
        space = text.indexOf(' ', start + width);
      }
      if (space < 0) {
        break;
      }
      lines.add(text.substring(start, space));
      start = space + 1;
    }
    lines.add(text.substring(start));
    return lines;
  }

  private static boolean steers(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  private static int cells(int c) {
    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT) {
      return 0;
    }
    boolean wide =
        (c >= 0x1100 && c <= 0x115F)
            || (c >= 0x2E80 && c <= 0xA4CF)
            || (c >= 0xAC00 && c <= 0xD7A3)
            || (c >= 0xF900 && c <= 0xFAFF)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x1FAFF)
            || (c >= 0x20000 && c <= 0x3FFFD);
    return wide ? 2 : 1;
  }
}
