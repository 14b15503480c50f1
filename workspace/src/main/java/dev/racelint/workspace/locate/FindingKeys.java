package dev.racelint.workspace.locate;

import dev.racelint.api.Finding;
import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.classes.ClassFacts;
import dev.racelint.workspace.io.Hashes;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names findings by what they are about, not by where they are. */
public final class FindingKeys {
  private final Map<String, Integer> used = new HashMap<>();

  /**
   * The field and the rule. A local or anonymous class goes by the method around it instead of its
   * number; fields that are still alike get {@code #2}, {@code #3} in the order of the calls.
   */
  public String next(Finding finding, ClassIndex classes) {
    String field =
        (stableName(finding.field().className(), classes) + "." + finding.field().name())
            .replaceAll("\\p{Cntrl}", "?");
    int occurrence = used.merge(field + " " + finding.rule().id(), 1, Integer::sum);
    return field + (occurrence > 1 ? "#" + occurrence : "") + " " + finding.rule().id();
  }

  public static String fingerprint(String key) {
    return Hashes.hex(Hashes.of(key));
  }

  /** The binary name of the top-level class in a key. */
  public static String topLevelClass(String key) {
    return ClassBytes.topLevel(key.substring(0, Math.max(0, key.lastIndexOf('.'))));
  }

  private static String stableName(String className, ClassIndex classes) {
    Matcher number = Pattern.compile("\\$\\d+([^$]*)").matcher(className);
    return number.replaceAll(
        match -> {
          String method =
              classes
                  .facts(className.substring(0, match.end()))
                  .map(ClassFacts::outerMethod)
                  .orElse("");
          // Some compilers name the lambda around a class, and others the method around that.
          String name =
              method
                  .replaceFirst("^lambda\\$(.*?)\\$?\\d+$", "$1")
                  .replaceFirst("^(<init>|<clinit>|new|static)$", "");
          return Matcher.quoteReplacement("${" + name + "}" + match.group(1));
        });
  }
}
