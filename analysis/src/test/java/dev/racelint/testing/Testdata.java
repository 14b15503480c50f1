package dev.racelint.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The programs under testdata, read and compiled once for all tests. */
public final class Testdata {
  public static final Path FOLDER = Path.of("..", "testdata");

  private static final String SELECTED = System.getProperty("programs", ".*");

  private Testdata() {}

  /** The programs that JDK 17 compiles. */
  public static List<Program> programs() {
    return read().stream().filter(program -> !needsJava25(program)).toList();
  }

  public static List<Program> java25Programs() {
    return read().stream().filter(Testdata::needsJava25).toList();
  }

  /** The classes of {@link #programs()}. */
  public static Classes classes() {
    return Compiled.CLASSES;
  }

  /** The class folder of the third-party types that programs compile against. */
  public static Path standIns() {
    return StandIns.CLASS_FOLDER;
  }

  private static boolean needsJava25(Program program) {
    return program.id().startsWith("java25/");
  }

  private static List<Program> read() {
    List<Program> programs = new ArrayList<>();
    for (Path file : files(FOLDER, ".java")) {
      Path relative = FOLDER.relativize(file);
      String id = relative.getName(0) + "/" + file.getFileName().toString().replace(".java", "");
      if (relative.getNameCount() == 2 && id.matches(SELECTED)) {
        try {
          programs.add(new Program(id, Files.readString(file)));
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return programs;
  }

  static List<Path> files(Path folder, String extension) {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(path -> path.toString().endsWith(extension)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Compiled {
    static final Classes CLASSES = Compiler.JAVAC.compile(programs());
  }

  private static final class StandIns {
    static final Path CLASS_FOLDER =
        Compiler.JAVAC.compileFiles(files(FOLDER.resolve("stand-ins"), ".java"), List.of());
  }
}
