package dev.racelint.workspace.locate;

import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.ClassFacts;
import dev.racelint.workspace.classes.NamedClass;
import dev.racelint.workspace.compile.SourceClasses;
import dev.racelint.workspace.source.Source;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The analyzed classes of one program, with their sources. Names are binary names. */
public final class ClassIndex {
  private final Map<String, NamedClass> classes = new HashMap<>();
  private final Map<String, Source> compiledFrom = new HashMap<>();
  private final Map<String, ClassFacts> facts = new ConcurrentHashMap<>();
  private final Map<Path, SourceClasses> byPath = new HashMap<>();
  private final SourceFinder finder;

  public ClassIndex(List<SourceClasses> compiled, List<NamedClass> given, SourceFinder finder) {
    this.finder = finder;
    for (SourceClasses file : compiled) {
      byPath.put(file.source().path(), file);
      for (NamedClass type : file.classes()) {
        classes.put(type.name(), type);
        compiledFrom.put(type.name(), file.source());
      }
    }
    given.forEach(type -> classes.putIfAbsent(type.name(), type));
  }

  public boolean contains(String className) {
    return classes.containsKey(internal(className));
  }

  Optional<ClassFacts> facts(String className) {
    return Optional.ofNullable(classes.get(internal(className)))
        .map(type -> facts.computeIfAbsent(type.name(), name -> ClassFacts.of(type.bytes())));
  }

  Optional<SourceClasses> compiled(Path file) {
    return Optional.ofNullable(byPath.get(file));
  }

  /** The source's path by package, such as {@code a/b/C.java}. */
  public String packagePath(String className, @Nullable String sourceFile) {
    String name = internal(className);
    String file =
        sourceFile != null ? sourceFile : facts(className).map(ClassFacts::sourceFile).orElse(null);
    if (file == null) {
      return ClassBytes.topLevel(name) + ".java";
    }
    return name.substring(0, name.lastIndexOf('/') + 1)
        + file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
  }

  Optional<Source> source(String className, @Nullable String sourceFile) {
    Source compiled = compiledFrom.get(internal(className));
    NamedClass type = classes.get(internal(className));
    return compiled != null
        ? Optional.of(compiled)
        : finder.find(packagePath(className, sourceFile), type == null ? "" : type.file().origin());
  }

  private static String internal(String className) {
    return className.replace('.', '/');
  }
}
