package dev.racelint.agent.classes;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** The classes that one loader sees. It reads class files and never loads a class. */
public final class ClassIndex {
  private final JdkClasses jdk;
  private final WeakReference<@Nullable ClassLoader> loader;
  private final boolean readable;
  private final Map<String, ClassInfo> defined = new ConcurrentHashMap<>();
  private final Map<String, Optional<ClassInfo>> read = new ConcurrentHashMap<>();

  public ClassIndex(@Nullable ClassLoader loader, JdkClasses jdk) {
    this.jdk = jdk;
    this.loader = new WeakReference<>(loader);
    readable = runsOnlyJdkCode(loader);
  }

  /** A program's own loader is not asked: classes it loads during a rewrite would escape theirs. */
  private static boolean runsOnlyJdkCode(@Nullable ClassLoader loader) {
    for (ClassLoader each = loader; each != null; each = each.getParent()) {
      if (each.getClass() != URLClassLoader.class
          && !each.getClass().getName().startsWith("jdk.internal.loader.ClassLoaders$")) {
        return false;
      }
    }
    return true;
  }

  public @Nullable ClassLoader loader() {
    return loader.get();
  }

  public void define(ClassInfo info) {
    defined.put(info.name, info);
  }

  /** A class that this loader defined while the agent was running. */
  public @Nullable ClassInfo defined(String name) {
    return defined.get(name);
  }

  public @Nullable ClassInfo find(String name) {
    ClassInfo own = defined.get(name);
    if (own != null) {
      return own;
    }
    Optional<ClassInfo> known = read.get(name);
    if (known == null) {
      known = Optional.ofNullable(readClass(name));
      read.put(name, known);
    }
    return known.orElse(null);
  }

  private @Nullable ClassInfo readClass(String name) {
    try (InputStream in = open(name)) {
      return in == null ? null : new ClassInfo(new ClassReader(in.readAllBytes()));
    } catch (IOException | RuntimeException e) {
      // Its fields are then looked up when the code runs.
      return null;
    }
  }

  private @Nullable InputStream open(String name) throws IOException {
    Module module = jdk.moduleOf(name);
    if (module != null) {
      return module.getResourceAsStream(name + ".class");
    }
    ClassLoader source = loader.get();
    return readable && source != null ? source.getResourceAsStream(name + ".class") : null;
  }

  /** The field that an instruction means by {@code owner} and {@code name} (JVMS 5.4.3.2). */
  public FieldRef field(String owner, String name) {
    FieldRef found = search(owner, name, 0);
    return found != null && found.isKnown() ? found : new FieldRef(owner, name, FieldRef.UNKNOWN);
  }

  private @Nullable FieldRef search(String owner, String name, int depth) {
    ClassInfo info = depth < 100 ? find(owner) : null;
    if (info == null) {
      return new FieldRef(owner, name, FieldRef.UNKNOWN);
    }
    FieldRef found = info.field(name);
    for (int i = 0; found == null && i < info.interfaces.size(); i++) {
      if (!jdk.contains(info.interfaces.get(i))) {
        found = search(info.interfaces.get(i), name, depth + 1);
      }
    }
    return found != null || info.superName == null
        ? found
        : search(info.superName, name, depth + 1);
  }

  /** Whether the class, or a superclass outside the JDK, is not known to lack a finalizer. */
  public boolean mayFinalize(String name) {
    String each = name;
    for (int depth = 0; each != null && !jdk.contains(each) && depth < 100; depth++) {
      ClassInfo info = find(each);
      if (info == null || info.declares("finalize")) {
        return true;
      }
      each = info.superName;
    }
    return false;
  }

  /** The nearest superclass in the JDK, or null if a class on the way cannot be read. */
  public @Nullable String jdkAncestor(String name) {
    String each = name;
    for (int depth = 0; each != null && !jdk.contains(each); depth++) {
      ClassInfo info = depth < 100 ? find(each) : null;
      each = info == null ? null : info.superName;
    }
    return each;
  }
}
