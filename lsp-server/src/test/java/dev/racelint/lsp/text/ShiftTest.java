package dev.racelint.lsp.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.workspace.source.SourceFile;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShiftTest {
  /** Brackets mark the range, and a slash ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a/[n]++/b         | a/[n]++/b
          a/[n]++/b         | x/y/a/[n]++/b/z
          a/b/[n]++         | [n]++
          a/[n]++/b         | a/if (on) [n]++/b
          n = [n] + 1       | n = 2 * [n] + 1
          [n] = n + 1       | x(); [n] = n + 2
          a(); [n]++        | a();/  [n]++
          a/[n]++/b         | a/b
          a/[n]++/b         | a/next++/b
          a/[this/  .n]++/b | x/a/[this/  y/  .n]++/b
          """)
  void followsTheText(String before, String after) {
    SourceFile from = file(before);
    SourceFile to = file(after);
    var range = from.range(before.indexOf('['), before.indexOf(']') - 1);
    assertThat(new Shift(from, to).apply(range).orElse(null))
        .isEqualTo(
            after.contains("[") ? to.range(after.indexOf('['), after.indexOf(']') - 1) : null);
  }

  private static SourceFile file(String marked) {
    return new SourceFile(
        Path.of("A.java"), null, marked.replaceAll("[\\[\\]]", "").replace('/', '\n'));
  }
}
