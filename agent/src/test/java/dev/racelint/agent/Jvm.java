package dev.racelint.agent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a JDK's tools as processes. */
record Jvm(Path home) {
  static final Jvm CURRENT = new Jvm(Path.of(System.getProperty("java.home")));
  static final Path AGENT = Path.of("target", "racelint-agent.jar").toAbsolutePath();

  record Outcome(int status, String out, String err) {
    /** The names of the fields that the printed races are on or in. */
    Set<String> fields() {
      return Pattern.compile("(?m)^racelint: data race on .*?([\\w$]+)$")
          .matcher(err)
          .results()
          .map(match -> match.group(1))
          .collect(Collectors.toCollection(TreeSet::new));
    }
  }

  /** A JDK 25 from JAVA25_HOME or /usr/lib/jvm. Without one the test is skipped, except in CI. */
  static Jvm java25() {
    File[] installed = new File("/usr/lib/jvm").listFiles((folder, name) -> name.contains("-25"));
    Optional<Path> home =
        Stream.concat(
                Stream.ofNullable(System.getenv("JAVA25_HOME")).map(Path::of),
                Stream.ofNullable(installed).flatMap(Stream::of).map(File::toPath))
            .filter(path -> Files.exists(path.resolve("bin/javac")))
            .findFirst();
    assumeTrue(home.isPresent() || "true".equals(System.getenv("CI")), "JDK 25 is not installed");
    return new Jvm(home.orElseThrow());
  }

  static String agent(String options) {
    return "-javaagent:" + AGENT + "=" + options;
  }

  Outcome java(String... arguments) throws IOException, InterruptedException {
    return run("java", List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"), arguments);
  }

  Outcome javac(String... arguments) throws IOException, InterruptedException {
    return run("javac", List.of("-J-XX:TieredStopAtLevel=1"), arguments);
  }

  private Outcome run(String tool, List<String> flags, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(home.resolve("bin").resolve(tool).toString()));
    command.addAll(flags);
    command.addAll(List.of(arguments));
    Path out = Files.createTempFile("racelint", ".out");
    Path err = Files.createTempFile("racelint", ".err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(4, TimeUnit.MINUTES)).as("%s ends", command).isTrue();
      return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroyForcibly();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
