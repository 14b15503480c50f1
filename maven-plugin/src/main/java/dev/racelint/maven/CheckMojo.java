package dev.racelint.maven;

import dev.racelint.cli.ExitStatus;
import dev.racelint.cli.OutputFile;
import dev.racelint.cli.Resources;
import dev.racelint.cli.report.Format;
import dev.racelint.cli.report.ReportContext;
import dev.racelint.cli.report.Style;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Checker;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Finds data races in the module's classes, and fails the build if there are any. */
@Mojo(
    name = "check",
    defaultPhase = LifecyclePhase.VERIFY,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class CheckMojo extends ModuleMojo {
  /** Whether findings fail the build. */
  @Parameter(property = "racelint.failOnFindings", defaultValue = "true")
  private boolean failOnFindings;

  /** Fails the build if any code was not fully analyzed. */
  @Parameter(property = "racelint.strict")
  private boolean strict;

  /** The format of the report file: sarif, json, html, text or github. */
  @Parameter(property = "racelint.format", defaultValue = "sarif")
  private String format = "sarif";

  /** The folder of the report file, which is named racelint.FORMAT. */
  @Parameter(property = "racelint.outputDirectory", defaultValue = "${project.build.directory}")
  private File outputDirectory = new File("target");

  @Override
  void run(CheckRequest request) throws MojoExecutionException, MojoFailureException {
    Format chosen =
        Arrays.stream(Format.values())
            .filter(known -> known.name().equalsIgnoreCase(format))
            .findFirst()
            .orElseThrow(
                () ->
                    new MojoExecutionException(
                        "format is one of "
                            + Arrays.toString(Format.values())
                            + ", not "
                            + format));
    CheckResult result = new Checker().check(request);
    ReportContext context =
        new ReportContext(Resources.version(), Style.PLAIN, Path.of("").toAbsolutePath());
    Consumer<String> log = result.findings().isEmpty() ? getLog()::info : getLog()::warn;
    new String(Format.TEXT.render(result, context), StandardCharsets.UTF_8).lines().forEach(log);
    Path report = outputDirectory.toPath().resolve("racelint." + chosen);
    OutputFile.write(report, chosen.render(result, context));

    failOn(result.errors());
    int status = ExitStatus.of(result, strict);
    if (status == ExitStatus.FAILED) {
      throw new MojoExecutionException("some code was not fully analyzed, and strict is on");
    }
    if (status == ExitStatus.FINDINGS && failOnFindings) {
      throw new MojoFailureException("racelint found data races; see above, or " + report);
    }
  }
}
