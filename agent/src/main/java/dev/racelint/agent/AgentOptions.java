package dev.racelint.agent;

import dev.racelint.agent.classes.Scope;
import dev.racelint.agent.report.ObservationsFile;
import dev.racelint.agent.report.Reporter;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The text after {@code -javaagent:JAR=}: pairs of {@code key=value} between commas. */
final class AgentOptions {
  private static final String KEYS =
      "observations, include, exclude, only, halt, exitcode, stacks, print";

  /** The user's mistake, told without a stack trace. */
  static final class Invalid extends Exception {
    private static final long serialVersionUID = 1;

    Invalid(String message) {
      super(message);
    }
  }

  private final List<String> includes = new ArrayList<>();
  private final List<String> excludes = new ArrayList<>();
  private @Nullable File observations;
  private @Nullable File only;
  boolean halt;
  boolean allStacks;
  int exitCode = 66;
  Reporter.Print print = Reporter.Print.FULL;

  private AgentOptions() {}

  static AgentOptions parse(String text) throws Invalid {
    AgentOptions options = new AgentOptions();
    for (String pair : text.split(",", -1)) {
      int equals = pair.indexOf('=');
      if (equals >= 0) {
        options.set(pair.substring(0, equals).trim(), unescape(pair.substring(equals + 1).trim()));
      } else if (!pair.isBlank()) {
        options.set(pair.trim(), "");
      }
    }
    return options;
  }

  /** Lets a path hold what would end the option or the JVM's argument. */
  private static String unescape(String value) {
    return value.replace("%2C", ",").replace("%20", " ").replace("%25", "%");
  }

  private void set(String key, String value) throws Invalid {
    switch (key) {
      case "observations" -> observations = new File(required(key, value));
      case "only" -> only = new File(required(key, value));
      case "include" -> includes.addAll(List.of(required(key, value).split(":", 0)));
      case "exclude" -> excludes.addAll(List.of(required(key, value).split(":", 0)));
      case "halt" -> halt = value.isEmpty() || choice(key, value, "true", "false").equals("true");
      case "stacks" -> allStacks = choice(key, value, "all", "some").equals("all");
      case "print" ->
          print =
              Reporter.Print.valueOf(
                  choice(key, value, "full", "brief", "none").toUpperCase(Locale.ROOT));
      case "exitcode" -> exitCode = status(value);
      default -> throw new Invalid("unknown agent option `" + key + "`; the options are " + KEYS);
    }
  }

  private static String required(String key, String value) throws Invalid {
    if (value.isEmpty()) {
      throw new Invalid("the agent option `" + key + "` needs a value");
    }
    return value;
  }

  private static String choice(String key, String value, String... choices) throws Invalid {
    if (!List.of(choices).contains(value)) {
      throw new Invalid(
          "the agent option `" + key + "` is `" + value + "`; use " + String.join(" or ", choices));
    }
    return value;
  }

  private static int status(String value) throws Invalid {
    if (!value.matches("\\d{1,3}") || Integer.parseInt(value) > 255) {
      throw new Invalid("the agent option `exitcode` is `" + value + "`; use a number up to 255");
    }
    return Integer.parseInt(value);
  }

  Scope scope() throws Invalid {
    return new Scope(includes, excludes, only == null ? null : ReportedFields.read(only));
  }

  @Nullable ObservationsFile openObservations() throws Invalid {
    try {
      return observations == null ? null : new ObservationsFile(observations);
    } catch (IOException e) {
      throw new Invalid("cannot write observations: " + e.getMessage());
    }
  }
}
