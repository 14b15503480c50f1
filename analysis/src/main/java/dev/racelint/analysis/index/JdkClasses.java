package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.Types;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/** The declarations of the running JDK's classes, read when first asked for. */
public final class JdkClasses {
  private final ConcurrentMap<String, Optional<ClassInfo>> classes = new ConcurrentHashMap<>();
  private final Map<String, Module> modules = new HashMap<>();

  public JdkClasses() {
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getName().startsWith("java.") || module.getName().startsWith("jdk.")) {
        for (String name : module.getPackages()) {
          modules.put(name, module);
        }
      }
    }
  }

  /** Whether the class is in one of the JDK's packages, though perhaps of a newer release. */
  boolean owns(String name) {
    return moduleOf(name) != null || name.startsWith("java/");
  }

  Optional<ClassInfo> find(String name) {
    return classes.computeIfAbsent(name, this::read);
  }

  private @Nullable Module moduleOf(String name) {
    return modules.get(Types.binaryName(name.substring(0, Math.max(0, name.lastIndexOf('/')))));
  }

  private Optional<ClassInfo> read(String name) {
    Module module = moduleOf(name);
    if (module == null) {
      return Optional.empty();
    }
    try (InputStream in = module.getResourceAsStream(name + ".class")) {
      return in == null
          ? Optional.empty()
          : Optional.of(ClassScanner.scan(in.readAllBytes(), ClassInfo.Origin.JDK));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
