package dev.racelint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.racelint.fixtures.Tools;
import dev.racelint.fixtures.Tools.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** A folder in which a test writes files and runs commands, racelint's in this process. */
public record Project(Path root, Path cache) {
  /** Keeps the cache beside the project, under {@code parent}. */
  public static Project in(Path parent) {
    try {
      Path root = Files.createDirectories(parent.resolve("my project")).toRealPath();
      return new Project(root, parent.resolve("cache"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A program in the package {@code shop} whose two threads race on {@code count}. */
  public static String racy(String className) {
    return """
    package shop;

    public class NAME {
      private int count;

      void add() {
        count++;
      }

      public static void main(String[] args) {
        NAME shared = new NAME();
        new Thread(shared::add).start();
        shared.add();
      }
    }
    """
        .replace("NAME", className);
  }

  public static String safe(String className) {
    return racy(className).replace("void add", "synchronized void add");
  }

  public Project at(String folder) {
    return new Project(root.resolve(folder).normalize(), cache);
  }

  public Path write(String name, String text) {
    try {
      Path file = root.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Path script(String name, String text) {
    Path file = write(name, text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file;
  }

  /** Compiles a class of the package {@code shop} into {@code classes}, and returns its file. */
  public Path compile(String className, String source) {
    Path file = write("src/shop/" + className + ".java", source);
    String[] args = {"-g", "-proc:none", "-d", root.resolve("classes").toString(), file.toString()};
    assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, args))
        .isZero();
    return root.resolve("classes/shop/" + className + ".class");
  }

  public Outcome racelint(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Map<String, String> environment = Tools.environment();
    environment.put("RACELINT_CACHE_DIR", cache.toString());
    int status = Main.run(Console.of(out, err, environment, root), args);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The fields that {@code racelint check} reports, with the exit status checked. */
  public List<String> racyFields(String... options) {
    Outcome outcome = racelint(join(List.of("check", "--format=json"), options));
    try {
      List<String> fields = new ObjectMapper().readTree(outcome.out()).findValuesAsText("field");
      outcome.expect(fields.isEmpty() ? 0 : 1);
      return fields;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Outcome run(Object... command) {
    return Tools.run(
        root, Map.of("RACELINT_CACHE_DIR", cache.toString(), "RACELINT_CDS", "off"), command);
  }

  public String git(String... args) {
    return run((Object[]) join(List.of("git"), args)).expect(0).out();
  }

  public void gitInit() {
    Tools.require("git");
    git("init", "-q", "-b", "main");
  }

  public void commitAll() {
    git("add", "-A");
    git("commit", "-q", "--no-verify", "-m", "Work");
  }

  private static String[] join(List<String> first, String[] rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toArray(String[]::new);
  }
}
