package dev.racelint.sarif;

import com.contrastsecurity.sarif.MultiformatMessageString;
import com.contrastsecurity.sarif.PropertyBag;
import com.contrastsecurity.sarif.ReportingConfiguration;
import com.contrastsecurity.sarif.ReportingDescriptor;
import dev.racelint.api.Rule;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Describes the rules, from their pages. */
final class RuleDescriptors {
  private RuleDescriptors() {}

  static Set<ReportingDescriptor> all() {
    return Arrays.stream(Rule.values())
        .map(RuleDescriptors::of)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static ReportingDescriptor of(Rule rule) {
    String page = rule.page().replace("\r\n", "\n");
    List<String> tags = List.of("concurrency", "correctness", "external/cwe/cwe-" + rule.cwe());
    return new ReportingDescriptor()
        .withId(rule.id())
        .withName(pascalCase(rule.id()))
        .withShortDescription(new MultiformatMessageString().withText(rule.summary()))
        .withFullDescription(new MultiformatMessageString().withText(firstParagraph(page)))
        .withHelp(new MultiformatMessageString().withText(page).withMarkdown(page))
        .withDefaultConfiguration(
            new ReportingConfiguration().withLevel(ReportingConfiguration.Level.ERROR))
        .withProperties(new PropertyBag().withTags(new LinkedHashSet<>(tags)));
  }

  private static String firstParagraph(String page) {
    return page.lines()
        .dropWhile(line -> line.isBlank() || line.startsWith("#"))
        .takeWhile(line -> !line.isBlank())
        .collect(Collectors.joining(" "));
  }

  private static String pascalCase(String id) {
    return Arrays.stream(id.split("-"))
        .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
        .collect(Collectors.joining());
  }
}
