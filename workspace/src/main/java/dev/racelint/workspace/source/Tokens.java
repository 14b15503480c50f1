package dev.racelint.workspace.source;

import java.util.Arrays;
import java.util.List;

/**
 * The words, literals and operators of Java text. Any text can be split, so this also serves code
 * that does not compile, code newer than the running JDK, and roughly Kotlin, Scala and Groovy.
 */
public final class Tokens {
  private static final List<String> SHIFT_ASSIGNMENTS = List.of("<<=", ">>=", ">>>=");
  private static final String COMBINES_WITH_EQUALS = "=!<>+-*/%&|^";

  private final String text;
  private int[] starts = new int[256];
  private int[] ends = new int[256];
  private int size;

  public Tokens(String text) {
    this.text = text;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c <= ' ') {
        at++;
      } else if (c == '/' && text.startsWith("//", at)) {
        at = lineEnd(at);
      } else if (c == '/' && text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
      } else {
        at = add(at, tokenEnd(at));
      }
    }
  }

  public int size() {
    return size;
  }

  public int start(int index) {
    return index < size ? starts[index] : text.length();
  }

  public int end(int index) {
    return index < size ? ends[index] : text.length();
  }

  /** The token's text; empty before the first token and after the last. */
  public String get(int index) {
    return exists(index) ? text.substring(starts[index], ends[index]) : "";
  }

  public boolean is(int index, String expected) {
    return exists(index)
        && ends[index] - starts[index] == expected.length()
        && text.startsWith(expected, starts[index]);
  }

  /** Whether the token is an identifier or a keyword. */
  public boolean isWord(int index) {
    return exists(index) && Character.isJavaIdentifierStart(text.codePointAt(starts[index]));
  }

  public boolean opens(int index) {
    char c = firstChar(index);
    return c == '(' || c == '{' || c == '[';
  }

  public boolean closes(int index) {
    char c = firstChar(index);
    return c == ')' || c == '}' || c == ']';
  }

  /** The index of the bracket that closes the one at {@code open}, or {@link #size()}. */
  public int closing(int open) {
    int depth = 0;
    for (int i = open; i < size; i++) {
      depth += opens(i) ? 1 : closes(i) ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return size;
  }

  /** The index of the bracket that opens the one at {@code close}, or -1. */
  public int opening(int close) {
    int depth = 0;
    for (int i = close; i >= 0; i--) {
      depth += closes(i) ? 1 : opens(i) ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  /** The index of the first token that starts at or after an offset. */
  public int firstFrom(int offset) {
    int found = Arrays.binarySearch(starts, 0, size, offset);
    return found >= 0 ? found : -found - 1;
  }

  private char firstChar(int index) {
    return exists(index) ? text.charAt(starts[index]) : ' ';
  }

  private boolean exists(int index) {
    return index >= 0 && index < size;
  }

  private int add(int start, int end) {
    if (size == starts.length) {
      starts = Arrays.copyOf(starts, size * 2);
      ends = Arrays.copyOf(ends, size * 2);
    }
    starts[size] = start;
    ends[size++] = end;
    return end;
  }

  private int tokenEnd(int start) {
    char first = text.charAt(start);
    if (first == '"' || first == '\'') {
      return literalEnd(start, text.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first));
    }
    int end = start;
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    if (end > start) {
      return end;
    }
    if (first == '<' || first == '>') {
      for (String shift : SHIFT_ASSIGNMENTS) {
        if (text.startsWith(shift, start)) {
          return start + shift.length();
        }
      }
    }
    char second = start + 1 < text.length() ? text.charAt(start + 1) : ' ';
    boolean pair =
        (second == '=' && COMBINES_WITH_EQUALS.indexOf(first) >= 0)
            || (second == first && "+-&|:".indexOf(first) >= 0)
            || (first == '-' && second == '>');
    return start + (pair ? 2 : 1);
  }

  private static boolean isWordPart(char c) {
    return (c >= 'a' && c <= 'z') || Character.isJavaIdentifierPart(c) || Character.isSurrogate(c);
  }

  private int literalEnd(int start, String quote) {
    for (int at = start + quote.length(); at < text.length(); ) {
      char c = text.charAt(at);
      if (text.startsWith(quote, at)) {
        return at + quote.length();
      }
      if (quote.length() == 1 && (c == '\n' || c == '\r')) {
        return at;
      }
      at += c == '\\' ? 2 : 1;
    }
    return text.length();
  }

  private int lineEnd(int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && text.charAt(at) != '\r') {
      at++;
    }
    return at;
  }
}
