package dev.racelint.analysis.library;

import java.util.ArrayList;
import java.util.List;

/** The words and punctuation of a row's effects. */
final class Tokens {
  private static final String PUNCTUATION = ";(),{}=";

  private final List<String> tokens = new ArrayList<>();
  private int at;

  Tokens(String text) {
    StringBuilder word = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ' ';
      boolean arrow = text.startsWith("->", i);
      boolean punctuation = PUNCTUATION.indexOf(c) >= 0;
      if (!arrow && !punctuation && !Character.isWhitespace(c)) {
        word.append(c);
        continue;
      }
      if (!word.isEmpty()) {
        tokens.add(word.toString());
        word.setLength(0);
      }
      if (arrow) {
        tokens.add("->");
        i++;
      } else if (punctuation) {
        tokens.add(String.valueOf(c));
      }
    }
  }

  boolean atEnd() {
    return at == tokens.size();
  }

  /** The next token, or an empty string at the end. */
  String peek() {
    return atEnd() ? "" : tokens.get(at);
  }

  String next() {
    if (atEnd()) {
      throw new IllegalArgumentException("the row ends too early");
    }
    return tokens.get(at++);
  }

  boolean skip(String token) {
    boolean found = peek().equals(token);
    if (found) {
      at++;
    }
    return found;
  }

  void expect(String token) {
    if (!skip(token)) {
      String found = atEnd() ? "the end" : "'" + peek() + "'";
      throw new IllegalArgumentException("expected '" + token + "' but found " + found);
    }
  }
}
