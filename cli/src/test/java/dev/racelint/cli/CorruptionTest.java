package dev.racelint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.fixtures.Tools.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Seeded damage to every kind of file that the command reads. -Drounds=N tries more. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CorruptionTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 60);

  private Project project;

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    project = Project.in(folder);
    project.compile("Till", Project.racy("Till"));
  }

  @Test
  void classFiles() throws IOException {
    String rich = Resources.text("Rehearsed.java.txt").replace("package sample", "package shop");

    survives(project.compile("Rehearsed", rich), "classes");
  }

  @Test
  void jars() throws IOException {
    Path jar = project.root().resolve("shop.jar");
    String classes = project.root().resolve("classes").toString();
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(System.out, System.err, "cf", jar.toString(), "-C", classes, ".");

    survives(jar, "shop.jar");
  }

  @Test
  void settings() throws IOException {
    Path settings =
        project.write(
            "racelint.toml",
            """
            version = 1
            exclude = ["**/generated/**", "src/{a,b}/*.java"]
            min-confidence = "low"
            entry-points = ["shop.Till#add"]

            [rules]
            busy-wait = "warning"

            [types]
            "shop.Cache" = "thread-safe"

            [methods]
            "shop.Mutex#enter" = "lock this"
            """);

    survives(settings, "classes");
  }

  @Test
  void baselines() throws IOException {
    project.compile("Cart", Project.racy("Cart"));
    project.racelint("baseline", "classes", "--project-root=.").expect(0);

    survives(project.root().resolve("racelint-baseline.txt"), "classes");
  }

  private void survives(Path file, String input) throws IOException {
    String[] check = {"check", input, "--no-cache", "--project-root=.", "--format=json"};
    assertThat(project.racelint(check).err()).as("undamaged").doesNotContain("error: ");
    byte[] original = Files.readAllBytes(file);
    int refusals = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      Files.write(file, damage(original, new Random(seed * 7919L)));

      Outcome outcome = project.racelint(check);

      assertThat(outcome.err()).as("seed %d", seed).doesNotContain("internal error", "\tat ");
      if (outcome.status() == 2) {
        refusals++;
        assertThat(outcome.err()).as("seed %d", seed).contains(file.getFileName().toString());
      }
    }
    assertThat(refusals).as("damage that was noticed").isPositive();
  }

  private static byte[] damage(byte[] original, Random random) {
    byte[] bytes = original.clone();
    int at = random.nextInt(bytes.length);
    int length = Math.min(1 + random.nextInt(16), bytes.length - at);
    switch (random.nextInt(5)) {
      case 0 -> bytes = Arrays.copyOf(bytes, at);
      case 1 -> Arrays.fill(bytes, at, at + length, (byte) (random.nextBoolean() ? 0 : -1));
      case 2 -> System.arraycopy(original, random.nextInt(at + 1), bytes, at, length);
      case 3 -> bytes[at] = (byte) random.nextInt();
      default -> bytes[at] = (byte) (bytes[at] ^ (1 << random.nextInt(8)));
    }
    return bytes;
  }
}
