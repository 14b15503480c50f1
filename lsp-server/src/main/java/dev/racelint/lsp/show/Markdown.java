package dev.racelint.lsp.show;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps names and paths from being read as markup. */
final class Markdown {
  private static final Pattern CODE_OR_MARKUP =
      Pattern.compile("`[^`]+`(?!`)|[`\\\\*_\\[\\]<>&~|#!$]");

  private Markdown() {}

  /** One line of Markdown in which only the stretches between backticks are special. */
  static String escape(String text) {
    return CODE_OR_MARKUP
        .matcher(text.replaceAll("\\R", " "))
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    match.group().length() > 1 ? match.group() : "\\" + match.group()));
  }

  static String link(String label, String uri) {
    return "["
        + escape(label)
        + "]("
        + uri.replace("(", "%28").replace(")", "%29").replace(" ", "%20")
        + ")";
  }
}
