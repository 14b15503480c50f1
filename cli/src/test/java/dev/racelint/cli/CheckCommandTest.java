package dev.racelint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.racelint.fixtures.Tools.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** {@code check} and {@code baseline} from the arguments to the report, with the real analysis. */
class CheckCommandTest {
  private Project project;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = Project.in(folder);
  }

  @Test
  void aRaceExitsWith1AndItsRepairWith0() {
    project.write("src/shop/Till.java", Project.racy("Till"));
    Outcome racy = project.racelint("check").expect(1);
    assertThat(racy.out()).contains("--> src/shop/Till.java:7:5", "^^^^^ ", "Found 1 race");
    assertThat(racy.err()).isEmpty();

    project.write("src/shop/Till.java", Project.safe("Till"));
    assertThat(project.racelint("check").expect(0).out()).startsWith("No races found.\n");
  }

  @Test
  void sarifPlacesAModulesFindingInTheRepositoryAndOffersTheEdit() throws IOException {
    project.gitInit();
    project.write(
        "server/src/shop/Gate.java",
        """
        package shop;

        public class Gate {
          static boolean open;

          public static void main(String[] args) {
            new Thread(() -> open = true).start();
            while (!open) {}
          }
        }
        """);

    Outcome outcome = project.at("server").racelint("check", "--format=sarif", "-o", "a/b.sarif");

    assertThat(outcome.expect(1).out()).isEmpty();
    assertThat(outcome.err()).contains("Found 1 race");
    JsonNode log = new ObjectMapper().readTree(project.root().resolve("server/a/b.sarif").toFile());
    assertThat(log.findValuesAsText("uri")).containsOnly("server/src/shop/Gate.java");
    assertThat(log.at("/runs/0/results/0/fixes").findValue("insertedContent").get("text").asText())
        .isEqualToIgnoringWhitespace("volatile");
  }

  @Test
  void classFilesAreShownWithTheirSources() {
    project.compile("Till", Project.racy("Till"));

    assertThat(project.racelint("check", "classes", "--source-root", "src").expect(1).out())
        .contains("7 |     count++;");
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing", "empty", "Cut.class", "text.jar", "Broken.java"})
  void aBadInputExitsWith2AndLeavesTheEarlierReport(String input) throws IOException {
    makeBadInputs();
    Path report = project.write("report.json", "earlier");

    Outcome outcome = project.racelint("check", input, "--format=json", "--output=report.json");

    assertThat(outcome.expect(2).err()).contains("error: ", input).doesNotContain("Exception");
    assertThat(report).hasContent("earlier");
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing", "Cut.class", "text.jar", "Broken.java"})
  void besideABadInputTheRestIsReported(String input) throws IOException {
    makeBadInputs();

    Outcome outcome = project.racelint("check", input, "classes").expect(2);

    assertThat(outcome.out()).contains("shop.Till.count", "1 error in the input");
    assertThat(outcome.err()).contains(input);
  }

  @Test
  void aSkippedMethodIsNamedAndFailsOnlyAStrictCheck() throws IOException {
    Files.write(project.root().resolve("Odd.class"), classThatUnderflowsItsStack());

    assertThat(project.racelint("check", "Odd.class").expect(0).out())
        .contains("warning: skipped Odd.bump", "in the code that could be analyzed");
    assertThat(project.racelint("check", "Odd.class", "--strict").expect(2).err())
        .contains("--strict");
  }

  @Test
  void theReportNeverReplacesAnInput() {
    Path source = project.write("Till.java", Project.racy("Till"));

    assertThat(project.racelint("check", "Till.java", "-o", "./Till.java").expect(2).err())
        .contains("is an input");
    assertThat(project.racelint("check", "-o", ".").expect(2).err()).contains("is a folder");
    assertThat(source).hasContent(Project.racy("Till"));
  }

  @Test
  void aWarningIsShownAndDoesNotFail() {
    project.write("src/shop/Till.java", Project.racy("Till"));
    project.write("lenient.toml", "[rules]\ndata-race = \"warning\"\n");

    assertThat(project.racelint("check", "--config", "lenient.toml").expect(0).out())
        .startsWith("warning[data-race]");
  }

  @Test
  void afterABaselineOnlyNewFindingsCount() {
    project.write("src/shop/Till.java", Project.racy("Till"));
    assertThat(project.racelint("baseline").expect(0).out()).startsWith("Wrote 1 finding to ");
    assertThat(project.racyFields()).isEmpty();
    assertThat(project.racyFields("--no-baseline")).containsExactly("shop.Till.count");

    project.write("src/shop/Cart.java", Project.racy("Cart"));
    project.write("src/shop/Till.java", Project.safe("Till"));
    assertThat(project.racyFields()).containsExactly("shop.Cart.count");
    assertThat(project.racelint("check").out()).contains("1 baseline entry is stale");
  }

  @Test
  void anIncompleteCheckLeavesTheBaseline() throws IOException {
    project.write("src/shop/Till.java", Project.racy("Till"));
    project.racelint("baseline").expect(0);
    String before = Files.readString(project.root().resolve("racelint-baseline.txt"));
    project.write("src/shop/Till.java", "class {");

    assertThat(project.racelint("baseline").expect(2).err()).contains("left as it was");
    assertThat(project.root().resolve("racelint-baseline.txt")).hasContent(before);
  }

  private void makeBadInputs() throws IOException {
    byte[] whole = Files.readAllBytes(project.compile("Till", Project.racy("Till")));
    Files.write(project.root().resolve("Cut.class"), Arrays.copyOf(whole, 100));
    Files.createDirectory(project.root().resolve("empty"));
    project.write("text.jar", "not a zip");
    project.write("Broken.java", "class Broken { int x = ; }");
  }

  private static byte[] classThatUnderflowsItsStack() {
    ClassWriter type = new ClassWriter(0);
    type.visit(Opcodes.V1_8, Opcodes.ACC_PUBLIC, "Odd", null, "java/lang/Object", null);
    type.visitField(Opcodes.ACC_STATIC, "count", "I", null, null);
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_SYNCHRONIZED;
    MethodVisitor method = type.visitMethod(access, "bump", "()V", null, null);
    method.visitFieldInsn(Opcodes.GETSTATIC, "Odd", "count", "I");
    method.visitInsn(Opcodes.IADD);
    method.visitFieldInsn(Opcodes.PUTSTATIC, "Odd", "count", "I");
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(2, 0);
    return type.toByteArray();
  }
}
