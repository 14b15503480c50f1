package dev.racelint.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A second real client: headless Neovim. */
class NeovimTest {
  @TempDir Path temp;

  @Test
  void showsTheRaceAHoverAndAFixThatClearsIt() throws Exception {
    assumeTrue(hasNeovim() || "true".equals(System.getenv("CI")), "nvim is not installed");
    Path project = Files.createDirectory(temp.resolve("my project"));
    Files.writeString(project.resolve("Main.java"), ProtocolFixture.MAIN);
    Files.writeString(
        project.resolve("Counter.java"),
        ProtocolFixture.COUNTER
            .replace("return count", "/* 😀 */ return count")
            .replace("\n", "\r\n"));
    Path script = Path.of(getClass().getResource("/neovim-session.lua").toURI());
    Path log = temp.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(
                "nvim", "--headless", "--clean", "-n", "Counter.java", "-S", script.toString())
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    String command = new Gson().toJson(ServerProcess.command(LanguageServerMain.class));
    builder.environment().put("SERVER_COMMAND", command);
    builder.environment().put("XDG_CACHE_HOME", temp.toString());
    builder.environment().put("XDG_STATE_HOME", temp.toString());
    Process neovim = builder.start();
    try {
      neovim.getOutputStream().close();
      assertThat(neovim.waitFor(3L * Editor.PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
    } finally {
      neovim.destroyForcibly();
    }
    assertThat(Files.readAllLines(log))
        .containsSubsequence(
            "underlined: count on line 9 (data-race)",
            "hover: **racelint:** `Counter.count` is used by",
            "fix: Synchronize on 'this'",
            "cleared by:   synchronized int get() {",
            "server exit code: 0");
  }

  private static boolean hasNeovim() throws InterruptedException {
    try {
      return new ProcessBuilder("nvim", "--version").start().waitFor() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
