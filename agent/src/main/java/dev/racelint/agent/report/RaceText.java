package dev.racelint.agent.report;

import java.util.List;

/** A race as the agent prints it, with frames in the form that editors and IDEs turn into links. */
final class RaceText {
  private RaceText() {}

  static String brief(RaceReport race) {
    return "racelint: data race on "
        + plain(race.subject())
        + " at "
        + frame(race.later().place())
        + "\n";
  }

  static String full(RaceReport race) {
    StringBuilder text = new StringBuilder("racelint: data race on ");
    text.append(plain(race.subject())).append('\n');
    access(text, "", race.later());
    access(text, "earlier ", race.earlier());
    start(text, race.later());
    start(text, race.earlier());
    return text.append('\n').toString();
  }

  private static void access(StringBuilder text, String when, RaceReport.Side side) {
    text.append("  ").append(when).append(side.write() ? "write" : "read");
    if (side.operation() != null) {
      text.append(" (").append(side.operation()).append(')');
    }
    text.append(" by thread \"").append(plain(side.thread())).append("\", holding ");
    text.append(side.locks().isEmpty() ? "no lock" : plain(String.join(", ", side.locks())));
    text.append('\n');
    frames(text, List.of(side.place()));
    if (side.callers() == null) {
      text.append("      (callers not recorded; the option stacks=all records them)\n");
    } else {
      frames(text, side.callers());
    }
  }

  private static void start(StringBuilder text, RaceReport.Side side) {
    if (!side.startedAt().isEmpty()) {
      text.append("  thread \"").append(plain(side.thread())).append("\" was started\n");
      frames(text, side.startedAt());
    }
  }

  private static void frames(StringBuilder text, List<StackTraceElement> frames) {
    for (StackTraceElement frame : frames) {
      text.append("      at ").append(frame(frame)).append('\n');
    }
  }

  private static String frame(StackTraceElement frame) {
    String file = frame.getFileName() == null ? "Unknown Source" : frame.getFileName();
    String line = frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "";
    return plain(frame.getClassName() + "." + frame.getMethodName() + "(" + file + line + ")");
  }

  /** Names come from the program, and must not steer the terminal. */
  static String plain(String name) {
    StringBuilder plain = new StringBuilder(name);
    for (int i = 0; i < plain.length(); i++) {
      if (Character.isISOControl(plain.charAt(i))) {
        plain.setCharAt(i, '?');
      }
    }
    return plain.toString();
  }
}
