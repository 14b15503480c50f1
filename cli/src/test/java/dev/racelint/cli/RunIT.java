package dev.racelint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.racelint.fixtures.Tools.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses {@code racelint run} from the packaged folder, with real JVMs. */
class RunIT {
  private static final Path RACELINT = Path.of("target/racelint/bin/racelint").toAbsolutePath();
  private static final String JAVA = System.getProperty("java.home") + "/bin/java";

  /** The analysis sees the race on count, but not the thread that reflection starts. */
  private static final String TILL =
      """
      package shop;

      public class Till {
        private int count;
        private int hidden;

        void add() {
          count++;
        }

        void sneak() {
          hidden++;
        }

        public static void main(String[] args) throws Exception {
          Till shared = new Till();
          if (args.length == 0) {
            new Thread(shared::add).start();
            shared.add();
            Object thread = Class.forName("java.lang.Thread").getConstructor(Runnable.class)
                .newInstance((Runnable) shared::sneak);
            thread.getClass().getMethod("start").invoke(thread);
            shared.sneak();
            Thread.class.cast(thread).join();
          }
          System.out.println("sold");
          if (args.length > 0) {
            System.exit(5);
          }
        }
      }
      """;

  private Project project;

  @BeforeEach
  void compile(@TempDir Path folder) {
    project = Project.in(folder);
    project.compile("Till", TILL);
  }

  private Outcome run(String options, String... command) {
    return project.run(
        Stream.of(Stream.of(RACELINT, "run"), Stream.of(options.split(" ", -1)), Stream.of(command))
            .flatMap(words -> words)
            .toArray());
  }

  private Outcome runTill(String options) {
    return run(options, JAVA, "-XX:TieredStopAtLevel=1", "-cp", "classes", "shop.Till");
  }

  @Test
  void showsRacesInTheirSourcesAndConfirmsACheck() throws IOException {
    Outcome outcome = runTill("--observations seen.jsonl --").expect(66);

    assertThat(outcome.out())
        .startsWith("sold\n")
        .contains("src/shop/Till.java:8:5", "count++;", "started at Till.java:18", "2 confirmed");
    for (String format : List.of("json", "sarif")) {
      project.racelint("run", "--from", "seen.jsonl", "--format", format, "-o", format).expect(66);
    }
    for (String file : List.of("seen.jsonl", "json", "sarif")) {
      Outcome check = project.racelint("check", "src", "--format=json", "--observed", file);
      JsonNode findings = new ObjectMapper().readTree(check.expect(1).out()).path("findings");
      assertThat(findings.findValuesAsText("field"))
          .containsExactly("shop.Till.count", "shop.Till.hidden");
      assertThat(findings.findValuesAsText("confidence")).containsOnly("confirmed");
    }
  }

  @Test
  void watchesWhatACheckReportedAndKeepsSarifApartFromTheProgramsOutput() throws IOException {
    project.compile("Till", Project.racy("Till"));
    project.racelint("check", "src", "--format=sarif", "-o", "found.sarif").expect(1);
    project.compile("Till", TILL);

    Outcome outcome = runTill("--only found.sarif --format sarif").expect(66);

    JsonNode results = new ObjectMapper().readTree(outcome.out()).at("/runs/0/results");
    assertThat(results.findValuesAsText("field")).containsExactly("shop.Till.count");
    assertThat(outcome.err()).contains("sold\n");
  }

  @Test
  void watchesTheJvmsOfAScriptAndKeepsItsStatus() {
    Outcome outcome = run("--", "sh", "-c", "\"$0\" -cp classes shop.Till calm", JAVA);

    assertThat(outcome.expect(5).out()).contains("No races found.", "Analyzed 1 class");
  }

  @Test
  void neverCallsAnUnwatchedRunClean() {
    assertThat(run("--", "true").expect(2).err()).contains("no JVM ran with the agent");
    assertThat(runTill("--include shpo --").expect(2).err()).contains("no class was watched");
  }

  @Test
  void refusesBadUsage() {
    assertThat(project.racelint("run").expect(2).err()).contains("give the command");
    assertThat(project.racelint("run", "--", "./absent").expect(2).err())
        .contains("cannot run ./absent");
    assertThat(
            project.racelint("run", "--observations", "src/shop/Till.java", JAVA).expect(2).err())
        .contains("Till.java: is neither an observations file");
    assertThat(project.root().resolve("src/shop/Till.java")).hasContent(TILL);
  }
}
