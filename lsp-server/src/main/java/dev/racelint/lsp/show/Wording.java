package dev.racelint.lsp.show;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.Confidence;
import dev.racelint.api.Finding;
import dev.racelint.workspace.CheckException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Phrases that several views share. As in findings, code stands between backticks. */
public final class Wording {
  private Wording() {}

  /** Says why work failed, without a stack trace. */
  public static String failure(Throwable cause) {
    if (cause instanceof CheckException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause instanceof OutOfMemoryError) {
      return "out of memory at "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB; start the server with a larger -Xmx (in VS Code, the setting racelint.jvmArgs)";
    }
    return "internal error: " + cause;
  }

  static String headline(Finding finding) {
    return finding.message()
        + (finding.confidence() == Confidence.CONFIRMED ? " (confirmed at run time)" : "");
  }

  /** Such as "write by a pool task, holding `this`". */
  static String access(Access access) {
    return action(access)
        + " by "
        + access.thread().description()
        + ", holding "
        + (access.locks().isEmpty() ? "no lock" : codeList(access.locks()));
  }

  static String action(Access access) {
    String kind = access.write() ? "write" : "read";
    return access.operation() == null ? kind : kind + " (`" + access.operation() + "`)";
  }

  /** Such as "Cache.put" or "lambda in Cache.start". */
  static String method(CodeLocation code) {
    String type = simpleName(code.className());
    String name = code.methodName();
    if (name.startsWith("lambda$")) {
      int end = name.lastIndexOf('$');
      return "lambda in " + type + (end > 7 ? "." + name.substring(7, end) : "");
    }
    return switch (name) {
      case "<init>" -> "new " + type;
      case "<clinit>" -> "static initializer of " + type;
      default -> type + "." + name;
    };
  }

  static String simpleName(String className) {
    return className.substring(className.lastIndexOf('.') + 1);
  }

  static String codeList(List<String> names) {
    return names.stream().map(name -> "`" + name + "`").collect(Collectors.joining(" and "));
  }

  static String sentence(String text) {
    if (text.isEmpty()) {
      return text;
    }
    return capitalized(text) + (text.endsWith(".") ? "" : ".");
  }

  static String capitalized(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }
}
