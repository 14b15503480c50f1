package dev.racelint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.fixtures.Tools;
import java.io.IOException;
import java.nio.file.Files;

/** Lets tests run the examples exactly as the documentation prints them. */
final class Manual {
  private Manual() {}

  /** The first code block of a language on a page under docs. */
  static String example(String page, String language) throws IOException {
    String text = Files.readString(Tools.CHECKOUT.resolve("docs").resolve(page));
    String fence = "```" + language + "\n";
    assertThat(text).contains(fence);
    int start = text.indexOf(fence) + fence.length();
    return text.substring(start, text.indexOf("```", start));
  }
}
