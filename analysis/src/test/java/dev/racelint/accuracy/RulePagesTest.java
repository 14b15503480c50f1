package dev.racelint.accuracy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.api.Analyzer;
import dev.racelint.api.Finding;
import dev.racelint.api.Rule;
import dev.racelint.testing.Compiler;
import dev.racelint.testing.Findings;
import dev.racelint.testing.Program;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RulePagesTest {
  @ParameterizedTest
  @EnumSource
  void pageHasItsSections(Rule rule) {
    assertThat(rule.page().lines().filter(line -> line.startsWith("#")))
        .containsExactly(
            "# " + rule.id(), "## Trigger", "## Harm", "## Faulty example", "## Repaired example");
  }

  @ParameterizedTest
  @EnumSource
  void faultyExampleBreaksThisRuleOnly(Rule rule) {
    assertThat(findingsOf(rule, "Faulty")).extracting(Finding::rule).containsExactly(rule);
  }

  @ParameterizedTest
  @EnumSource
  void repairedExampleIsClean(Rule rule) {
    assertThat(findingsOf(rule, "Repaired")).isEmpty();
  }

  private static List<Finding> findingsOf(Rule rule, String section) {
    Matcher example =
        Pattern.compile("(?s)## " + section + " example.*?```java(.*?public class (\\w+).*?)```")
            .matcher(rule.page());
    assertThat(example.find()).isTrue();
    Program program = Program.of("page/" + example.group(2), example.group(1));
    return Findings.shown(new Analyzer().analyze(Compiler.JAVAC.compile(program).all()).findings());
  }
}
