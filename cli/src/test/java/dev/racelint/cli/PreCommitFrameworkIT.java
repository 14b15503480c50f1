package dev.racelint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.fixtures.Tools;
import dev.racelint.fixtures.Tools.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real pre-commit clones a copy of this checkout, whose launcher builds it from nothing. */
class PreCommitFrameworkIT {
  @TempDir Path folder;

  @Test
  void theDocumentedConfigurationBlocksARaceAndPassesItsRepair() throws IOException {
    Tools.require("pre-commit");
    Tools.require("mvn");
    Tools.require("a git clone of racelint", Files.exists(Tools.CHECKOUT.resolve(".git")));
    Project copy = copyOfCheckout();
    Project project = Project.in(folder.resolve("user"));
    project.gitInit();
    project.write(
        ".pre-commit-config.yaml",
        Manual.example("git.md", "yaml")
            .replace("URL", copy.root().toUri().toString())
            .replace("COMMIT", copy.git("rev-parse", "HEAD").strip()));
    project.write("src/shop/Till.java", Project.racy("Till"));
    project.git("add", "-A");
    run(project, "pre-commit", "install").expect(0);

    assertThat(run(project, "git", "commit", "-m", "Race").expect(1).err())
        .contains("Failed", "shop.Till.count");

    project.write("src/shop/Till.java", Project.safe("Till"));
    assertThat(run(project, "git", "commit", "-am", "Repair").expect(0).err()).contains("Passed");
  }

  private Project copyOfCheckout() throws IOException {
    Project copy = Project.in(folder.resolve("racelint"));
    Outcome listed =
        Tools.run(
            Tools.CHECKOUT,
            Map.of(),
            "git",
            "-c",
            "safe.directory=*",
            "ls-files",
            "-zco",
            "--exclude-standard");
    for (String name : listed.expect(0).out().split("\0", -1)) {
      Path file = Tools.CHECKOUT.resolve(name);
      if (Files.isRegularFile(file)) {
        Files.createDirectories(copy.root().resolve(name).getParent());
        Files.copy(file, copy.root().resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
      }
    }
    copy.gitInit();
    copy.commitAll();
    return copy;
  }

  private Outcome run(Project project, Object... command) {
    Map<String, String> variables =
        Map.of(
            "PRE_COMMIT_HOME", folder.resolve("pre-commit").toString(),
            "RACELINT_CACHE_DIR", project.cache().toString(),
            "RACELINT_CDS", "off");
    return Tools.run(project.root(), variables, command);
  }
}
