package dev.racelint.cli;

import dev.racelint.agent.Premain;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Builds the {@code -javaagent} argument that attaches the run-time detector. */
public final class AgentArgument {
  private final List<String> options = new ArrayList<>();

  public AgentArgument with(String key, String value) {
    options.add(key + "=" + value.replace("%", "%25").replace(",", "%2C").replace(" ", "%20"));
    return this;
  }

  /** The argument as one word of a command. */
  public String word() {
    return "-javaagent:" + jar() + "=" + String.join(",", options);
  }

  /** The argument as part of a line that is split at spaces, such as Surefire's {@code argLine}. */
  public String quoted() {
    return word().matches("[^\\s'\"]*")
        ? word()
        : word().contains("\"") ? "'" + word() + "'" : '"' + word() + '"';
  }

  private static Path jar() {
    try {
      return Path.of(Premain.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
