package dev.racelint.agent;

import dev.racelint.agent.classes.Scope;
import dev.racelint.agent.hooks.Detector;
import dev.racelint.agent.hooks.PoolHooks;
import dev.racelint.agent.hooks.Threads;
import dev.racelint.agent.instrument.Transformer;
import dev.racelint.agent.report.Reporter;
import dev.racelint.agent.shadow.FastTrack;
import dev.racelint.agent.shadow.StackBudget;
import dev.racelint.agent.shadow.ThreadState;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts the detector together and has the JVM's classes rewritten. */
public final class Agent {
  private static final int BAD_USAGE = 2;

  /** Build tools inherit {@code JAVA_TOOL_OPTIONS}, but only the JVMs they fork are of interest. */
  private static final String[] BUILD_TOOLS = {
    "org.codehaus.plexus.classworlds.launcher.Launcher",
    "org.apache.maven.wrapper.MavenWrapperMain",
    "org.gradle.launcher.",
    "org.gradle.wrapper.",
    "gradle-wrapper.jar",
    "gradle-gradle-cli-main",
    "jdk.compiler/com.sun.tools.javac.Main"
  };

  private static boolean started;

  private Agent() {}

  public static synchronized void start(String text, Instrumentation instrumentation)
      throws UnmodifiableClassException {
    if (started || isBuildTool(System.getProperty("sun.java.command", ""))) {
      return;
    }
    started = true;
    Module self = Agent.class.getModule();
    instrumentation.redefineModule(
        Object.class.getModule(),
        Set.of(self),
        Map.of("jdk.internal.misc", Set.of(self)),
        Map.of(),
        Set.of(),
        Map.of());
    try {
      install(AgentOptions.parse(text), instrumentation);
    } catch (AgentOptions.Invalid e) {
      System.err.println("racelint: " + e.getMessage());
      Runtime.getRuntime().halt(BAD_USAGE);
    }
  }

  private static boolean isBuildTool(String command) {
    int end = command.indexOf(' ');
    String main = end < 0 ? command : command.substring(0, end);
    for (String tool : BUILD_TOOLS) {
      if (main.contains(tool)) {
        return true;
      }
    }
    return false;
  }

  private static void install(AgentOptions options, Instrumentation instrumentation)
      throws AgentOptions.Invalid, UnmodifiableClassException {
    ThreadState thread = Threads.current();
    Scope scope = options.scope();
    Reporter reporter =
        new Reporter(options.openObservations(), options.print, options.halt, options.exitCode);
    Transformer transformer = new Transformer(scope, reporter);
    FastTrack fastTrack = new FastTrack(new StackBudget(options.allStacks), reporter);
    Detector.install(new Detector.Parts(scope, fastTrack, reporter, transformer));
    PoolHooks.silenceConsole(System.out);
    PoolHooks.silenceConsole(System.err);
    thread.busy++;
    try {
      transformer.warmUp();
      instrumentation.addTransformer(transformer, true);
      List<Class<?>> loaded = new ArrayList<>();
      for (Class<?> type : instrumentation.getAllLoadedClasses()) {
        if (transformer.needsRewriting(type) && instrumentation.isModifiableClass(type)) {
          loaded.add(type);
        }
      }
      instrumentation.retransformClasses(loaded.toArray(new Class<?>[0]));
    } finally {
      thread.busy--;
    }
  }
}
