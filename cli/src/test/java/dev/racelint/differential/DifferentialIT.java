package dev.racelint.differential;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DifferentialIT {
  @Test
  void theAnalysisReportsWhatTheAgentSeesAndBothSpareWhatIsRaceFree(@TempDir Path folder)
      throws Exception {
    Differential differential = new Differential();

    differential.compare(0, 60, folder);

    assertThat(differential.disagreements).isEmpty();
    assertThat(differential.racesSeen).isGreaterThan(15);
    assertThat(differential.raceFreePrograms).isGreaterThan(15);
  }
}
