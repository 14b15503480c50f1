package dev.racelint.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.testing.Program;
import dev.racelint.testing.Testdata;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the call graph and points-to sets against an independent analysis. */
class WalaCrossCheckTest {
  /**
   * WALA is given next to none of the JDK, so it finds all there is to find only where objects pass
   * through nothing but the program's own code, threads and lambdas.
   */
  private static final String BEYOND_WALA =
      "(?s).*(import java(?!\\.util\\.concurrent\\.locks)|ThreadLocal|ShutdownHook|UncaughtException|finalize\\(|super\\.run).*";

  @Test
  void agreesOnMethodsCallsAndFields(@TempDir Path scratch) throws Exception {
    List<Program> programs =
        Testdata.programs().stream()
            .filter(
                program ->
                    program.source().contains("void main(")
                        && program.source().contains("new Thread"))
            // racelint leaves out the table that a compiler makes for a switch over an enum.
            .filter(program -> !program.source().contains("switch ("))
            // It takes a hand-made lock at its word, and does not look inside.
            .filter(program -> !program.source().contains("synchronized void lock()"))
            .toList();
    WalaFacts wala = new WalaFacts(Testdata.classes().only(programs).all(), scratch);
    OwnFacts own = new OwnFacts();
    SoftAssertions softly = new SoftAssertions();
    int comparedFields = 0;
    for (Program program : programs) {
      Facts theirs = wala.of(program);
      Facts ours = own.of(Testdata.classes().of(program));
      if (program.source().matches(BEYOND_WALA)) {
        softly.assertThat(ours.methods()).as(program.id()).containsAll(theirs.methods());
        softly.assertThat(ours.calls()).as(program.id()).containsAll(theirs.calls());
        softly.assertThat(ours.fields()).as(program.id()).containsAll(theirs.fields());
      } else {
        softly.assertThat(ours.methods()).as(program.id()).hasSameElementsAs(theirs.methods());
        softly.assertThat(ours.calls()).as(program.id()).hasSameElementsAs(theirs.calls());
        softly.assertThat(ours.fields()).as(program.id()).hasSameElementsAs(theirs.fields());
      }
      comparedFields += theirs.fields().size();
    }
    softly.assertAll();
    assertThat(comparedFields).isPositive();
  }
}
