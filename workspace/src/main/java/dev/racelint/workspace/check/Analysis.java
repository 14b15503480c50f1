package dev.racelint.workspace.check;

import dev.racelint.api.ClassFile;
import dev.racelint.api.Dependencies;
import dev.racelint.api.Options;
import dev.racelint.api.Report;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.ClassInput;
import dev.racelint.workspace.classes.ClassPath;
import dev.racelint.workspace.classes.NamedClass;
import dev.racelint.workspace.compile.SourceClasses;
import dev.racelint.workspace.compile.SourceCompiler;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.locate.ClassIndex;
import dev.racelint.workspace.locate.SourceFinder;
import dev.racelint.workspace.project.Layout;
import dev.racelint.workspace.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Takes the inputs of one check through the compiler and the analyzer. */
public final class Analysis {
  private final CheckRequest request;
  private final Layout layout;
  private final FileView files;
  private final Inputs inputs;
  private final Engines engines;
  private final Messages messages;
  private final SourceFinder finder;
  private final Set<String> fromBuild = new TreeSet<>();
  private final Set<String> withoutLombok = new TreeSet<>();

  public Analysis(
      CheckRequest request,
      Layout layout,
      FileView files,
      Inputs inputs,
      Engines engines,
      SourceFinder finder,
      Messages messages) {
    this.request = request;
    this.layout = layout;
    this.files = files;
    this.inputs = inputs;
    this.engines = engines;
    this.finder = finder;
    this.messages = messages;
  }

  /** At least one program, though it may be empty. */
  public List<Analyzed> run(Options options) {
    inputs.beginCheck();
    List<Source> sources = inputs.sources(layout.sources(), files, messages);
    sources.forEach(source -> engines.compiler(0).recall(source));
    BuildClasses built = new BuildClasses(layout, inputs, files);
    List<ClassInput> classInputs =
        new ArrayList<>(inputs.classes(layout.classInputs(), files, messages));
    for (ClassInput input : classInputs) {
      Path file = input.file().path();
      if (input.classes().isEmpty()
          && input.messages().errors().isEmpty()
          && !input.file().extension().equals("class")
          && request.paths().stream().map(FilePaths::real).anyMatch(file::equals)) {
        messages.error(file, "nothing to analyze: it holds no classes");
      }
    }
    classInputs.addAll(built.foreign(messages));
    List<Program> programs = Program.split(sources, classInputs, messages);
    Notices.staleClasses(classInputs, programs, finder, messages);
    ClassPath classPath =
        inputs.classPath(request.classpath(), layout.libraries(), classInputs, files, messages);
    try {
      List<Analyzed> results = new ArrayList<>();
      for (int index = 0; index < programs.size(); index++) {
        results.add(analyze(programs, index, built, classPath, options));
      }
      Notices.generatedCode(fromBuild, withoutLombok, messages);
      if (needsNewerJdk() && !sources.isEmpty()) {
        Notices.newerJava(layout.javaRelease(), messages);
      }
      messages.addAll(classPath.messages());
      return results;
    } finally {
      classPath.release();
    }
  }

  private Analyzed analyze(
      List<Program> programs, int index, BuildClasses built, ClassPath classPath, Options options) {
    Program program = programs.get(index);
    Map<String, NamedClass> dependencies = new LinkedHashMap<>();
    for (int other = 0; other < programs.size(); other++) {
      if (other != index) {
        programs.get(other).classes().forEach(type -> dependencies.putIfAbsent(type.name(), type));
      }
    }
    List<SourceClasses> compiled =
        program.sources().isEmpty()
            ? List.of()
            : compile(programs, index, built, classPath, dependencies);
    int asked = Math.min(program.sources().size(), compiled.size());
    List<ClassFile> classes = new ArrayList<>();
    for (int i = 0; i < compiled.size(); i++) {
      for (NamedClass type : compiled.get(i).classes()) {
        if (i < asked) {
          classes.add(type.file());
        } else {
          dependencies.put(type.name(), type);
        }
      }
    }
    program.classes().forEach(type -> classes.add(type.file()));
    request.progress().stage("Analyzing " + Messages.count(classes.size(), "class"));
    Dependencies lookup =
        name -> {
          NamedClass type = dependencies.get(name);
          return type != null ? Optional.of(type.bytes()) : classPath.find(name);
        };
    Report report =
        classes.isEmpty()
            ? new Report(List.of(), List.of(), 0, 0, 0, List.of(), List.of())
            : engines.analyzer(index).analyze(classes, lookup, options, request.progress());
    return new Analyzed(
        report, new ClassIndex(compiled, program.classes(), finder), compiled.subList(0, asked));
  }

  private boolean needsNewerJdk() {
    return layout.javaRelease() > Runtime.version().feature();
  }

  /** Compiles the program's sources, followed by the nearby ones that they need. */
  private List<SourceClasses> compile(
      List<Program> programs,
      int index,
      BuildClasses built,
      ClassPath classPath,
      Map<String, NamedClass> dependencies) {
    Program program = programs.get(index);
    SourceCompiler compiler = engines.compiler(index);
    List<Path> roots = new ArrayList<>(layout.contextRoots());
    request.sourceRoots().stream().map(FilePaths::real).filter(files::isFolder).forEach(roots::add);
    List<Source> sources = new ArrayList<>(program.sources());
    sources.addAll(
        new NearbySources(inputs, files, classPath, compiler::recall).of(program, roots));
    Set<String> declared = new HashSet<>();
    Map<Path, Map<String, byte[]>> prebuilt = new HashMap<>();
    for (Source source : sources) {
      declared.addAll(source.summary().internalNames());
      if (source.summary().usesLombok() || needsNewerJdk()) {
        Optional<Map<String, byte[]>> classes =
            index == 0 ? built.upToDateFor(source) : Optional.empty();
        classes.ifPresent(found -> prebuilt.put(source.path(), found));
        if (source.summary().usesLombok()) {
          (classes.isPresent() ? fromBuild : withoutLombok).add(FilePaths.name(source.path()));
        }
      }
    }
    program.classes().forEach(type -> declared.add(ClassBytes.topLevel(type.name())));
    List<NamedClass> generated = built.withoutSource(declared);
    generated.forEach(type -> dependencies.putIfAbsent(type.name(), type));
    dependencies.keySet().removeIf(name -> declared.contains(ClassBytes.topLevel(name)));
    List<NamedClass> fixed = new ArrayList<>(program.classes());
    fixed.addAll(dependencies.values());
    for (NamedClass type : generated) {
      String name = type.name().substring(type.name().lastIndexOf('/') + 1);
      if (sources.stream().anyMatch(source -> source.summary().refersTo(type.name()))) {
        fromBuild.add(name);
      }
    }
    try {
      return compiler.compile(
          new SourceCompiler.Job(
              sources,
              fixed,
              prebuilt,
              classPath,
              request.keepLastGoodClasses(),
              request.progress()));
    } catch (IOException e) {
      messages.error(sources.get(0).path(), e);
      return List.of();
    }
  }
}
