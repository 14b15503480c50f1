package dev.racelint.workspace.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.racelint.api.Confidence;
import dev.racelint.api.Options;
import dev.racelint.api.Rule;
import dev.racelint.workspace.CheckException;
import dev.racelint.workspace.Level;
import dev.racelint.workspace.io.TextDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static final String FULL =
      """
      version = 1
      include = ["src"]
      exclude = ["**/generated/**"]
      min-confidence = "high"
      entry-points = ["a.Api#handle"]
      shared = ["a.Registry"]
      confined = ["a.Parser"]

      [rules]
      busy-wait = "warning"
      guarded-by = "off"

      [types]
      "a.Cache" = "thread-safe"
      a.b.Pool = "thread-safe"

      [methods]
      "a.Mutex#enter" = "lock this"
      """;
  private static final String BASELINE =
      "# note\nracelint-baseline 1\na.B.c data-race\na.B${run}.d#2 busy-wait\n";

  @Test
  void everySettingIsRead() {
    Settings settings = SettingsParser.parse("f", FULL.replace("\n", "\r\n"));

    assertThat(settings.minConfidence()).isEqualTo(Confidence.HIGH);
    assertThat(settings.levels())
        .containsEntry(Rule.BUSY_WAIT, Level.WARNING)
        .containsEntry(Rule.DATA_RACE, Level.ERROR)
        .doesNotContainKey(Rule.GUARDED_BY);
    assertThat(settings.options())
        .isEqualTo(
            new Options(
                List.of("a.Api#handle"),
                Map.of(
                    "a.Registry",
                    "shared",
                    "a.Parser",
                    "confined",
                    "a.Cache",
                    "thread-safe",
                    "a.b.Pool",
                    "thread-safe"),
                Map.of("a.Mutex#enter", "lock this")));
    assertThat(settings.covers(List.of("m/src/A.java"))).isTrue();
    assertThat(settings.covers(List.of("src/generated/A.java"))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "exclude =|exlude =|f:3: unknown key `exlude`; did you mean `exclude`?",
        "min-confidence|confidence|f:4: unknown key `confidence`; did you mean `min-confidence`?",
        "\"high\"|\"hihg\"|f:4: `hihg` is not a value of `min-confidence`; did you mean `high`?",
        "busy-wait|busy_wait|f:10: unknown rule `busy_wait`; did you mean `busy-wait`?",
        "\"off\"|false|f:11: `guarded-by` must be a string; expected one of error, warning, note, off",
        "guarded-by|exclude|f:11: `exclude` must stand above the first [table]",
        "Api#handle|Api.handle|f:5: `a.Api.handle` is not a method",
        "a.Parser|a.Registry|f:7: `a.Registry` is listed as both shared and confined",
        "[\"src\"]|[1]|f:2: `include` must be a list of strings",
        "version = 1|version = 2|f:1: the settings have version 2",
        "[rules]|[rules|f:9: not valid TOML"
      })
  void faultsGetTheirLineAndAHint(String right, String wrong, String message) {
    assertThatThrownBy(() -> SettingsParser.parse("f", FULL.replace(right, wrong)))
        .isInstanceOf(CheckException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource({
    "gen,a/gen/B.java,true",
    "gen/,a/gen/B.java,true",
    "/gen,a/gen/B.java,false",
    "a/*.java,a/b/C.java,false",
    "a/**/C.java,a/C.java,true",
    "*Test.java,a/BTest.java,true",
    "./a,a/B.java,true",
    "a\\b,a/b/C.java,true",
    "B?.java,B1.java,true",
    "gen,general/A.java,false"
  })
  void globsMatchAsInGitignore(String pattern, String path, boolean matches) {
    assertThat(new Glob(pattern).matches(path)).isEqualTo(matches);
  }

  @Test
  void baselineFaultsAreExplained() {
    assertThat(Baseline.parse("f", BASELINE.replace(" data", " \t data")).entries())
        .containsExactly("a.B${run}.d#2 busy-wait", "a.B.c data-race");
    assertThatThrownBy(() -> Baseline.parse("f", BASELINE.replace("e 1", "e 2")))
        .hasMessageContainingAll("f:2", "version 2", "upgrade");
    assertThatThrownBy(() -> Baseline.parse("f", BASELINE + "<<<<<<< HEAD"))
        .hasMessageContainingAll("f:5", "merge conflict");
    assertThatThrownBy(() -> Baseline.parse("f", BASELINE + "a.B.e"))
        .hasMessageContainingAll("f:5", "expected a field and a rule");
  }

  @Test
  void corruptFilesAreReadOrRefusedByName() {
    Random random = new Random(6);
    int refused = 0;
    for (int i = 0; i < 1000; i++) {
      byte[] bytes = (i % 2 == 0 ? FULL : BASELINE).getBytes(StandardCharsets.UTF_8);
      for (int flips = 1 + random.nextInt(3); flips > 0; flips--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? (byte) random.nextInt() : bytes[random.nextInt(bytes.length)];
      }
      String text =
          TextDecoder.decode(
              Arrays.copyOf(bytes, i % 7 == 0 ? random.nextInt(bytes.length) : bytes.length));
      try {
        assertThat(i % 2 == 0 ? SettingsParser.parse("f", text) : Baseline.parse("f", text))
            .isNotNull();
      } catch (CheckException e) {
        assertThat(e).hasMessageStartingWith("f:");
        refused++;
      }
    }
    assertThat(refused).isBetween(300, 999);
  }
}
