package dev.racelint.lsp.show;

import dev.racelint.api.Rule;
import dev.racelint.workspace.io.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

/** Writes the bundled rule pages to files, so that a diagnostic's link opens without a network. */
public final class RulePages {
  private final Path cache;
  private final Map<Rule, Path> written = new EnumMap<>(Rule.class);

  public RulePages(Path cache) {
    this.cache = cache;
  }

  /** Empty if neither the cache nor the temporary folder can be written. */
  public synchronized Optional<String> uri(Rule rule) {
    Path page = written.get(rule);
    try {
      if (page == null || !Files.exists(page)) {
        page = write(rule);
        written.put(rule, page);
      }
      return Optional.of(page.toUri().toString());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private Path write(Rule rule) throws IOException {
    try {
      return write(rule, cache.toAbsolutePath().resolve("rules"));
    } catch (IOException e) {
      Path folder = Files.createTempDirectory("racelint-rules");
      folder.toFile().deleteOnExit();
      Path page = write(rule, folder);
      page.toFile().deleteOnExit();
      return page;
    }
  }

  private static Path write(Rule rule, Path folder) throws IOException {
    Path page = folder.resolve(rule.id() + ".md");
    AtomicFile.writeDisposable(page, rule.page().getBytes(StandardCharsets.UTF_8));
    return page;
  }
}
