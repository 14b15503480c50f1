package dev.racelint.maven;

import dev.racelint.cli.AgentArgument;
import dev.racelint.workspace.CheckException;
import dev.racelint.workspace.observed.Observations;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** Attaches the run-time race detector to the JVMs that Surefire and Failsafe fork. */
@Mojo(name = "prepare-agent", defaultPhase = LifecyclePhase.INITIALIZE, threadSafe = true)
public final class PrepareAgentMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project.properties}", readonly = true)
  private Properties projectProperties = new Properties();

  /** Skips the goal. */
  @Parameter(property = "racelint.skip")
  private boolean skip;

  /** The property that the agent is added to. */
  @Parameter(property = "racelint.propertyName", defaultValue = "argLine")
  private String propertyName = "argLine";

  /** Where the forked JVMs record races. The goal deletes what an earlier build left there. */
  @Parameter(
      property = "racelint.observations",
      defaultValue = "${project.build.directory}/" + Observations.DEFAULT_FILE)
  private File observations = new File(Observations.DEFAULT_FILE);

  /** Whether a JVM that saw a race exits with 66, which fails the build. */
  @Parameter(property = "racelint.failOnRace", defaultValue = "true")
  private boolean failOnRace;

  /** Stops a JVM at its first race. */
  @Parameter(property = "racelint.halt")
  private boolean halt;

  /** The only packages or classes to watch. */
  @Parameter(property = "racelint.includes")
  private List<String> includes = new ArrayList<>();

  /** Packages or classes not to watch. */
  @Parameter(property = "racelint.excludes")
  private List<String> excludes = new ArrayList<>();

  /** A JSON or SARIF report of a check; only the fields in it are watched. */
  @Parameter(property = "racelint.only")
  private @Nullable File only;

  /** Records the stack of every access, which is slow. */
  @Parameter(property = "racelint.allStacks")
  private boolean allStacks;

  @Override
  public void execute() throws MojoExecutionException {
    String before = projectProperties.getProperty(propertyName, "");
    if (skip) {
      // A build that refers to the property needs it to exist.
      projectProperties.setProperty(propertyName, before);
      getLog().info("Skipped.");
      return;
    }
    deleteEarlierObservations();
    AgentArgument agent =
        new AgentArgument()
            .with("observations", observations.getAbsolutePath())
            .with("exitcode", failOnRace ? "66" : "0")
            .with("halt", String.valueOf(halt))
            .with("stacks", allStacks ? "all" : "some");
    includes.forEach(name -> agent.with("include", name));
    excludes.forEach(name -> agent.with("exclude", name));
    if (only != null) {
      agent.with("only", only.getAbsolutePath());
    }
    projectProperties.setProperty(propertyName, (agent.quoted() + " " + before).strip());
    getLog().info(propertyName + " set to " + projectProperties.getProperty(propertyName));
  }

  private void deleteEarlierObservations() throws MojoExecutionException {
    try {
      if (observations.length() > 0) {
        // Refuses any other kind of file.
        Observations.read(List.of(observations.toPath()));
        Files.delete(observations.toPath());
      }
    } catch (CheckException | IOException e) {
      throw new MojoExecutionException("cannot replace the observations: " + e.getMessage(), e);
    }
  }
}
