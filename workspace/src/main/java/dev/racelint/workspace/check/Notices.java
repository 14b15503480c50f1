package dev.racelint.workspace.check;

import dev.racelint.workspace.Notice;
import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.ClassInput;
import dev.racelint.workspace.classes.NamedClass;
import dev.racelint.workspace.compile.SourceClasses;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.locate.SourceFinder;
import dev.racelint.workspace.repair.Placeholders;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Words the notices, one line for each kind however many files it concerns. */
public final class Notices {
  private Notices() {}

  /** Tells of missing classes and of the code that they kept from compiling. */
  public static void missingDependencies(List<Analyzed> programs, Messages messages) {
    Set<String> missing = new TreeSet<>();
    Set<String> broken = new HashSet<>();
    List<String> skipped = new ArrayList<>();
    for (Analyzed program : programs) {
      missing.addAll(program.report().missingClasses());
      for (SourceClasses file : program.compiled()) {
        file.missingTypes().forEach(name -> missing.add(name.replace('/', '.')));
        file.skipped().forEach(code -> skipped.add(code.subject()));
        if (file.classes().isEmpty()) {
          file.source()
              .summary()
              .internalNames()
              .forEach(name -> broken.add(name.replace('/', '.')));
        }
      }
    }
    missing.removeIf(
        name ->
            name.startsWith(Placeholders.PACKAGE) || broken.contains(ClassBytes.topLevel(name)));
    if (!missing.isEmpty()) {
      messages.notice(
          Notice.Kind.MISSING_DEPENDENCIES,
          Messages.count(missing.size(), "class")
              + " that the code uses could not be found ("
              + Messages.some(missing)
              + "); calls into missing classes are not followed");
    }
    if (!skipped.isEmpty()) {
      messages.notice(
          Notice.Kind.SKIPPED_CODE,
          "left out "
              + Messages.count(skipped.size(), "member")
              + " that cannot be compiled without the missing classes ("
              + Messages.some(skipped)
              + ")");
    }
  }

  static void generatedCode(Set<String> fromBuild, Set<String> withoutLombok, Messages messages) {
    if (!fromBuild.isEmpty()) {
      messages.notice(
          Notice.Kind.BUILD_CLASSES_USED,
          "the build's class files are used for code that needs Lombok or generated sources ("
              + Messages.some(fromBuild)
              + ")");
    }
    if (!withoutLombok.isEmpty()) {
      messages.notice(
          Notice.Kind.SKIPPED_CODE,
          "the methods that Lombok generates are not analyzed in "
              + Messages.some(withoutLombok)
              + "; build the project to include them");
    }
  }

  static void newerJava(int release, Messages messages) {
    messages.notice(
        Notice.Kind.OTHER,
        "the project is written for Java "
            + release
            + " but racelint runs on Java "
            + Runtime.version().feature()
            + ", so up-to-date class files stand in for their sources; to compile all of it, run racelint on a newer JDK");
  }

  static void staleClasses(
      List<ClassInput> inputs, List<Program> programs, SourceFinder finder, Messages messages) {
    Set<String> analyzed = new HashSet<>();
    programs.forEach(program -> program.classes().forEach(type -> analyzed.add(type.name())));
    Set<String> stale = new TreeSet<>();
    for (ClassInput input : inputs) {
      boolean archive = !input.file().extension().equals("class");
      for (NamedClass type : input.classes()) {
        if (type.name().indexOf('$') < 0 && analyzed.contains(type.name())) {
          finder
              .conventionalFile(type.name(), archive)
              .filter(source -> !source.inOverlay() && source.modified() > input.file().modified())
              .ifPresent(source -> stale.add(source.name()));
        }
      }
    }
    if (!stale.isEmpty()) {
      messages.notice(
          Notice.Kind.STALE_CLASSES,
          "class files are older than their sources ("
              + Messages.some(stale)
              + "), so findings and lines may be out of date; rebuild, or check the sources");
    }
  }
}
