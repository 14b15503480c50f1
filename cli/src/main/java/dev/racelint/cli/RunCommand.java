package dev.racelint.cli;

import dev.racelint.cli.report.Format;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.observed.Observations;
import dev.racelint.workspace.observed.RunResults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code racelint run}. */
@Command(
    name = "run",
    description = "Run a program, or its tests, and report the data races that happen.",
    customSynopsis = "racelint run [OPTIONS] -- java ARGS...",
    sortOptions = false,
    footer = {
      "%nExit status: 66 if a race was seen, otherwise the program's own.",
      "%nExamples:",
      "  racelint run -- java -jar app.jar",
      "  racelint run --include com.example -- mvn test",
      "  racelint run --only findings.json --observations seen.jsonl -- java Main"
    })
final class RunCommand implements Callable<Integer> {
  private static final int RACE_SEEN = 66;

  private final Console console;

  @Mixin final ReportOptions report = new ReportOptions();

  @Option(
      names = "--observations",
      paramLabel = "FILE",
      description = "Also save the races for `check --observed` and the editor.")
  @Nullable Path observations;

  @Option(names = "--halt", description = "Stop the program at the first race.")
  boolean halt;

  @Option(
      names = "--include",
      paramLabel = "PACKAGE",
      split = ",",
      description = "Watch only these packages or classes.")
  List<String> includes = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "PACKAGE",
      split = ",",
      description = "Do not watch these packages or classes.")
  List<String> excludes = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "REPORT",
      description = "Watch only the fields in a JSON or SARIF report of `racelint check`.")
  @Nullable Path only;

  @Option(names = "--all-stacks", description = "Record the stack of every access. Slow.")
  boolean allStacks;

  @Option(
      names = "--source-root",
      paramLabel = "DIR",
      description = "A folder or jar with the program's sources. May be repeated.")
  List<Path> sourceRoots = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description = "Run nothing, and report on saved observations. May be repeated.")
  List<Path> saved = new ArrayList<>();

  @Parameters(paramLabel = "COMMAND", description = "java, or a command that starts JVMs.")
  List<String> command = new ArrayList<>();

  RunCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (command.isEmpty() == saved.isEmpty()) {
      throw new CommandFailure(
          command.isEmpty()
              ? "give the command to run, as in `racelint run -- java -jar app.jar`"
              : "--from reports on an earlier run, so it takes no command");
    }
    List<Path> inputs = resolve(Stream.concat(saved.stream(), Stream.ofNullable(only)).toList());
    report.checkOutput(console, inputs);
    for (Path input : Stream.concat(inputs.stream(), resolve(sourceRoots).stream()).toList()) {
      if (!Files.exists(input)) {
        throw new CommandFailure(input + ": no such file or folder");
      }
    }
    if (command.isEmpty()) {
      return report(Observations.read(resolve(saved)), 0);
    }
    checkObservationsFile();
    try (WatchedProgram program = new WatchedProgram(console)) {
      boolean reportTakesOutput = report.output == null && report.format != Format.TEXT;
      int status = program.run(command, agentOptions(), reportTakesOutput);
      if (program.observations().toFile().length() == 0) {
        console.error("no JVM ran with the agent, so nothing was watched");
        return status != 0 ? status : ExitStatus.FAILED;
      }
      if (observations != null) {
        OutputFile.write(console.resolve(observations), Files.readAllBytes(program.observations()));
      }
      return report(Observations.read(List.of(program.observations())), status);
    } catch (IOException e) {
      throw new CommandFailure("cannot run " + command.get(0), e);
    }
  }

  /** Fails before the run if saving the observations would replace another kind of file. */
  private void checkObservationsFile() {
    if (observations != null && console.resolve(observations).toFile().length() > 0) {
      Observations.read(List.of(console.resolve(observations)));
    }
  }

  private AgentArgument agentOptions() {
    AgentArgument argument = new AgentArgument().with("print", "brief").with("exitcode", "0");
    includes.forEach(name -> argument.with("include", name));
    excludes.forEach(name -> argument.with("exclude", name));
    if (only != null) {
      argument.with("only", console.resolve(only).toAbsolutePath().toString());
    }
    return argument.with("halt", String.valueOf(halt)).with("stacks", allStacks ? "all" : "some");
  }

  private int report(Observations seen, int programsStatus) {
    CheckResult result =
        RunResults.of(seen, console.folder().toAbsolutePath(), resolve(sourceRoots));
    if (result.findings().isEmpty()
        && result.notices().isEmpty()
        && result.report().classes() == 0) {
      console.error(
          includes.isEmpty() && excludes.isEmpty()
              ? "the program loaded no class to watch"
              : "no class was watched; check --include and --exclude");
      return programsStatus != 0 ? programsStatus : ExitStatus.FAILED;
    }
    report.write(
        console, result, rendered -> EmbeddedObservations.add(rendered, report.format, seen));
    return result.findings().isEmpty() ? programsStatus : RACE_SEEN;
  }

  private List<Path> resolve(List<Path> paths) {
    return paths.stream().map(console::resolve).toList();
  }
}
