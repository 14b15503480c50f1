package dev.racelint.lsp.check;

import dev.racelint.api.Confidence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user set in the editor. Paths are relative to each workspace folder.
 *
 * @param minConfidence null to follow the project's settings
 * @param resolveWithBuildTool true only if the user opted in and trusts the workspace
 * @param observed a file of races seen at run time
 */
public record EditorSettings(
    @Nullable Confidence minConfidence,
    List<String> classpath,
    boolean resolveWithBuildTool,
    @Nullable String observed) {
  public EditorSettings {
    classpath = List.copyOf(classpath);
  }

  public static EditorSettings defaults() {
    return new EditorSettings(null, List.of(), false, null);
  }
}
