package dev.racelint.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.racelint.cli.report.Format;
import dev.racelint.workspace.observed.Observations;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Puts the raw observations in a run's report, with their whole stacks, for {@code --observed}. */
final class EmbeddedObservations {
  private EmbeddedObservations() {}

  static byte[] add(byte[] report, Format format, Observations seen) {
    if (format != Format.JSON && format != Format.SARIF) {
      return report;
    }
    try {
      ObjectMapper json = new ObjectMapper();
      ObjectNode tree = (ObjectNode) json.readTree(report);
      ObjectNode holder = format == Format.JSON ? tree : tree.withObject("/runs/0/properties");
      holder.putArray("observations").addAll(seen.entries());
      return (tree.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
