package dev.racelint.vscode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Runs the extension's npm scripts, so that {@code mvn verify} tests everything. */
class ExtensionIT {
  private static final String NPM = File.separatorChar == '\\' ? "npm.cmd" : "npm";

  @BeforeAll
  static void installPackages() throws Exception {
    require(succeeds(NPM, "--version"), "npm is not installed");
    Path lock = Path.of("package-lock.json");
    Path installed = Path.of("node_modules", ".installed-lock");
    if (!Files.exists(installed) || Files.mismatch(lock, installed) != -1) {
      npm("ci");
      Files.copy(lock, installed);
    }
  }

  @Test
  void passesPrettierTscAndEslint() throws Exception {
    npm("run", "lint");
  }

  @Test
  void passesItsUnitTests() throws Exception {
    npm("test");
  }

  @Test
  void worksInVsCode() throws Exception {
    require(
        succeeds("bash", "scripts/install-code-server.sh", "--check"),
        "code-server is not installed: run vscode-client/scripts/install-code-server.sh");
    require(succeeds("chromium", "--version"), "chromium is not installed");
    npm("run", "test:e2e");
  }

  private static void require(boolean present, String reason) {
    if ("true".equals(System.getenv("CI"))) {
      assertThat(present).as(reason).isTrue();
    }
    assumeTrue(present, reason);
  }

  private static boolean succeeds(String... command) throws InterruptedException {
    try {
      return new ProcessBuilder(command).start().waitFor() == 0;
    } catch (IOException e) {
      return false;
    }
  }

  private static void npm(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(NPM));
    command.addAll(List.of(arguments));
    Path log = Path.of("target", String.join("-", command).replace(':', '-') + ".log");
    Process npm =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    if (!npm.waitFor(15, TimeUnit.MINUTES)) {
      npm.descendants().forEach(ProcessHandle::destroy);
      npm.destroy();
    }
    assertThat(npm.waitFor()).as("%s%n%s", command, Files.readString(log)).isZero();
  }
}
