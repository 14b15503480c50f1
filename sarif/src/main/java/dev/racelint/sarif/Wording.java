package dev.racelint.sarif;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.Skipped;
import dev.racelint.workspace.CheckResult;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The phrases that every report format shares. Code stands between backticks. */
public final class Wording {
  private Wording() {}

  /** "write, holding no lock", or "read by `get`, holding `this`". */
  public static String access(Access access) {
    return action(access) + ", holding " + locks(access);
  }

  /** "write, holding no lock, in the main thread". */
  public static String accessInThread(Access access) {
    return access(access) + ", in " + access.thread().description();
  }

  public static String action(Access access) {
    String kind = access.write() ? "write" : "read";
    return access.operation() == null ? kind : kind + " by `" + access.operation() + "`";
  }

  public static String locks(Access access) {
    return access.locks().isEmpty()
        ? "no lock"
        : access.locks().stream()
            .map(lock -> "`" + lock + "`")
            .collect(Collectors.joining(" and "));
  }

  /** A method as its author knows it: "Cache.put", "new Cache", "a lambda in Cache.put". */
  public static String method(CodeLocation location) {
    String type = location.className().substring(location.className().lastIndexOf('.') + 1);
    String name = location.methodName();
    String[] parts = name.split("\\$", -1);
    if (parts.length >= 3 && parts[0].equals("lambda")) {
      return "a lambda in " + method(type, parts[1]);
    }
    return method(type, name);
  }

  private static String method(String type, String name) {
    return switch (name) {
      case "<init>", "new" -> "new " + type;
      case "<clinit>", "static" -> "the initializer of " + type;
      case "null" -> type;
      default -> type + "." + name;
    };
  }

  /** A line for each method or root left out. Unreadable classes are among the errors instead. */
  public static List<String> skipped(CheckResult result) {
    return result.report().skipped().stream()
        .filter(skipped -> skipped.kind() != Skipped.Kind.CLASS)
        .map(
            skipped ->
                (skipped.kind() == Skipped.Kind.METHOD ? "skipped " : "not fully analyzed: ")
                    + skipped.subject()
                    + ": "
                    + skipped.reason())
        .toList();
  }

  /** "1 class", "1,200 classes". */
  public static String count(int number, String singular, String plural) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? singular : plural);
  }

  /** The text with a capital letter and a full stop. */
  public static String sentence(String text) {
    if (text.isEmpty()) {
      return text;
    }
    String capital = Character.toUpperCase(text.charAt(0)) + text.substring(1);
    return capital.endsWith(".") ? capital : capital + ".";
  }
}
