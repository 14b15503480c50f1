package dev.racelint.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** The ways to turn programs into classes, each in one call for any number of programs. */
public enum Compiler {
  JAVAC("--release", "17"),
  /** The bytecode of {@code --release 8}, accessors and all, without losing {@code List.of}. */
  JAVAC_8("-source", "8", "-target", "8"),
  JAVAC_25("--release", "25", "--enable-preview"),
  ECJ("-17");

  private final String options;

  Compiler(String... options) {
    this.options = String.join(" ", options);
  }

  public Classes compile(Program... programs) {
    return compile(List.of(programs));
  }

  public Classes compile(List<Program> programs) {
    if (programs.isEmpty()) {
      return new Classes(List.of());
    }
    List<String> classPath = List.of("-cp", Testdata.standIns().toString());
    return Classes.read(compileFiles(write(programs), classPath));
  }

  /** Writes the programs to a new folder and returns their files, in the same order. */
  public static List<Path> write(List<Program> programs) {
    try {
      Path folder = newFolder("sources");
      List<Path> files = new ArrayList<>();
      for (Program program : programs) {
        Path parent = Files.createDirectories(folder.resolve(program.packageName()));
        files.add(Files.writeString(parent.resolve(program.fileName()), program.source()));
      }
      return files;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path compileFiles(List<Path> files, List<String> moreOptions) {
    try {
      Path output = newFolder("classes");
      List<String> arguments = new ArrayList<>(List.of(options.split(" ")));
      arguments.addAll(List.of("-g", "-nowarn", "-proc:none", "-encoding", "UTF-8"));
      arguments.addAll(List.of("-d", output.toString()));
      arguments.addAll(moreOptions);
      files.forEach(file -> arguments.add(file.toString()));
      StringWriter log = new StringWriter();
      if (!run(arguments, new PrintWriter(log, true))) {
        throw new AssertionError(this + " failed:\n" + log);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean run(List<String> arguments, PrintWriter log) throws IOException {
    String[] words = arguments.toArray(String[]::new);
    return switch (this) {
      case JAVAC, JAVAC_8 ->
          ToolProvider.findFirst("javac").orElseThrow().run(log, log, words) == 0;
      case ECJ -> BatchCompiler.compile(words, log, log, null);
      case JAVAC_25 -> runJavac25(arguments, log);
    };
  }

  private static boolean runJavac25(List<String> arguments, PrintWriter log) throws IOException {
    Path argumentFile = newFolder("arguments").resolve("javac.txt");
    Files.write(argumentFile, arguments.stream().map(word -> word.replace('\\', '/')).toList());
    Process javac =
        new ProcessBuilder(
                Jdk25.require().resolve("bin/javac").toString(),
                "-J-XX:TieredStopAtLevel=1",
                "@" + argumentFile)
            .redirectErrorStream(true)
            .start();
    log.println(new String(javac.getInputStream().readAllBytes(), UTF_8));
    return javac.onExit().join().exitValue() == 0;
  }

  private static Path newFolder(String prefix) throws IOException {
    return Files.createTempDirectory(Scratch.FOLDER, prefix);
  }
}
