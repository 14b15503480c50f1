package dev.racelint.analysis.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Options;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A row is compiled only when code calls its method, so a slip would surface on a user's code. */
class TablesTest {
  @ParameterizedTest
  @ValueSource(strings = {"collections", "concurrency", "objects", "frameworks"})
  void everyRowIsOneThatAUserCouldWrite(String table) {
    List<String> keys = new ArrayList<>();
    TableFile.read(
        table,
        (key, value) -> {
          assertThat(Options.checkTypeRow(key, value)).as(key).isEmpty();
          keys.add(key);
        },
        (key, value) -> {
          assertThat(Options.checkMethodRow(key, value)).as(key).isEmpty();
          keys.add(key);
        });
    assertThat(keys).isNotEmpty().doesNotHaveDuplicates();
  }
}
