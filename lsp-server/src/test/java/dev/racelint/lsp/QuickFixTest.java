package dev.racelint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.junit.jupiter.api.Test;

class QuickFixTest extends ProtocolFixture {
  @Test
  void everyOfferedFixClearsTheDiagnostic() throws IOException {
    String original = COUNTER.replace("\n", "\r\n");
    Buffer counter = openCounter(original);
    List<CodeAction> offered = counter.actions(counter.rangeOf("return"));
    assertThat(offered)
        .extracting(CodeAction::getTitle)
        .containsExactly("Synchronize on 'this'", "Suppress data-race for 'count'");
    assertThat(offered.get(0).getIsPreferred()).isTrue();
    assertThat(offered.get(0).getDiagnostics()).isEqualTo(counter.diagnostics());
    for (int i = 0; i < offered.size(); i++) {
      counter.apply(counter.actions(counter.rangeOf("return")).get(i));
      assertThat(counter.diagnostics()).isEmpty();
      assertThat(editor.inbox.status.gaps()).isEmpty();
      assertThat(counter.text()).doesNotContainPattern("[^\r]\n");
      counter.replace(0, counter.text().length(), original);
    }
  }

  @Test
  void offersNothingAwayFromAFindingOrInCodeThatDoesNotCompile() throws IOException {
    Buffer counter = openCounter(COUNTER);
    assertThat(counter.actions(counter.rangeOf("class"))).isEmpty();
    counter.replace("count++;", "count++");
    assertThat(counter.actions(counter.rangeOf("return"))).isEmpty();
  }

  @Test
  void aFixThatWasOnlyTriedLeavesNoTrace() throws IOException {
    Buffer counter = openCounter(COUNTER);
    assertThat(counter.actions(counter.rangeOf("return"))).isNotEmpty();
    counter.replace("count++;", "count++");
    assertThat(counter.diagnostics()).hasSize(1);
  }
}
