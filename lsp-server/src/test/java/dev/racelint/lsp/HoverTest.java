package dev.racelint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class HoverTest extends ProtocolFixture {
  @Test
  void tellsTheThreadsAndTheLockOfASafeField() throws IOException {
    Buffer counter = openCounter(COUNTER.replace("int get", "synchronized int get"));
    String start = "[Main.java:5](" + temp.resolve("Main.java").toUri() + "#L5)";
    assertThat(counter.hover("count++"))
        .contains("`Counter.count`", "main thread", start, "Guarded by `this`.", "No race found.")
        .isEqualTo(counter.hover("count;\n\n"));
  }

  @Test
  void explainsARacyField() throws IOException {
    assertThat(openCounter(COUNTER).hover("count++"))
        .contains("No lock guards every access.")
        .doesNotContain("No race");
  }

  @Test
  void isSilentOnWhatIsNoField() throws IOException {
    Buffer counter =
        openCounter(
            COUNTER.replace("int get", "int twice(int count) { return count * 2; }\n int get"));
    assertThat(counter.hover("count * 2")).isNull();
    assertThat(counter.hover("add")).isNull();
    assertThat(counter.hover("2;")).isNull();
  }

  @Test
  void stillAnswersWhileTheFileDoesNotCompile() throws IOException {
    Buffer counter = openCounter(COUNTER);
    counter.replace("private int count;", "private int count;\n\n\n  void half(int\n");
    editor.settle();
    assertThat(counter.hover("count++")).contains("`Counter.count`");
  }
}
