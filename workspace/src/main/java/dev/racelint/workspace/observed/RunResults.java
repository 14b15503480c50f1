package dev.racelint.workspace.observed;

import dev.racelint.api.Finding;
import dev.racelint.api.Report;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Level;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Notice;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.locate.ClassIndex;
import dev.racelint.workspace.locate.FindingKeys;
import dev.racelint.workspace.locate.ProgramLocator;
import dev.racelint.workspace.locate.SourceFinder;
import dev.racelint.workspace.project.ProjectRoots;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Observations by themselves, in the form that reports are made from. */
public final class RunResults {
  private RunResults() {}

  /**
   * Locates the races in the sources.
   *
   * @param folder where the program ran; its conventional source folders are searched
   * @param sourceRoots further folders and sources jars
   */
  public static CheckResult of(Observations observations, Path folder, List<Path> sourceRoots) {
    FileView files = FileView.disk();
    Path here = FilePaths.real(folder);
    Path root = ProjectRoots.of(List.of(here), files);
    SourceFinder finder =
        new SourceFinder(
            sourceRoots.stream().map(FilePaths::real).toList(),
            new ProjectFolders(here).sourceRoots(),
            files);
    try {
      ClassIndex classes = new ClassIndex(List.of(), List.of(), finder);
      ProgramLocator locator = new ProgramLocator(classes, root);
      FindingKeys keys = new FindingKeys();
      Report report = observations.report();
      List<LocatedFinding> findings = new ArrayList<>();
      for (Finding finding : report.findings()) {
        findings.add(
            locator.locate(
                finding, Level.ERROR, FindingKeys.fingerprint(keys.next(finding, classes))));
      }
      CheckResult.Counts none = new CheckResult.Counts(0, 0, 0, 0, 0);
      return new CheckResult(
          root, findings, none, notices(observations), List.of(), Set.of(), report, locator);
    } finally {
      finder.release();
    }
  }

  private static List<Notice> notices(Observations observations) {
    long unfinished = observations.unfinishedRuns();
    if (unfinished <= 0) {
      return List.of();
    }
    String jvms = Messages.count((int) unfinished, "JVM");
    return List.of(
        new Notice(
            Notice.Kind.OTHER,
            jvms + " did not shut down; the races are reported, but the classes are not counted"));
  }
}
