import java.io.*;
import java.lang.reflect.*;
import java.util.*;

/** Prints what a program can learn about itself, which the agent must leave as it is. */
public class Mirror implements Serializable, Cloneable {
  int plain = 1;
  volatile long shaky = 2;
  List<String> names = new ArrayList<>(List.of("a"));
  int[] missing;
  static int count;

  synchronized void fail() { count++; throw new IllegalStateException(); }

  int recurse(int depth) { synchronized (this) { plain++; return recurse(depth + 1) + 1; } }

  public static void main(String[] args) throws Exception {
    Mirror mirror = new Mirror();
    for (Class<?> type : List.of(Mirror.class, java.util.concurrent.FutureTask.class)) {
      System.out.println(Arrays.stream(type.getDeclaredFields()).map(Field::getName).toList());
      System.out.println(Arrays.stream(type.getDeclaredMethods()).map(Method::getName).sorted().toList());
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) { out.writeObject(mirror); }
    System.out.println(Base64.getEncoder().encodeToString(bytes.toByteArray()));
    Mirror nobody = null;
    List<String> none = null;
    List<Runnable> failures = List.of(
        mirror::fail, () -> mirror.missing[0] = 1, () -> nobody.plain++, () -> nobody.shaky = 1, () -> none.add(""),
        () -> { synchronized (mirror.missing) { count++; } }, () -> List.of(1).forEach(mirror.names::get),
        () -> System.arraycopy(mirror.names.toArray(), 0, args, 5, 1), () -> args[-1] = "");
    for (Runnable failure : failures) {
      try { failure.run(); } catch (RuntimeException e) { e.printStackTrace(System.out); }
    }
    try { mirror.recurse(0); } catch (StackOverflowError e) { System.out.println(Thread.holdsLock(mirror)); }
    System.out.println(new TreeSet<>(Thread.getAllStackTraces().keySet().stream().map(Thread::getName).toList()));

    ClassLoader isolated = new ClassLoader(null) {
      protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (name.startsWith("java.")) { return super.loadClass(name, resolve); }
        try (InputStream in = ClassLoader.getSystemResourceAsStream(name + ".class")) {
          if (in == null) { throw new ClassNotFoundException(name); }
          byte[] code = in.readAllBytes();
          return defineClass(name, code, 0, code.length);
        } catch (IOException e) { throw new ClassNotFoundException(name, e); }
      }
    };
    System.out.println(isolated.loadClass("Mirror").getConstructor().newInstance().getClass() != Mirror.class);
  }
}
