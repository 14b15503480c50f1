package dev.racelint.workspace.check;

import dev.racelint.workspace.Notice;
import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.ClassInput;
import dev.racelint.workspace.classes.NamedClass;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.io.Messages;
import dev.racelint.workspace.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Sources and classes with no two classes of one name, to be compiled and analyzed together. */
public record Program(List<Source> sources, List<NamedClass> classes) {

  /**
   * Splits the inputs. Usually that gives one program. A source root, class folder or jar that has
   * another class of a name already taken, such as a second {@code Main}, goes to a further one.
   */
  public static List<Program> split(
      List<Source> sources, List<ClassInput> inputs, Messages messages) {
    Splitter splitter = new Splitter();
    Map<Path, List<Source>> byRoot = new LinkedHashMap<>();
    sources.forEach(
        source -> byRoot.computeIfAbsent(rootOf(source), root -> new ArrayList<>()).add(source));
    byRoot.values().forEach(splitter::addSources);
    Map<String, List<NamedClass>> byContainer = new LinkedHashMap<>();
    for (ClassInput input : inputs) {
      for (NamedClass type : input.classes()) {
        byContainer.computeIfAbsent(containerOf(type), container -> new ArrayList<>()).add(type);
      }
    }
    byContainer.forEach(
        (container, classes) ->
            splitter.addClasses(
                classes, container.replace('\\', '/').contains("META-INF/versions/")));
    if (!splitter.clashes.isEmpty()) {
      List<String> names = splitter.clashes.stream().map(name -> name.replace('/', '.')).toList();
      messages.notice(
          Notice.Kind.OTHER,
          "different classes share a name ("
              + Messages.some(names)
              + "), so the inputs were analyzed as "
              + Messages.count(splitter.programs.size(), "separate program"));
    }
    return splitter.programs;
  }

  /** The folder that a source's package is counted from; its own if the two do not agree. */
  static Path rootOf(Source source) {
    Path folder = FilePaths.parent(source.path());
    Path root = folder;
    String[] names = source.summary().packageName().split("\\.", -1);
    for (int i = names.length - 1; i >= 0; i--) {
      if (!FilePaths.name(root).equals(names[i])) {
        return folder;
      }
      root = FilePaths.parent(root);
    }
    return root;
  }

  private static String containerOf(NamedClass type) {
    String origin = type.file().origin();
    int entry = origin.lastIndexOf("!/");
    return origin.substring(
        0,
        entry >= 0
            ? entry
            : Math.max(0, origin.length() - type.name().length() - ".class".length()));
  }

  private static final class Splitter {
    private final List<Program> programs = new ArrayList<>();
    private final List<Set<String>> names = new ArrayList<>();
    private final Set<String> inSources = new HashSet<>();
    private final Map<String, List<byte[]>> versions = new HashMap<>();
    private final Set<String> clashes = new TreeSet<>();

    Splitter() {
      programFor(List.of());
    }

    void addSources(List<Source> root) {
      List<String> declared =
          root.stream().flatMap(source -> source.summary().internalNames().stream()).toList();
      if (root.size() > 1 && new HashSet<>(declared).size() < declared.size()) {
        root.forEach(source -> addSources(List.of(source)));
      } else {
        programFor(declared).sources().addAll(root);
        inSources.addAll(declared);
      }
    }

    /** A class is dropped if its source is there, or a copy of it, or its base version. */
    void addClasses(List<NamedClass> container, boolean versioned) {
      Map<String, NamedClass> kept = new LinkedHashMap<>();
      boolean clash =
          container.stream()
              .anyMatch(type -> !versioned && versions.containsKey(type.name()) && !isCopy(type));
      for (NamedClass type : container) {
        boolean redundant =
            inSources.contains(ClassBytes.topLevel(type.name()))
                || (!clash && versions.containsKey(type.name()));
        if (!redundant) {
          kept.putIfAbsent(type.name(), type);
        }
      }
      kept.values()
          .forEach(
              type ->
                  versions
                      .computeIfAbsent(type.name(), name -> new ArrayList<>(1))
                      .add(type.bytes()));
      programFor(kept.keySet()).classes().addAll(kept.values());
    }

    private boolean isCopy(NamedClass type) {
      return type.name().endsWith("package-info")
          || versions.getOrDefault(type.name(), List.of()).stream()
              .anyMatch(bytes -> Arrays.equals(bytes, type.bytes()));
    }

    private Program programFor(Collection<String> wanted) {
      int index = 0;
      while (index < programs.size() && wanted.stream().anyMatch(names.get(index)::contains)) {
        wanted.stream().filter(names.get(index++)::contains).forEach(clashes::add);
      }
      if (index == programs.size()) {
        programs.add(new Program(new ArrayList<>(), new ArrayList<>()));
        names.add(new HashSet<>());
      }
      names.get(index).addAll(wanted);
      return programs.get(index);
    }
  }
}
