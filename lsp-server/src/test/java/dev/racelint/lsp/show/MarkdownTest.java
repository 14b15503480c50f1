package dev.racelint.lsp.show;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MarkdownTest {
  @Test
  void keepsNamesAsTextAndCodeAsCode() {
    assertThat(Markdown.escape("__a__ [b](c) <d>\n`e_$f` `g"))
        .isEqualTo("\\_\\_a\\_\\_ \\[b\\](c) \\<d\\> `e_$f` \\`g");
  }

  @Test
  void aPathCannotEndItsLink() {
    assertThat(Markdown.link("A_.java:1", "file:///x (1)/A_.java"))
        .isEqualTo("[A\\_.java:1](file:///x%20%281%29/A_.java)");
  }
}
