package dev.racelint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.fixtures.Tools;
import dev.racelint.fixtures.Tools.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's launcher, with a stand-in for Maven that counts its runs. */
class LauncherTest {
  private static final String MAVEN =
      """
      #!/bin/sh
      echo chatter
      echo run >>builds.log
      [ ! -f broken ] || exit 1
      [ ! -f slow ] || sleep 1
      mkdir -p cli/target/racelint/bin
      printf '#!/bin/sh\\nprintf "<%%s>" "$PWD" "$@"\\n' >cli/target/racelint/bin/racelint
      chmod +x cli/target/racelint/bin/racelint
      """;

  private Path elsewhere;
  private Project checkout;
  private Path launcher;
  private Path source;

  @BeforeEach
  void makeCheckout(@TempDir Path folder) throws IOException {
    Tools.require("sh");
    elsewhere = folder.toRealPath();
    checkout = Project.in(folder);
    launcher = checkout.script("racelint", Files.readString(Tools.CHECKOUT.resolve("racelint")));
    checkout.script("tools/mvn", MAVEN);
    for (String module : List.of(".", "analysis", "workspace", "sarif", "lsp-server", "agent")) {
      checkout.write(module + "/pom.xml", "");
    }
    Stream.of("cli/pom.xml", "cli/src/dist/a", "cli/src/assembly/a", "docs/rules/a")
        .forEach(name -> checkout.write(name, ""));
    source = checkout.write("analysis/src/main/java/A.java", "");
  }

  @Test
  void buildsOnceAndWorksThroughLinksFromAnyFolder() throws IOException {
    Files.createSymbolicLink(elsewhere.resolve("near"), elsewhere.relativize(launcher));
    Path link = Files.createSymbolicLink(elsewhere.resolve("far"), elsewhere.resolve("near"));

    Outcome first = launch(link, "a b", "*", "").expect(0);
    Outcome second = launch(link).expect(0);

    assertThat(first.out()).isEqualTo("<" + elsewhere + "><a b><*><>");
    assertThat(first.err()).contains("building", "chatter");
    assertThat(second.err()).isEmpty();
    assertThat(builds()).isOne();
  }

  @Test
  void aChangedOrDeletedSourceRebuildsAndATestDoesNot() throws IOException {
    launch(launcher).expect(0);
    age();
    checkout.write("analysis/src/test/java/ATest.java", "");
    launch(launcher).expect(0);
    assertThat(builds()).isOne();

    Files.writeString(source, "changed");
    launch(launcher).expect(0);
    assertThat(builds()).isEqualTo(2);

    age();
    Files.delete(source);
    launch(launcher).expect(0);
    assertThat(builds()).isEqualTo(3);
    assertThat(checkout.root().resolve("target/launcher").toFile().list())
        .filteredOn(name -> name.startsWith("build."))
        .hasSize(2);
  }

  @Test
  void aFailedBuildExitsWith2AndIsTriedAgain() throws IOException {
    Path broken = checkout.write("broken", "");
    assertThat(launch(launcher).expect(2).err()).contains("the build failed");

    Files.delete(broken);
    assertThat(launch(launcher).expect(0).err()).doesNotContain("waiting");
  }

  @Test
  void twoLaunchesAtOnceShareOneBuild() throws IOException {
    checkout.write("slow", "");

    CompletableFuture<Outcome> other = CompletableFuture.supplyAsync(() -> launch(launcher));
    launch(launcher).expect(0);
    other.join().expect(0);

    assertThat(builds()).isOne();
  }

  @Test
  void theLockOfAKilledBuildIsBroken() throws IOException {
    Path folder = Files.createDirectories(checkout.root().resolve("target/launcher"));
    String ended = checkout.run("sh", "-c", "echo $$").out().strip();
    Files.createSymbolicLink(folder.resolve("lock"), Path.of(ended));

    launch(launcher).expect(0);

    assertThat(builds()).isOne();
  }

  @Test
  void shellcheckAcceptsBothLaunchers() {
    Tools.require("shellcheck");

    Tools.run(Tools.CHECKOUT, Map.of(), "shellcheck", "racelint", "cli/src/dist/bin/racelint")
        .expect(0);
  }

  /** Moves everything into the past, so that the test does not depend on the clock's steps. */
  private void age() throws IOException {
    try (Stream<Path> files = Files.walk(checkout.root())) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
      }
    }
  }

  private Outcome launch(Object... command) {
    String path = checkout.root().resolve("tools") + ":" + System.getenv("PATH");
    return Tools.run(elsewhere, Map.of("PATH", path), command);
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.root().resolve("builds.log")).size();
  }
}
