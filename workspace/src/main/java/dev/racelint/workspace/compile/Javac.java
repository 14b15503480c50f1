package dev.racelint.workspace.compile;

import com.sun.source.util.JavacTask;
import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.ClassPath;
import dev.racelint.workspace.repair.Draft;
import java.io.IOException;
import java.io.Writer;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The running JDK's compiler. One instance serves many rounds, which spares reopening the JDK. */
final class Javac {
  private static final List<String> OPTIONS =
      List.of(
          "-g",
          "-proc:none",
          "-implicit:none",
          "-Xprefer:source",
          "-nowarn",
          "-Xlint:none",
          "-Xmaxerrs",
          "1000000",
          "--enable-preview",
          "-source",
          String.valueOf(Runtime.version().feature()),
          // Attribute every class before generating any, and go on after errors to find them all.
          "-XDcompilePolicy=simple",
          "-XDshould-stop.ifError=FLOW");

  private final JavaCompiler compiler;
  private final StandardJavaFileManager platform;
  private final Map<String, ModuleDescriptor> jdkPackages = new HashMap<>();

  private Javac(JavaCompiler compiler) throws IOException {
    this.compiler = compiler;
    this.platform = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    platform.setLocation(StandardLocation.CLASS_PATH, List.of());
    for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
      for (String name : module.descriptor().packages()) {
        jdkPackages.put(name.replace('.', '/'), module.descriptor());
      }
    }
  }

  static Javac open() throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new IOException(
          "checking sources needs a JDK, and "
              + System.getProperty("java.home")
              + " has no compiler");
    }
    return new Javac(compiler);
  }

  MemoryFiles files(ClassPath classPath) {
    return new MemoryFiles(platform, classPath);
  }

  boolean isJdkPackage(String name) {
    return jdkPackages.containsKey(name);
  }

  /** A task that compiles some drafts, and may read the visible ones. */
  JavacTask task(
      MemoryFiles files,
      Collection<Draft> drafts,
      Collection<Draft> visible,
      DiagnosticCollector<JavaFileObject> diagnostics) {
    List<JavaFileObject> units = new ArrayList<>();
    drafts.forEach(draft -> units.add(files.sourceOf(draft, "", draft.text())));
    List<String> options = new ArrayList<>(OPTIONS);
    options.addAll(exportsFor(visible));
    return (JavacTask)
        compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, units);
  }

  /** Opens the JDK's inner packages that the sources import, as their build must do too. */
  private Set<String> exportsFor(Collection<Draft> drafts) {
    Set<String> options = new TreeSet<>();
    for (Draft draft : drafts) {
      for (String imported : draft.source().summary().imports()) {
        String path = imported.replace('.', '/');
        while (!path.isEmpty() && !isJdkPackage(path)) {
          path = ClassBytes.packageOf(path);
        }
        ModuleDescriptor module = jdkPackages.get(path);
        String name = path.replace('/', '.');
        if (module != null
            && !name.startsWith("java.")
            && module.exports().stream()
                .noneMatch(export -> export.source().equals(name) && !export.isQualified())) {
          options.add("--add-exports=" + module.name() + "/" + name + "=ALL-UNNAMED");
        }
      }
    }
    return options;
  }
}
