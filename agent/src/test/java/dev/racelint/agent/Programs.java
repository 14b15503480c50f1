package dev.racelint.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** The programs in the test resources, compiled once. */
final class Programs {
  static final Path SOURCES = Path.of("src/test/resources/programs");
  static final String CLASS_PATH = compile();

  private Programs() {}

  private static String compile() {
    String classes = Path.of("target", "programs").toAbsolutePath().toString();
    Stream<String> sources =
        Stream.of("Together", "Ordered", "Unordered", "Mirror", "Endings", "Churn")
            .map(name -> SOURCES.resolve(name + ".java").toString());
    String[] arguments =
        Stream.concat(Stream.of("--release", "17", "-nowarn", "-d", classes), sources)
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return classes;
  }

  /** The fields of a program that are marked {@code // races}. */
  static Set<String> racyFields(String program) throws IOException {
    return Pattern.compile("(?m)^.*? (\\w+)( =.*)?; // races$")
        .matcher(Files.readString(SOURCES.resolve(program + ".java")))
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
