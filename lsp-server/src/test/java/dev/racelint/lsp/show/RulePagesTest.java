package dev.racelint.lsp.show;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Rule;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RulePagesTest {
  @TempDir Path cache;

  @Test
  void writesAPageAgainAfterTheCacheWasCleared() throws IOException {
    RulePages pages = new RulePages(cache);
    Files.delete(page(pages));
    assertThat(page(pages)).startsWith(cache).hasContent(Rule.BUSY_WAIT.page());
  }

  @Test
  void doesWithoutACacheThatCannotBeWritten() throws IOException {
    RulePages pages = new RulePages(Files.createFile(cache.resolve("no folder")));
    assertThat(page(pages)).hasContent(Rule.BUSY_WAIT.page());
  }

  private static Path page(RulePages pages) {
    return Path.of(URI.create(pages.uri(Rule.BUSY_WAIT).orElseThrow()));
  }
}
