package dev.racelint.lsp.fix;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import dev.racelint.workspace.CheckRequest;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Checker;
import dev.racelint.workspace.LocatedFinding;
import dev.racelint.workspace.Overlay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the cases of {@code repairs.txt}. Each has a {@code ## name}, a class with a finding on the
 * field {@code x}, and then every repair that is offered: {@code > title} and the changed lines.
 */
class RepairsTest {
  @TempDir Path folder;

  static Stream<Arguments> cases() throws Exception {
    String all = Files.readString(Path.of(RepairsTest.class.getResource("/repairs.txt").toURI()));
    return Pattern.compile("(?ms)^## (.*?)\n(.*?)^(> .*?)(?=^## |\\z)")
        .matcher(all.replace("\r\n", "\n"))
        .results()
        .map(match -> Arguments.of(match.group(1), match.group(2), match.group(3).strip()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void offersExactlyTheseRepairs(String name, String source, String expected) throws IOException {
    Path file = Files.writeString(folder.toRealPath().resolve("A.java"), source);
    Checker checker = new Checker();
    CheckResult before = check(checker, Map.of());
    assertThat(before.errors()).isEmpty();
    List<LocatedFinding> findings =
        before.findings().stream().filter(f -> f.finding().field().name().equals("x")).toList();
    assertThat(findings).as("findings on x").hasSize(1);
    List<String> offered = new ArrayList<>();
    for (Repair repair : Repairs.proven(findings.get(0), before, texts -> check(checker, texts))) {
      offered.add("> " + repair.title());
      // A suppression's lines are compared only in the cases about suppressions.
      if (!repair.title().startsWith("Suppress") || name.contains("suppress")) {
        offered.addAll(changedLines(source, repair.apply().get(file)));
      }
    }
    assertThat(String.join("\n", offered)).as(name).isEqualTo(expected);
  }

  private CheckResult check(Checker checker, Map<Path, String> texts) {
    return checker.check(
        CheckRequest.of(List.of(folder))
            .keepLastGoodClasses(true)
            .overlay(Overlay.ofTexts(texts))
            .build());
  }

  private static List<String> changedLines(String before, String after) {
    List<String> lines = new ArrayList<>();
    for (AbstractDelta<String> change :
        DiffUtils.diff(before.lines().toList(), after.lines().toList()).getDeltas()) {
      change.getSource().getLines().forEach(line -> lines.add("-" + line));
      change.getTarget().getLines().forEach(line -> lines.add("+" + line));
    }
    return lines;
  }
}
