package dev.racelint.accuracy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.Confidence;
import dev.racelint.api.FieldName;
import dev.racelint.api.Finding;
import dev.racelint.api.Fix;
import dev.racelint.api.Rule;
import dev.racelint.api.ThreadOrigin;
import dev.racelint.testing.Program;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A harness that overlooks a marker would pass everything. */
class ExpectationsTest {
  private final Expectations expectations =
      new Expectations(
          new Program(
              "t/P",
              """
              int racy = 1; // expect: data-race (high)
              int benign; // allow
              void f() { racy++; } // change: racy
              """));

  @Test
  void acceptsExpectedAllowedAndHiddenFindings() {
    List<Finding> findings =
        List.of(
            finding("racy", Rule.DATA_RACE, Confidence.HIGH, 3),
            finding("benign", Rule.BUSY_WAIT, Confidence.HIGH, 9),
            finding("other", Rule.DATA_RACE, Confidence.LOW, 9));
    assertThat(expectations.disagreements(findings)).isEmpty();
  }

  @Test
  void namesMissesAndFalseAlarms() {
    assertThat(
            expectations.disagreements(
                List.of(finding("safe", Rule.DATA_RACE, Confidence.MEDIUM, 3))))
        .containsExactly("false alarm on safe (data-race)", "missed racy (data-race)");
  }

  @Test
  void namesWrongRuleConfidenceAndLine() {
    assertThat(
            expectations.disagreements(
                List.of(finding("racy", Rule.BUSY_WAIT, Confidence.MEDIUM, 1))))
        .containsExactly(
            "racy is busy-wait, not data-race",
            "racy is medium, not high",
            "racy points at line 1, not 3");
  }

  @Test
  void rejectsMisspeltMarkers() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Expectations(new Program("t/P", "int x; // expect: datarace")))
        .withMessage("t/P:1: malformed marker");
  }

  private static Finding finding(String field, Rule rule, Confidence confidence, int line) {
    CodeLocation location = new CodeLocation("t.p.P", "f", "P.java", line);
    Access access =
        new Access(true, null, location, new ThreadOrigin("a thread", null), List.of(), List.of());
    Fix fix = new Fix(Fix.Kind.RESTRUCTURE, "", null);
    return new Finding(
        rule,
        confidence,
        new FieldName("t.p.P", field),
        "",
        "",
        "",
        fix,
        access,
        access,
        List.of());
  }
}
