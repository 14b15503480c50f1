package dev.racelint.accuracy;

import dev.racelint.api.Finding;
import dev.racelint.api.Rule;
import dev.racelint.testing.Findings;
import dev.racelint.testing.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program's inline markers, as testdata/README.md describes them. */
final class Expectations {
  private static final Pattern MARKER = Pattern.compile("\\S\\s*// (?:expect|allow|change)\\b");
  private static final Pattern FIELD_MARKER =
      Pattern.compile("(\\w+)\\s*[=;].*// (?:allow|expect: ([\\w-]+)(?: \\((medium|high)\\))?)$");
  private static final Pattern CHANGE_MARKER = Pattern.compile("// change: (\\w+)$");

  private final Map<String, Rule> rules = new TreeMap<>();
  private final Map<String, String> confidences = new HashMap<>();
  private final Map<String, Integer> linesToChange = new HashMap<>();
  private final Set<String> allowed = new HashSet<>();

  Expectations(Program program) {
    List<String> lines = program.source().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (MARKER.matcher(lines.get(i)).find() && !read(lines.get(i).strip(), i + 1)) {
        throw new IllegalArgumentException(program + ":" + (i + 1) + ": malformed marker");
      }
    }
    if (!rules.keySet().containsAll(linesToChange.keySet())) {
      throw new IllegalArgumentException(program + ": a change marker names no expected field");
    }
  }

  private boolean read(String line, int number) {
    Matcher change = CHANGE_MARKER.matcher(line);
    if (change.find()) {
      linesToChange.put(change.group(1), number);
      return true;
    }
    Matcher marker = FIELD_MARKER.matcher(line);
    if (!marker.find()) {
      return false;
    }
    String field = marker.group(1);
    if (marker.group(2) == null) {
      return allowed.add(field);
    }
    Rule.byId(marker.group(2)).ifPresent(rule -> rules.put(field, rule));
    confidences.put(field, marker.group(3));
    return rules.containsKey(field);
  }

  /** Says, one line each, how the findings differ from the markers. */
  List<String> disagreements(List<Finding> findings) {
    List<String> problems = new ArrayList<>();
    Set<String> reported = new HashSet<>();
    for (Finding finding : Findings.shown(findings)) {
      String field = finding.field().name();
      if (!reported.add(field)) {
        problems.add(field + " is reported twice");
      } else if (rules.containsKey(field)) {
        compare(finding, problems);
      } else if (!allowed.contains(field)) {
        problems.add("false alarm on " + field + " (" + finding.rule().id() + ")");
      }
    }
    rules.forEach(
        (field, rule) -> {
          if (!reported.contains(field)) {
            boolean low = findings.stream().anyMatch(f -> f.field().name().equals(field));
            problems.add("missed " + field + " (" + rule.id() + (low ? ", found at low)" : ")"));
          }
        });
    return problems;
  }

  private void compare(Finding finding, List<String> problems) {
    String field = finding.field().name();
    if (finding.rule() != rules.get(field)) {
      problems.add(field + " is " + finding.rule().id() + ", not " + rules.get(field).id());
    }
    String confidence = confidences.get(field);
    if (confidence != null && !confidence.equals(finding.confidence().id())) {
      problems.add(field + " is " + finding.confidence().id() + ", not " + confidence);
    }
    int line = finding.primary().location().line();
    if (linesToChange.getOrDefault(field, line) != line) {
      problems.add(field + " points at line " + line + ", not " + linesToChange.get(field));
    }
  }
}
