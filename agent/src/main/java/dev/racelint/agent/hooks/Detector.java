package dev.racelint.agent.hooks;

import dev.racelint.agent.classes.ClassIndex;
import dev.racelint.agent.classes.JdkClasses;
import dev.racelint.agent.classes.Scope;
import dev.racelint.agent.report.Reporter;
import dev.racelint.agent.shadow.AccessShadows;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.FastTrack;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.ShadowTable;
import java.util.Objects;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import org.jspecify.annotations.Nullable;

/** The state that all hooks share. */
public final class Detector {
  static final ShadowTable SHADOWS = new ShadowTable();
  static final AccessShadows CONTENTS = new AccessShadows();
  static final JdkClasses JDK = new JdkClasses();
  private static final ClassIndex BOOT_CLASSES = new ClassIndex(null, JDK);

  @Stable private static @Nullable Parts parts;

  /** What the agent's options decide. */
  public record Parts(Scope scope, FastTrack fastTrack, Reporter reporter, HiddenClasses hidden) {}

  /** Rewrites the classes of method references, which the JVM shows to no agent. */
  public interface HiddenClasses {
    byte[] rewriteHidden(byte[] bytes);
  }

  private Detector() {}

  /** Must run before any class is rewritten. */
  public static void install(Parts chosen) {
    parts = chosen;
  }

  @ForceInline
  static Parts parts() {
    return Objects.requireNonNull(parts);
  }

  @ForceInline
  static FastTrack fastTrack() {
    return parts().fastTrack();
  }

  public static JdkClasses jdk() {
    return JDK;
  }

  public static ClassIndex classes(@Nullable ClassLoader loader) {
    if (loader == null) {
      return BOOT_CLASSES;
    }
    Shadow shadow = SHADOWS.of(loader);
    Object known = shadow.detail();
    return (ClassIndex) (known != null ? known : shadow.detailOr(new ClassIndex(loader, JDK)));
  }

  static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  /** The cell of an object, if anything was ever released on it. */
  static @Nullable Cell findCell(Object object, long key) {
    Shadow shadow = SHADOWS.find(object);
    return shadow == null ? null : shadow.find(key);
  }
}
