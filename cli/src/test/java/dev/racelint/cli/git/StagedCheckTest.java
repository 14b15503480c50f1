package dev.racelint.cli.git;

import static dev.racelint.cli.Project.racy;
import static dev.racelint.cli.Project.safe;
import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.cli.Project;
import dev.racelint.fixtures.Tools.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedCheckTest {
  private static final String TILL = "src/shop/Till.java";
  private static final String CART = "src/shop/Cart.java";

  private Project project;

  @BeforeEach
  void makeRepository(@TempDir Path folder) {
    project = Project.in(folder);
    project.gitInit();
  }

  @Test
  void theFirstCommitIsJudgedAsStagedAndNothingIsTouched() throws IOException {
    stage(TILL, racy("Till"));
    project.write(TILL, "// Repaired, but not staged.\n" + safe("Till"));
    Map<Path, String> before = snapshot();

    assertThat(project.racelint("check", "--staged").expect(1).out()).contains("Till.java:7:5");
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  void racesThatAreUnstagedOrUntrackedDoNotCount() {
    stage(TILL, safe("Till"));
    project.write(TILL, racy("Till"));
    project.write(CART, racy("Cart"));
    project.write("src/shop/Draft.java", "class {");

    assertThat(introduced()).isEmpty();
  }

  @Test
  void aStagedFileCountsThoughItIsGoneFromTheWorkTree() throws IOException {
    stage("src/shop/a #1/Till.java", racy("Till"));
    Files.delete(project.root().resolve("src/shop/a #1/Till.java"));

    assertThat(introduced()).containsExactly("shop.Till.count");
  }

  @Test
  void aFileThatGitWasToldNotToWatchIsReadFromTheIndex() {
    stage(TILL, racy("Till"));
    project.git("update-index", "--assume-unchanged", TILL);
    project.write(TILL, safe("Till"));

    assertThat(introduced()).containsExactly("shop.Till.count");
  }

  @Test
  void anOldRaceIsNotReportedButItsCopyIs() {
    commit(TILL, racy("Till"));
    stage(TILL, "// Moves every line.\n" + racy("Till"));
    stage(CART, racy("Cart"));

    assertThat(introduced()).containsExactly("shop.Cart.count");
    assertThat(project.at("src/shop").racyFields("--staged")).containsExactly("shop.Cart.count");
  }

  @Test
  void aRaceInAFileThatDidNotChangeIsReported() {
    commit(TILL, "package shop; class Till { int count; void add() { count++; } }");
    stage(
        CART,
        """
        package shop;
        public class Cart {
          public static void main(String[] args) {
            Till till = new Till();
            new Thread(till::add).start();
            till.add();
          }
        }
        """);

    assertThat(introduced()).containsExactly("shop.Till.count");
  }

  @Test
  void aClassThatIsRenamedAndMovedKeepsItsOldRace() {
    commit(TILL, racy("Till"));
    project.git("rm", "-q", TILL);
    stage("src/store/Desk.java", racy("Desk").replace("package shop", "package store"));

    assertThat(introduced()).isEmpty();
  }

  @Test
  void aDeletedFileIsGoneEvenIfItStaysInTheWorkTree() {
    commit(TILL, racy("Till"));
    commit(CART, safe("Cart"));
    project.git("rm", "-q", "--cached", TILL);

    assertThat(project.racelint("check", "--staged").expect(0).out()).contains("Analyzed 1 class");

    project.git("rm", "-q", CART);
    project.racelint("check", "--staged").expect(0);
  }

  @Test
  void withoutStagedJavaNothingIsCheckedOrPrinted() {
    commit(TILL, racy("Till"));
    stage("racelint.toml", "not even settings");

    Outcome outcome = project.racelint("check", "--staged").expect(0);

    assertThat(outcome.out() + outcome.err()).isEmpty();
    assertThat(introduced()).isEmpty();
  }

  @Test
  void aWorktreeHasItsOwnIndex() {
    commit(TILL, safe("Till"));
    project.git("worktree", "add", "-q", "../tree");
    Project main = project;
    project = main.at("../tree");
    stage(TILL, racy("Till"));

    assertThat(introduced()).containsExactly("shop.Till.count");
    assertThat(main.racyFields("--staged")).isEmpty();
  }

  @Test
  void aMergeIsNotBlamedForTheOtherBranchsRaces() {
    commit(TILL, safe("Till"));
    project.git("switch", "-q", "-c", "side");
    commit(CART, racy("Cart"));
    project.git("switch", "-q", "main");
    project.git("merge", "-q", "--no-ff", "--no-commit", "side");
    stage(TILL, racy("Till"));

    assertThat(introduced()).containsExactly("shop.Till.count");
  }

  @Test
  void theStagedBaselineApplies() throws IOException {
    stage(TILL, racy("Till"));
    project.racelint("baseline").expect(0);
    project.git("add", "racelint-baseline.txt");
    Files.delete(project.root().resolve("racelint-baseline.txt"));

    assertThat(introduced()).isEmpty();
  }

  @Test
  void onlyTheCommitThatBreaksASourceFails() {
    commit(TILL, safe("Till"));
    stage(CART, "package shop; class Cart { int x = ; }");
    assertThat(project.racelint("check", "--staged").expect(2).err()).contains("Cart.java:1");

    project.commitAll();
    stage(TILL, "// Edited.\n" + safe("Till"));
    assertThat(project.racelint("check", "--staged").expect(0).out())
        .contains("not analyzed, as before this commit", "in the code that could be analyzed");
  }

  @Test
  void badSurroundingsExitWith2() {
    assertThat(project.at("..").racelint("check", "--staged").expect(2).err()).contains("git: ");
    assertThat(project.racelint("check", "--staged", "..").expect(2).err())
        .contains("outside the repository");
  }

  private List<String> introduced() {
    return project.racyFields("--staged");
  }

  private void stage(String name, String text) {
    project.write(name, text);
    project.git("add", "-A");
  }

  private void commit(String name, String text) {
    project.write(name, text);
    project.commitAll();
  }

  /** Every file, git's own included. */
  private Map<Path, String> snapshot() throws IOException {
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(project.root())) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(
            file,
            Files.getLastModifiedTime(file) + " " + Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return files;
  }
}
