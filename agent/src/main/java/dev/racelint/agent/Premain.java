package dev.racelint.agent;

import java.io.File;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.URISyntaxException;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * The entry point of {@code -javaagent}. The JDK's classes call the hooks, so the whole agent must
 * be on the boot class path. The manifest puts it there unless the jar was renamed.
 */
public final class Premain {
  private Premain() {}

  public static void premain(@Nullable String options, Instrumentation instrumentation)
      throws IOException, URISyntaxException, ReflectiveOperationException {
    if (Premain.class.getClassLoader() != null) {
      File jar =
          new File(Premain.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (JarFile file = new JarFile(jar)) {
        instrumentation.appendToBootstrapClassLoaderSearch(file);
      }
    }
    Class.forName("dev.racelint.agent.Agent", true, null)
        .getMethod("start", String.class, Instrumentation.class)
        .invoke(null, options == null ? "" : options, instrumentation);
  }
}
