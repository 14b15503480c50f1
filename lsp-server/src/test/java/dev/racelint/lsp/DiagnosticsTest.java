package dev.racelint.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Rule;
import dev.racelint.lsp.show.FindingLanes;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.junit.jupiter.api.Test;

class DiagnosticsTest extends ProtocolFixture {
  @Test
  void namesTheRuleAndLinksItsPageTheOtherAccessAndTheThreadStart() throws IOException {
    Buffer counter = openCounter(COUNTER);
    assertThat(counter.diagnostics()).hasSize(1);
    Diagnostic race = counter.diagnostics().get(0);
    assertThat(race.getRange()).isEqualTo(counter.rangeOf("return count", "count"));
    assertThat(race.getSource()).isEqualTo("racelint");
    assertThat(race.getCode().getLeft()).isEqualTo("data-race");
    assertThat(Path.of(URI.create(race.getCodeDescription().getHref())))
        .hasContent(Rule.DATA_RACE.page());

    DiagnosticRelatedInformation other = race.getRelatedInformation().get(0);
    assertThat(other.getMessage()).startsWith("Conflicting write").endsWith("holding `this`");
    assertThat(other.getLocation().getRange()).isEqualTo(counter.rangeOf("count++", "count"));
    DiagnosticRelatedInformation start = race.getRelatedInformation().get(1);
    assertThat(start.getLocation().getUri()).endsWith("/Main.java");
    assertThat(open(temp.resolve("Main.java")).textAt(start.getLocation().getRange()))
        .contains("start");
  }

  @Test
  void countsColumnsInUtf16AcrossTabsAndCrlf() throws IOException {
    Buffer counter =
        openCounter(
            COUNTER
                .replace("    return count;", "\t\t/* count 😀é */ return\tthis.count;")
                .replace("\n", "\r\n"));
    assertThat(counter.diagnostics().get(0).getRange())
        .isEqualTo(counter.rangeOf("this.count", "count"));
    counter.replace("é", "😀😀");
    assertThat(counter.diagnostics().get(0).getRange())
        .isEqualTo(counter.rangeOf("this.count", "count"));
  }

  @Test
  void followsTheUnsavedBufferWithoutBeingAskedAndTheDiskOnceItIsClosed() throws IOException {
    Buffer counter = openCounter(COUNTER);
    counter.replace("int get", "synchronized int get");
    Editor.await("the race to go", () -> editor.published(counter.path).isEmpty());
    assertThat(editor.inbox.diagnostics.get(counter.path.toUri().toString()).getVersion())
        .isEqualTo(2);
    counter.close();
    assertThat(counter.diagnostics()).hasSize(1);
    assertThat(temp.toFile().list()).containsExactlyInAnyOrder("Counter.java", "Main.java");
  }

  @Test
  void anEditInOneFileChangesTheFindingsOfAnother() throws IOException {
    Path counter = write("Counter.java", COUNTER.replace("synchronized ", ""));
    Path file = write("Main.java", MAIN);
    openFolder(temp);
    Buffer main = open(file);
    assertThat(editor.diagnostics(counter)).hasSize(1);
    main.replace("args) {", "args) throws Exception {");
    main.replace("adder.start();", "adder.start(); adder.join();");
    assertThat(editor.diagnostics(counter)).isEmpty();
  }

  @Test
  void keepsDiagnosticsInShiftedPlacesWhileTheFileDoesNotCompile() throws IOException {
    Buffer counter = openCounter(COUNTER);
    counter.replace("private int count;", "private int count;\n\n  void half(int\n");
    counter.replace("return count", "return 1 + count");
    Diagnostic race = counter.diagnostics().get(0);
    assertThat(race.getRange()).isEqualTo(counter.rangeOf("1 + count", "count"));
    assertThat(race.getRelatedInformation().get(0).getLocation().getRange())
        .isEqualTo(counter.rangeOf("count++", "count"));
    assertThat(editor.inbox.status.gaps()).anyMatch(gap -> gap.contains("Counter.java"));
    assertThat(editor.inbox.shown).isEmpty();

    counter.replace("void half(int\n", "");
    assertThat(counter.diagnostics()).hasSize(1);
    assertThat(editor.inbox.status.gaps()).isEmpty();
  }

  @Test
  void keepsDiagnosticsWhileANameIsHalfTyped() throws IOException {
    Buffer counter = openCounter(COUNTER);
    counter.replace("return count;", "hel();\n    return count;");
    assertThat(counter.diagnostics())
        .extracting(Diagnostic::getRange)
        .containsExactly(counter.rangeOf("return count", "count"));
  }

  @Test
  void saysSoIfAFileNeverCompiled() throws IOException {
    Buffer counter = openCounter(COUNTER.replace("count++;", "count++"));
    assertThat(counter.diagnostics()).isEmpty();
    assertThat(editor.inbox.shown).singleElement().asString().contains("is not checked", ".java:");
  }

  @Test
  void describesEachFindingAsTwoLanes() throws IOException {
    openCounter(COUNTER);
    FindingLanes finding = editor.settle().get(0);
    assertThat(finding.field()).isEqualTo("Counter.count");
    assertThat(finding.lanes().get(0).steps())
        .extracting(step -> step.kind() + " " + step.where() + " " + step.code())
        .containsExactly(
            "call Main.java:6 System.out.println(counter.get());",
            "read Counter.java:9 return count;");
    assertThat(finding.lanes().get(1).locks()).containsExactly("this");
    assertThat(finding.lanes().get(1).steps())
        .extracting(step -> step.kind() + " " + step.method())
        .containsExactly("start Main.main", "call lambda in Main.main", "write Counter.add");
  }
}
