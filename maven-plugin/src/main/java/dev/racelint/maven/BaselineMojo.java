package dev.racelint.maven;

import dev.racelint.workspace.BaselineUpdate;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.Checker;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Records the module's findings in the project's baseline, and keeps the other modules'. */
@Mojo(name = "baseline", requiresDependencyResolution = ResolutionScope.COMPILE, threadSafe = true)
public final class BaselineMojo extends ModuleMojo {
  @Override
  void run(CheckRequest request) throws MojoExecutionException {
    BaselineUpdate update;
    // The modules of a parallel build all rewrite one file.
    synchronized (BaselineMojo.class) {
      update = new Checker().writeBaseline(request);
    }
    failOn(update.result().errors());
    getLog().info("Findings in " + update.file() + ": " + update.entries());
  }
}
