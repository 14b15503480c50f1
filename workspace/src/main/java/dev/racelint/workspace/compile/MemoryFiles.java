package dev.racelint.workspace.compile;

import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.ClassPath;
import dev.racelint.workspace.io.FilePaths;
import dev.racelint.workspace.repair.Draft;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Shows the compiler the JDK, and classes and sources held in memory. It writes to memory too. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private static final int NEWEST_CLASS_VERSION = Runtime.version().feature() + 44;

  private final ClassPath classPath;
  private final Map<String, Map<String, JavaFileObject>> classes = new HashMap<>();
  private final Map<String, List<JavaFileObject>> sources = new HashMap<>();
  private final Map<Draft, Map<String, byte[]>> output = new HashMap<>();

  private final Map<URI, Draft> drafts = new HashMap<>();

  private final Set<Draft> declarationsOnly = new HashSet<>();

  MemoryFiles(StandardJavaFileManager platform, ClassPath classPath) {
    super(platform);
    this.classPath = classPath;
  }

  /** Adds classes, which hide those added earlier and those on the class path. */
  void addClasses(Map<String, byte[]> byName) {
    byName.forEach(
        (name, bytes) ->
            classes
                .computeIfAbsent(ClassBytes.packageOf(name), key -> new HashMap<>())
                .put(name, new ClassObject(name, () -> Optional.of(bytes))));
  }

  /** Adds a source that is read only for its declarations, if they are needed. */
  void addDeclarations(Draft draft, String text) {
    declarationsOnly.add(draft);
    for (String name : draft.source().summary().internalNames()) {
      sources
          .computeIfAbsent(ClassBytes.packageOf(name), key -> new ArrayList<>())
          .add(sourceOf(draft, name, text));
    }
  }

  JavaFileObject sourceOf(Draft draft, String className, String text) {
    JavaFileObject source =
        new SourceObject(
            drafts.size() + "/" + FilePaths.name(draft.source().path()), className, text);
    drafts.put(source.toUri(), draft);
    return source;
  }

  /** The draft behind a file. The compiler wraps file objects, so only the URI tells. */
  @Nullable Draft draftOf(@Nullable FileObject file) {
    return file == null ? null : drafts.get(file.toUri());
  }

  boolean showsOnlyDeclarations(Draft draft) {
    return declarationsOnly.contains(draft);
  }

  Map<String, byte[]> outputOf(Draft draft) {
    return output.getOrDefault(draft, Map.of());
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    String path = packageName.replace('.', '/');
    if (location == StandardLocation.SOURCE_PATH) {
      return sources.getOrDefault(path, List.of());
    }
    if (location != StandardLocation.CLASS_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    Map<String, JavaFileObject> found = new TreeMap<>(classes.getOrDefault(path, Map.of()));
    for (String name : classPath.classesIn(path)) {
      found.putIfAbsent(name, new ClassObject(name, () -> classPath.find(name)));
    }
    return found.values();
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }

  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String className, JavaFileObject.Kind kind) throws IOException {
    return location == StandardLocation.SOURCE_PATH
        ? null
        : super.getJavaFileForInput(location, className, kind);
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof MemoryObject own
        ? own.className.replace('/', '.')
        : super.inferBinaryName(location, file);
  }

  @Override
  public boolean isSameFile(FileObject a, FileObject b) {
    return (a instanceof MemoryObject || b instanceof MemoryObject)
        ? a.equals(b)
        : super.isSameFile(a, b);
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    String name = className.replace('.', '/');
    return new MemoryObject(name, "output.class", kind) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            output
                .computeIfAbsent(draftOf(sibling), key -> new TreeMap<>())
                .put(name, toByteArray());
          }
        };
      }
    };
  }

  private static class MemoryObject extends SimpleJavaFileObject {
    final String className;

    MemoryObject(String className, String fileName, Kind kind) {
      super(uriOf(fileName), kind);
      this.className = className;
    }

    private static URI uriOf(String fileName) {
      try {
        return new URI("memory", null, "/" + fileName, null);
      } catch (URISyntaxException e) {
        throw new IllegalArgumentException("the constructor quotes any path", e);
      }
    }
  }

  private static final class SourceObject extends MemoryObject {
    private final String text;

    SourceObject(String path, String className, String text) {
      super(className, path, Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** A public class may be in a file of any name; that has no bearing on races. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind other) {
      return other == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  private static final class ClassObject extends MemoryObject {
    private final Supplier<Optional<byte[]>> bytes;

    ClassObject(String className, Supplier<Optional<byte[]>> bytes) {
      super(className, "dependency.class", Kind.CLASS);
      this.bytes = bytes;
    }

    @Override
    public InputStream openInputStream() throws IOException {
      byte[] content = bytes.get().orElseThrow(() -> new FileNotFoundException(className));
      return new ByteArrayInputStream(ClassBytes.atMostVersion(content, NEWEST_CLASS_VERSION));
    }
  }
}
