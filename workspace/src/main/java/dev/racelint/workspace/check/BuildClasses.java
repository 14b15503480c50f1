package dev.racelint.workspace.check;

import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.ClassFacts;
import dev.racelint.workspace.classes.ClassInput;
import dev.racelint.workspace.classes.NamedClass;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.FileView;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.io.TextDecoder;
import dev.racelint.workspace.project.Layout;
import dev.racelint.workspace.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The class files that the project's build left, for code that cannot be compiled from source. */
final class BuildClasses {
  private final Layout layout;
  private final Inputs inputs;
  private final FileView files;
  private final Map<String, List<FileEntry>> byTopLevel = new TreeMap<>();

  BuildClasses(Layout layout, Inputs inputs, FileView files) {
    this.layout = layout;
    this.inputs = inputs;
    this.files = files;
    for (Path folder :
        layout.sources().isEmpty() ? layout.foreignClasses() : layout.buildClasses()) {
      for (FileEntry file : files.filesUnder(folder, new Messages())) {
        if (file.extension().equals("class")) {
          String name = FilePaths.withoutExtension(FilePaths.display(folder, file.path()));
          byTopLevel.computeIfAbsent(ClassBytes.topLevel(name), key -> new ArrayList<>()).add(file);
        }
      }
    }
  }

  /** The classes that were compiled from Kotlin, Scala or Groovy. */
  List<ClassInput> foreign(Messages messages) {
    if (layout.foreignClasses().isEmpty()) {
      return List.of();
    }
    List<FileEntry> entries =
        byTopLevel.entrySet().stream()
            .filter(entry -> !hasSource(entry.getKey()))
            .flatMap(entry -> entry.getValue().stream())
            .filter(file -> layout.foreignClasses().stream().anyMatch(file.path()::startsWith))
            .toList();
    return inputs.classes(entries, files, messages).stream()
        .filter(
            input ->
                input.classes().stream()
                    .noneMatch(
                        type ->
                            String.valueOf(ClassFacts.of(type.bytes()).sourceFile())
                                .endsWith(".java")))
        .toList();
  }

  /** The classes that no source declares: generated ones, mostly. */
  List<NamedClass> withoutSource(Set<String> declared) {
    List<NamedClass> classes = new ArrayList<>();
    byTopLevel.forEach(
        (name, entries) -> {
          if (!declared.contains(name) && !hasSource(name)) {
            classes.addAll(read(entries));
          }
        });
    return classes;
  }

  /** The classes of a source, if the build made them from this very text. */
  Optional<Map<String, byte[]>> upToDateFor(Source source) {
    FileView disk = FileView.disk();
    List<FileEntry> entries = new ArrayList<>();
    try {
      FileEntry saved = disk.entry(source.path());
      for (String name : source.summary().internalNames()) {
        List<FileEntry> built = byTopLevel.getOrDefault(name, List.of());
        if (built.stream().noneMatch(file -> file.modified() >= saved.modified())) {
          return Optional.empty();
        }
        built.stream().filter(file -> file.modified() >= saved.modified()).forEach(entries::add);
      }
      if (files.entry(source.path()).inOverlay()
          && !sameLines(source.text(), TextDecoder.decode(disk.read(saved)))) {
        return Optional.empty();
      }
    } catch (IOException e) {
      return Optional.empty();
    }
    Map<String, byte[]> classes = new TreeMap<>();
    read(entries).forEach(type -> classes.putIfAbsent(type.name(), type.bytes()));
    boolean usable =
        !classes.isEmpty() && classes.values().stream().noneMatch(BuildClasses::isPlaceholder);
    return usable ? Optional.of(classes) : Optional.empty();
  }

  /** Eclipse's compiler, which editors run, writes classes even for code that does not compile. */
  private static boolean isPlaceholder(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1)
        .contains("Unresolved compilation problem");
  }

  /** Editors and git may change line ends. */
  private static boolean sameLines(String first, String second) {
    return first.lines().toList().equals(second.lines().toList());
  }

  private boolean hasSource(String name) {
    return layout.contextRoots().stream()
        .anyMatch(
            root ->
                FilePaths.resolve(root, name + ".java").filter(Files::isRegularFile).isPresent());
  }

  private List<NamedClass> read(List<FileEntry> entries) {
    return inputs.classes(entries, files, new Messages()).stream()
        .flatMap(input -> input.classes().stream())
        .toList();
  }
}
