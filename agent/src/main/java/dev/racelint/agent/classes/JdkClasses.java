package dev.racelint.agent.classes;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells the JDK's classes from the program's. */
public final class JdkClasses {
  private final Map<String, Module> byPackage = new HashMap<>();

  public JdkClasses() {
    for (Module module : ModuleLayer.boot().modules()) {
      if (module.getName().startsWith("java.") || module.getName().startsWith("jdk.")) {
        for (String name : module.getPackages()) {
          byPackage.put(name.replace('.', '/'), module);
        }
      }
    }
  }

  /** Takes an internal name. Proxies and accessors that the JDK generates count as its own. */
  public boolean contains(String name) {
    return moduleOf(name) != null
        || name.startsWith("jdk/proxy")
        || name.startsWith("com/sun/proxy/");
  }

  @Nullable Module moduleOf(String name) {
    return byPackage.get(name.substring(0, Math.max(0, name.lastIndexOf('/'))));
  }
}
