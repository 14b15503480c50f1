package dev.racelint.cli;

import dev.racelint.api.Rule;
import dev.racelint.cli.report.RulePageText;
import dev.racelint.cli.report.Style;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code racelint explain}. */
@Command(
    name = "explain",
    description = "Show a rule's trigger and harm, with a faulty and a repaired example.",
    footer = {"%nExample:", "  racelint explain double-checked-locking"})
final class ExplainCommand implements Runnable {
  private final Console console;

  @Parameters(
      paramLabel = "RULE",
      arity = "0..1",
      completionCandidates = RuleIds.class,
      description = "One of ${COMPLETION-CANDIDATES}. Without it, the rules are listed.")
  @Nullable String id;

  ExplainCommand(Console console) {
    this.console = console;
  }

  @Override
  public void run() {
    if (id == null) {
      for (Rule rule : Rule.values()) {
        console.print(String.format("%-24s%s%n", rule.id(), rule.summary()));
      }
      return;
    }
    Optional<Rule> rule = Rule.byId(id.toLowerCase(Locale.ROOT).replace('_', '-'));
    if (rule.isEmpty()) {
      throw new CommandFailure(
          "there is no rule `" + id + "`; the rules are " + String.join(", ", new RuleIds()));
    }
    Style style = ColorChoice.AUTO.style(console.outIsTerminal(), console.environment());
    console.print(RulePageText.of(rule.get(), style));
  }

  static final class RuleIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Arrays.stream(Rule.values()).map(Rule::id).iterator();
    }
  }
}
