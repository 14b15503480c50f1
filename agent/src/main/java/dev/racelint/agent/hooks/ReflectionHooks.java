package dev.racelint.agent.hooks;

import dev.racelint.agent.classes.ShadowFields;
import java.lang.reflect.Field;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where the JDK shows or makes classes. */
public final class ReflectionHooks {
  private ReflectionHooks() {}

  /** Hides the shadow fields, as the JDK hides some fields of its own. */
  public static Field[] visibleFields(Field[] declared) {
    int count = 0;
    Field[] visible = new Field[declared.length];
    for (Field field : declared) {
      if (!field.getName().startsWith(ShadowFields.PREFIX)) {
        visible[count++] = field;
      }
    }
    return count == declared.length ? declared : Arrays.copyOf(visible, count);
  }

  /** Lets code in a loader that does not delegate, as in OSGi, find the hooks all the same. */
  public static @Nullable Class<?> hookClass(@Nullable String name) throws ClassNotFoundException {
    return name != null && name.startsWith(ReflectionHooks.class.getPackageName())
        ? Class.forName(name, false, null)
        : null;
  }

  public static byte[] hiddenClass(byte[] bytes) {
    return Threads.current().busy > 0 ? bytes : Detector.parts().hidden().rewriteHidden(bytes);
  }
}
