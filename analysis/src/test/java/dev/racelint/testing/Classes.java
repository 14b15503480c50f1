package dev.racelint.testing;

import dev.racelint.api.ClassFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Compiled programs. A class's origin is its path in the class folder, with forward slashes. */
public record Classes(List<ClassFile> all) {
  static Classes read(Path folder) {
    List<ClassFile> classes = new ArrayList<>();
    for (Path file : Testdata.files(folder, ".class")) {
      String origin = folder.relativize(file).toString().replace('\\', '/');
      try {
        classes.add(new ClassFile(origin, Files.readAllBytes(file)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new Classes(classes);
  }

  public List<ClassFile> of(Program program) {
    String prefix = program.packageName().replace('.', '/') + "/";
    List<ClassFile> own = all.stream().filter(file -> file.origin().startsWith(prefix)).toList();
    if (own.isEmpty()) {
      throw new IllegalStateException(program + " is not in package " + program.packageName());
    }
    return own;
  }

  public Classes only(List<Program> programs) {
    return new Classes(programs.stream().flatMap(program -> of(program).stream()).toList());
  }

  public Classes map(UnaryOperator<byte[]> change) {
    return new Classes(
        all.stream()
            .map(file -> new ClassFile(file.origin(), change.apply(file.bytes())))
            .toList());
  }
}
