package dev.racelint.workspace.project;

import dev.racelint.workspace.CheckProgress;
import dev.racelint.workspace.classes.Archive;
import dev.racelint.workspace.io.FilePaths;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Asks Maven or Gradle for the class path. This runs the project's build logic. */
final class BuildTool {
  private static final Duration TIME_LIMIT = Duration.ofMinutes(5);
  private static final String INIT_SCRIPT =
      """
      allprojects { p ->
        p.tasks.create('racelintClassPath').doLast {
          def path = p.configurations.findByName('compileClasspath')
          path?.incoming?.artifactView { it.lenient(true) }?.files?.each { println it }
        }
      }
      """;

  private BuildTool() {}

  /** The jars of all modules of the build in a folder. */
  static List<Path> classPath(Path root, boolean maven, CheckProgress progress) throws IOException {
    Path output = Files.createTempFile("racelint", ".txt");
    Path script = Files.createTempFile("racelint", ".gradle");
    try {
      Files.writeString(script, INIT_SCRIPT);
      List<String> command =
          maven
              ? List.of(
                  executable(root, "mvn", ".cmd"),
                  "--batch-mode",
                  "--fail-at-end",
                  "dependency:build-classpath",
                  "-DincludeScope=compile")
              : List.of(
                  executable(root, "gradle", ".bat"),
                  "--quiet",
                  "--init-script",
                  script.toString(),
                  "racelintClassPath");
      Process process =
          new ProcessBuilder(command)
              .directory(root.toFile())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      process.getOutputStream().close();
      int status = await(process, progress);
      List<String> lines =
          new String(Files.readAllBytes(output), Charset.defaultCharset()).lines().toList();
      List<Path> jars = jarsIn(lines, root);
      if (status != 0 && jars.isEmpty()) {
        String cause =
            lines.stream()
                .filter(line -> line.contains("ERROR") || line.startsWith("> "))
                .findFirst()
                .map(line -> ": " + line)
                .orElse("");
        throw new IOException(command.get(0) + " exited with status " + status + cause);
      }
      return jars;
    } finally {
      Files.deleteIfExists(output);
      Files.deleteIfExists(script);
    }
  }

  private static List<Path> jarsIn(List<String> lines, Path root) {
    return lines.stream()
        .flatMap(line -> Arrays.stream(line.strip().split(File.pathSeparator, -1)))
        .filter(Archive::isArchiveName)
        .flatMap(name -> FilePaths.resolve(root, name).stream())
        .filter(Files::isRegularFile)
        .distinct()
        .toList();
  }

  private static int await(Process process, CheckProgress progress) throws IOException {
    long deadline = System.nanoTime() + TIME_LIMIT.toNanos();
    try {
      while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
        if (progress.isCancelled()) {
          throw new CancellationException();
        }
        if (System.nanoTime() - deadline > 0) {
          throw new IOException("no answer within " + TIME_LIMIT.toMinutes() + " minutes");
        }
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
  }

  /** The project's wrapper script if it has one, else the installed tool. */
  private static String executable(Path root, String tool, String windowsSuffix) {
    String suffix = File.separatorChar == '\\' ? windowsSuffix : "";
    Path wrapper = root.resolve(tool + "w" + suffix);
    return Files.isExecutable(wrapper) ? wrapper.toString() : tool + suffix;
  }
}
