package dev.racelint.cli;

import dev.racelint.workspace.CheckException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: parses the command line, and turns every failure into a message. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Spares picocli a search of every jar for Groovy, and the loading of types no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(Console.ofProcess(), args));
  }

  /** Runs one command and returns its exit status. */
  public static int run(Console console, String... args) {
    try {
      // Describing a command to picocli takes time, so the commonest one goes without the others.
      boolean check = args.length > 0 && args[0].equals("check");
      return (check ? configured(console, checkOnly(console)) : commandLine(console)).execute(args);
    } catch (RuntimeException | Error e) {
      // Left alone, the JVM would exit with 1, which means "races found".
      return failed(console, e);
    }
  }

  static CommandLine commandLine(Console console) {
    return configured(
        console,
        checkOnly(console)
            .addSubcommand(new BaselineCommand(console))
            .addSubcommand(new CommandLine(new RunCommand(console)).setStopAtPositional(true))
            .addSubcommand(new ExplainCommand(console))
            .addSubcommand(new HookCommand(console))
            .addSubcommand(new LspCommand())
            .addSubcommand(new CompletionCommand(console)));
  }

  private static CommandLine checkOnly(Console console) {
    return new CommandLine(new RacelintCommand(console)).addSubcommand(new CheckCommand(console));
  }

  private static CommandLine configured(Console console, CommandLine commands) {
    boolean colored =
        ColorChoice.AUTO.style(console.outIsTerminal(), console.environment()).colored();
    return commands
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(colored ? Ansi.ON : Ansi.OFF))
        .setOut(new PrintWriter(console.out(), true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(console.err(), true, StandardCharsets.UTF_8))
        .setParameterExceptionHandler((e, args) -> misused(console, e))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(console, e));
  }

  private static int misused(Console console, ParameterException e) {
    console.error(String.valueOf(e.getMessage()));
    if (e instanceof UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      console.err().println("Did you mean " + unmatched.getSuggestions().get(0) + "?");
    }
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    console.err().println("See `" + command + " --help`.");
    return ExitStatus.FAILED;
  }

  static int failed(Console console, Throwable failure) {
    if (ranOutOfMemory(failure)) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      console.error(
          "out of memory with a heap of "
              + megabytes
              + " MB. Raise the limit, as in RACELINT_JAVA_OPTS=-Xmx"
              + (megabytes / 512 + 1)
              + "g, or check fewer paths at once.");
    } else if (failure instanceof CheckException check) {
      check.errors().forEach(error -> console.error(error.toString()));
    } else if (failure instanceof CommandFailure) {
      console.error(String.valueOf(failure.getMessage()));
    } else if (console.environment().getOrDefault("RACELINT_DEBUG", "").isEmpty()) {
      console.error("internal error: " + failure);
      console.err().println("This is a bug in racelint. RACELINT_DEBUG=1 shows the stack trace.");
    } else {
      failure.printStackTrace(console.err());
    }
    return ExitStatus.FAILED;
  }

  private static boolean ranOutOfMemory(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError) {
        return true;
      }
    }
    return false;
  }
}
