package dev.racelint.sarif;

import com.contrastsecurity.sarif.ArtifactContent;
import com.contrastsecurity.sarif.ArtifactLocation;
import com.contrastsecurity.sarif.Location;
import com.contrastsecurity.sarif.LogicalLocation;
import com.contrastsecurity.sarif.PhysicalLocation;
import com.contrastsecurity.sarif.Region;
import dev.racelint.api.CodeLocation;
import dev.racelint.workspace.Place;
import dev.racelint.workspace.source.SourceRange;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Set;

/** Turns places into SARIF locations. */
final class Locations {
  private static final int LONGEST_SNIPPET = 500;

  private final RepositoryPaths paths;

  Locations(RepositoryPaths paths) {
    this.paths = paths;
  }

  Location of(Place place) {
    SourceRange range = place.range();
    // GitHub rejects a location without a line, so a class without debug information gets line 1.
    Region region =
        range == null
            ? new Region().withStartLine(Math.max(1, place.code().line()))
            : region(range);
    if (range != null && range.endOffset() - range.startOffset() <= LONGEST_SNIPPET) {
      region.setSnippet(new ArtifactContent().withText(range.text()));
    }
    ArtifactLocation artifact =
        range == null || range.file().entry() != null
            ? new ArtifactLocation().withUri(encode(place.path()))
            : artifact(range.file().path());
    return new Location()
        .withPhysicalLocation(
            new PhysicalLocation().withArtifactLocation(artifact).withRegion(region));
  }

  Location withMethod(Place place) {
    CodeLocation code = place.code();
    LogicalLocation method =
        new LogicalLocation()
            .withFullyQualifiedName(code.className() + "." + code.methodName())
            .withKind("function");
    return of(place).withLogicalLocations(Set.of(method));
  }

  ArtifactLocation artifact(Path file) {
    return file.startsWith(paths.root())
        ? new ArtifactLocation().withUri(encode(paths.of(file))).withUriBaseId("%SRCROOT%")
        : new ArtifactLocation().withUri(file.toUri().toASCIIString());
  }

  static Region region(SourceRange range) {
    return new Region()
        .withStartLine(range.startLine())
        .withStartColumn(range.startColumn())
        .withEndLine(range.endLine())
        .withEndColumn(range.endColumn());
  }

  /** Unlike {@code URI}, this neither normalizes accents nor reads a colon as a scheme's end. */
  private static String encode(String path) {
    StringBuilder uri = new StringBuilder();
    for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
      if (b > 0 && (Character.isLetterOrDigit(b) || "/-._~".indexOf(b) >= 0)) {
        uri.append((char) b);
      } else {
        uri.append('%').append(HexFormat.of().withUpperCase().toHexDigits(b));
      }
    }
    return uri.toString();
  }
}
