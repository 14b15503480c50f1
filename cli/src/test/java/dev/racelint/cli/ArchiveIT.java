package dev.racelint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.fixtures.Tools;
import dev.racelint.fixtures.Tools.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive far from the checkout, and uses it as real processes. */
class ArchiveIT {
  private static final String NAME = "racelint-" + System.getProperty("racelint.version");
  private static final Path BUILT = Path.of("target").toAbsolutePath();

  private static Path sharedHome;
  private Path home;
  private Path racelint;
  private Project project;

  @BeforeAll
  static void unpackOnce(@TempDir Path folder) throws IOException {
    sharedHome = unpack(folder.resolve("my tools"));
    Files.createSymbolicLink(sharedHome.resolveSibling("link"), sharedHome.resolve("bin/racelint"));
  }

  private static Path unpack(Path folder) throws IOException {
    Tools.require("tar");
    Path destination = Files.createDirectory(folder).toRealPath();
    Tools.run(destination, Map.of(), "tar", "-xzf", BUILT.resolve(NAME + ".tar.gz")).expect(0);
    return destination.resolve(NAME);
  }

  @BeforeEach
  void makeProject(@TempDir Path folder) {
    home = sharedHome;
    racelint = home.resolveSibling("link");
    project = Project.in(folder);
    project.write("src/shop/Till.java", Project.racy("Till"));
  }

  @Test
  void bothArchivesHoldTheLaunchersAndTheCompletion() throws IOException {
    assertThat(home.resolve("completion/racelint.bash")).content().contains("--staged");
    assertThat(home.resolve("bin/racelint.cmd")).content().startsWith("@echo off\r\n");
    try (ZipFile zip = new ZipFile(BUILT.resolve(NAME + ".zip").toFile())) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains(NAME + "/bin/racelint.cmd", NAME + "/lib/racelint.jar", NAME + "/LICENSE");
    }
    assertThat(project.run(racelint, "--version").out()).isEqualTo(NAME.replace("t-", "t ") + "\n");
  }

  @Test
  void checksAProjectWithNoClassFromTheCheckout() {
    Outcome outcome = check(Map.of("RACELINT_JAVA_OPTS", "-Xlog:class+load:file=../loaded"));

    assertThat(outcome.expect(1).out()).contains("shop.Till.count");
    assertThat(project.root().resolve("../loaded"))
        .content()
        .contains("my%20tools/" + NAME + "/lib/racelint.jar")
        .doesNotContain(Tools.CHECKOUT + "/", "/.m2/");
  }

  @Test
  void theClassDataArchiveIsMadeOnceAndCoversTheCompilerTheAnalysisAndSarif() throws IOException {
    // JDK 17 archives no classes from a path with a space in it.
    home = unpack(project.root().resolveSibling("tools"));
    racelint = home.resolve("bin/racelint");
    assertThat(check(Map.of("RACELINT_CDS", "on")).expect(1).err()).contains("faster start");

    Outcome second =
        check(
            Map.of("RACELINT_CDS", "on", "RACELINT_JAVA_OPTS", "-Xlog:class+load:file=../loaded"),
            "--format=sarif",
            "--no-cache");

    assertThat(second.expect(1).err()).doesNotContain("faster start");
    assertThat(project.root().resolve("../loaded"))
        .content()
        .contains(
            "com.sun.tools.javac.jvm.Gen source: shared objects file",
            "dev.racelint.api.Finding source: shared objects file",
            "com.contrastsecurity.sarif.Result source: shared objects file");
    try (Stream<Path> logs = Files.find(home, 4, (file, attributes) -> file.endsWith("log"))) {
      assertThat(logs.findFirst().orElseThrow()).content().doesNotContain("error: ");
    }
  }

  @Test
  void accentedPathsWorkInTheCLocale() {
    String script =
        "name=$(printf 'caf\\303\\251'); mv src \"$name\"; LC_ALL=C \"$0\" check \"$name\"";

    assertThat(project.run("sh", "-c", script, racelint).expect(1).out()).contains("café/shop/");
  }

  @Test
  void tooLittleMemoryExitsWith2AndSaysHowToGiveMore() {
    project.write("src/Big.java", "class Big { int[] a = {" + "1,".repeat(2_000_000) + "}; }");

    Outcome outcome = check(Map.of("RACELINT_JAVA_OPTS", "-XX:+UseSerialGC -Xmx24m"));

    assertThat(outcome.expect(2).err())
        .contains("out of memory", "RACELINT_JAVA_OPTS=-Xmx")
        .doesNotContain("\tat ");
  }

  @Test
  void aWrongJavaHomeOrOptionIsNotMistakenForARace() {
    assertThat(check(Map.of("JAVA_HOME", "/nowhere")).expect(2).err()).contains("JAVA_HOME");
    assertThat(check(Map.of("RACELINT_JAVA_OPTS", "-Xmx4gb")).expect(2).err()).contains("-Xmx4gb");
  }

  @Test
  void theFirstClassLoadsOnJava8ToSayThatItIsTooOld() throws IOException {
    try (ZipFile jar = new ZipFile(home.resolve("lib/racelint.jar").toFile())) {
      byte[] start =
          jar.getInputStream(jar.getEntry("dev/racelint/cli/Start.class")).readAllBytes();
      assertThat(start[7]).as("the class file version").isEqualTo((byte) 52);
    }
  }

  @Test
  void theHookBlocksARaceAndPassesItsRepair() {
    project.gitInit();
    project.write("src/shop/Till.java", Project.safe("Till"));
    project.commitAll();
    project.run(racelint, "hook", "install").expect(0);

    // With -a, git hands the hook an index of its own.
    project.write("src/shop/Till.java", Project.racy("Till"));
    assertThat(project.run("git", "commit", "-am", "Race").expect(1).err())
        .contains("shop.Till.count");
    project.write("src/shop/Till.java", "// Repaired.\n" + Project.safe("Till"));
    project.run("git", "commit", "-am", "Repair").expect(0);
  }

  @Test
  void theDocumentedApiExampleCompilesAndFindsTheRace() throws IOException {
    project.compile("Till", Project.racy("Till"));
    Path example = project.write("ListRaces.java", Manual.example("api.md", "java"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");

    Outcome outcome =
        project.run(java, "-cp", home.resolve("lib/racelint.jar"), example, "classes");

    assertThat(outcome.expect(0).out()).startsWith("data-race shop.Till.count at line 7: ");
  }

  private Outcome check(Map<String, String> variables, String... options) {
    Map<String, String> all = new HashMap<>();
    all.put("RACELINT_CACHE_DIR", project.cache().toString());
    all.put("RACELINT_CDS", "off");
    all.putAll(variables);
    return Tools.run(
        project.root(),
        all,
        Stream.concat(Stream.of(racelint, "check"), Stream.of(options)).toArray());
  }
}
