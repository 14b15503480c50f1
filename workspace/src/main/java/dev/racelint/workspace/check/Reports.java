package dev.racelint.workspace.check;

import dev.racelint.api.FieldUsage;
import dev.racelint.api.Finding;
import dev.racelint.api.Report;
import dev.racelint.api.Skipped;
import dev.racelint.workspace.compile.SourceClasses;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.repair.Placeholders;
import dev.racelint.workspace.settings.Settings;
import dev.racelint.workspace.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Joins what the programs of a check have to say. */
public final class Reports {
  private Reports() {}

  public static Report merge(List<Analyzed> programs) {
    List<Finding> findings = new ArrayList<>();
    List<FieldUsage> usages = new ArrayList<>();
    List<Skipped> skipped = new ArrayList<>();
    Set<String> missing = new TreeSet<>();
    int classes = 0;
    int methods = 0;
    int roots = 0;
    for (Analyzed program : programs) {
      Report report = program.report();
      findings.addAll(report.findings());
      usages.addAll(report.fieldUsages());
      skipped.addAll(report.skipped());
      program.compiled().forEach(file -> skipped.addAll(file.skipped()));
      missing.addAll(report.missingClasses());
      classes += report.classes();
      methods += report.methods();
      roots += report.roots();
    }
    missing.removeIf(name -> name.startsWith(Placeholders.PACKAGE));
    return new Report(findings, usages, classes, methods, roots, skipped, List.copyOf(missing));
  }

  /** Adds the errors of unreadable classes and of sources, and returns those sources. */
  public static Set<Path> collectErrors(
      List<Analyzed> programs, Settings settings, Path root, Messages messages) {
    Set<Path> broken = new HashSet<>();
    for (Analyzed program : programs) {
      for (Skipped skipped : program.report().skipped()) {
        if (skipped.kind() == Skipped.Kind.CLASS) {
          messages.error(skipped.subject(), skipped.reason());
        }
      }
      for (SourceClasses file : program.compiled()) {
        if (!file.errors().isEmpty() && settings.covers(pathsOf(file.source(), root))) {
          file.errors().forEach(messages::error);
          broken.add(file.source().path());
        }
      }
    }
    return broken;
  }

  private static List<String> pathsOf(Source source, Path root) {
    String folder = source.summary().packageName().replace('.', '/');
    return List.of(
        FilePaths.display(root, source.path()),
        (folder.isEmpty() ? "" : folder + "/") + FilePaths.name(source.path()));
  }
}
