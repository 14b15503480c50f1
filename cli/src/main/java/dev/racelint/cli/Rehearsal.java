package dev.racelint.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.spi.ToolProvider;

/**
 * Walks the common paths of {@code check} once. The launcher notes which classes that loads, and
 * puts them in the class-data archive.
 */
public final class Rehearsal {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>sample</groupId>
        <artifactId>sample</artifactId>
        <version>1</version>
      </project>
      """;

  private static final String SETTINGS =
      """
      exclude = ["**/generated/**"]

      [rules]
      busy-wait = "warning"
      """;

  private Rehearsal() {}

  /** Takes an empty folder to work in. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]).toAbsolutePath();
    Path project = folder.resolve("project");
    Path source =
        Files.createDirectories(project.resolve("src/main/java/sample")).resolve("Rehearsed.java");
    Files.writeString(source, Resources.text("Rehearsed.java.txt"));
    Files.writeString(project.resolve("pom.xml"), POM);
    Files.writeString(project.resolve("racelint.toml"), SETTINGS);
    String classes = folder.resolve("classes").toString();
    String jar = folder.resolve("sample.jar").toString();
    tool("javac", "-g", "-d", classes, source.toString());
    tool("jar", "cf", jar, "-C", classes, ".");

    OutputStream nowhere = OutputStream.nullOutputStream();
    Map<String, String> environment =
        Map.of("RACELINT_CACHE_DIR", folder.resolve("cache").toString());
    Console console = Console.of(nowhere, System.err, environment, project);
    String root = "--project-root=" + project;
    Main.run(console, "check", root, jar, "--no-cache", "--format=sarif", "--output=report");
    Main.run(console, "check", root, classes, "--format=json");
    Main.run(console, "check", root, "--format=sarif");
    Main.run(console, "check", root, source.toString());
    Main.run(console, "baseline", root);
    Main.run(console, "check", root);
    Main.main(new String[] {"--version"});
  }

  private static void tool(String name, String... args) {
    ToolProvider.findFirst(name).ifPresent(tool -> tool.run(System.out, System.err, args));
  }
}
