package dev.racelint.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.testing.Program;
import dev.racelint.testing.Testdata;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Holds a check's results against testdata/known-failures.txt, in both directions. */
final class KnownFailures {
  private static final Path LIST = Testdata.FOLDER.resolve("known-failures.txt");

  private KnownFailures() {}

  /**
   * Asserts that exactly the listed programs have problems.
   *
   * @param check the first word of this check's lines in the list
   */
  static void verify(
      String check, List<Program> programs, Function<Program, List<String>> problemsOf) {
    try {
      Set<String> listed =
          Files.readAllLines(LIST).stream()
              .filter(line -> line.contains(": "))
              .map(line -> line.substring(0, line.indexOf(": ")))
              .collect(Collectors.toSet());
      List<String> failures = new ArrayList<>();
      List<String> surprises = new ArrayList<>();
      for (Program program : programs) {
        String key = check + " " + program.id();
        List<String> problems = problemsOf.apply(program);
        if (!problems.isEmpty()) {
          String line = key + ": " + String.join("; ", problems);
          failures.add(line);
          if (!listed.contains(key)) {
            surprises.add(line);
          }
        } else if (listed.contains(key)) {
          surprises.add(key + ": passes now; delete its line from " + LIST.getFileName());
        }
      }
      Path folder = Files.createDirectories(Path.of("target", "disagreements"));
      Files.write(folder.resolve(check + ".txt"), failures);
      assertThat(surprises).withFailMessage("%n%s", String.join("\n", surprises)).isEmpty();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
