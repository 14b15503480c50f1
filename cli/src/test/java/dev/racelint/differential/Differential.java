package dev.racelint.differential;

import dev.racelint.api.Analyzer;
import dev.racelint.api.ClassFile;
import dev.racelint.api.Confidence;
import dev.racelint.api.Finding;
import dev.racelint.cli.AgentArgument;
import dev.racelint.workspace.observed.Observations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compares the static analysis with the run-time detector on generated programs. */
public final class Differential {
  private static final int BATCH = 250;

  private static final String RUNNER =
      """
      public class Runner {
        public static void main(String[] packages) throws Exception {
          for (String name : packages) {
            Class.forName(name + ".Main").getMethod("main", String[].class).invoke(null, (Object) packages);
          }
        }
      }
      """;

  /** Each names a program and a field. */
  final List<String> disagreements = new ArrayList<>();

  int raceFreePrograms;
  int racesSeen;

  /** Takes the first seed, the number of programs, and a folder in which their sources stay. */
  public static void main(String[] args) throws Exception {
    Differential all = new Differential();
    int first = Integer.parseInt(args[0]);
    int end = first + Integer.parseInt(args[1]);
    for (int seed = first; seed < end; seed += BATCH) {
      all.compare(seed, Math.min(BATCH, end - seed), Path.of(args[2]));
    }
    all.disagreements.forEach(System.out::println);
    System.out.printf(
        "programs=%d race_free=%d racing_fields_seen=%d static_misses=%d static_false_alarms=%d agent_false_alarms=%d%n",
        end - first,
        all.raceFreePrograms,
        all.racesSeen,
        all.count("static miss"),
        all.count("static false alarm"),
        all.count("agent false alarm"));
    System.exit(all.disagreements.isEmpty() ? 0 : 1);
  }

  private long count(String kind) {
    return disagreements.stream().filter(line -> line.startsWith(kind)).count();
  }

  void compare(int firstSeed, int count, Path folder) throws IOException, InterruptedException {
    List<Generator.Program> programs =
        IntStream.range(firstSeed, firstSeed + count).mapToObj(Generator::program).toList();
    Path classes = compile(programs, folder, folder.resolve("classes-" + firstSeed));
    Set<String> seen = run(programs, classes);
    Set<String> found = fields(analyze(classes));
    for (Generator.Program program : programs) {
      raceFreePrograms += program.faulty().isEmpty() ? 1 : 0;
      String prefix = program.packageName() + " ";
      Set<String> named = new TreeSet<>(seen);
      named.addAll(found);
      for (String key : named.stream().filter(key -> key.startsWith(prefix)).toList()) {
        String field = key.substring(prefix.length());
        String subject = key + " " + program.disciplines().getOrDefault(field, "");
        racesSeen += seen.contains(key) ? 1 : 0;
        if (!program.faulty().contains(field)) {
          disagreements.add((seen.contains(key) ? "agent" : "static") + " false alarm: " + subject);
        } else if (!found.contains(key)) {
          disagreements.add("static miss: " + subject);
        }
      }
    }
  }

  private static Path compile(List<Generator.Program> programs, Path sources, Path classes)
      throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-g", "-proc:none", "-cp", classes.toString(), "-d", classes.toString()));
    Files.createDirectories(classes);
    arguments.add(Files.writeString(sources.resolve("Runner.java"), RUNNER).toString());
    for (Generator.Program program : programs) {
      Path file =
          Files.createDirectories(sources.resolve(program.packageName())).resolve("Main.java");
      arguments.add(Files.writeString(file, program.source()).toString());
    }
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new))
        != 0) {
      throw new IllegalStateException("a generated program does not compile");
    }
    return classes;
  }

  private static Set<String> run(List<Generator.Program> programs, Path classes)
      throws IOException, InterruptedException {
    Path observations = classes.resolve("seen.jsonl");
    Files.deleteIfExists(observations);
    String agent =
        new AgentArgument()
            .with("observations", observations.toString())
            .with("print", "none")
            .with("exitcode", "0")
            .word();
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                agent,
                "-cp",
                classes.toString(),
                "Runner"));
    programs.forEach(program -> command.add(program.packageName()));
    Path log = classes.resolve("run.log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      if (!process.waitFor(5, TimeUnit.MINUTES) || process.exitValue() != 0) {
        throw new IllegalStateException("the programs hung or failed: " + Files.readString(log));
      }
    } finally {
      process.destroyForcibly();
    }
    return fields(Observations.read(List.of(observations)).amend(List.of()));
  }

  private static List<Finding> analyze(Path classes) throws IOException {
    List<ClassFile> files = new ArrayList<>();
    try (Stream<Path> all = Files.walk(classes)) {
      for (Path file :
          all.filter(path -> path.getFileName().toString().startsWith("Main")).toList()) {
        files.add(new ClassFile(file.toString(), Files.readAllBytes(file)));
      }
    }
    return new Analyzer().analyze(files).findings();
  }

  /** The package and the field's name, for each finding that is shown by default. */
  private static Set<String> fields(List<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.confidence().isAtLeast(Confidence.MEDIUM))
        .map(
            finding ->
                finding.field().className().replaceFirst("\\..*", " ") + finding.field().name())
        .collect(Collectors.toSet());
  }
}
