package dev.racelint.agent.report;

import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.shadow.Event;
import dev.racelint.agent.shadow.Held;
import dev.racelint.agent.shadow.Race;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.Site;
import dev.racelint.agent.shadow.ThreadInfo;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A race in plain values.
 *
 * @param field the field raced on, or the one that holds the array or object; null if none does
 * @param type the class of the array or object; null for a race on the field itself
 */
record RaceReport(@Nullable FieldRef field, @Nullable String type, Side later, Side earlier) {
  private static final int MOST_FRAMES = 64;

  /**
   * One access.
   *
   * @param callers innermost first; null if they were not recorded
   * @param startedAt the stack that started the thread, innermost first
   */
  record Side(
      boolean write,
      @Nullable String operation,
      StackTraceElement place,
      @Nullable List<StackTraceElement> callers,
      List<String> locks,
      String thread,
      List<StackTraceElement> startedAt) {}

  static RaceReport of(Race race) {
    Shadow owner = race.owner();
    Object object = owner == null ? null : owner.get();
    String type =
        owner == null ? null : object == null ? "object" : object.getClass().getTypeName();
    return new RaceReport(
        race.field(),
        type,
        side(race.current(), race.currentWrites()),
        side(race.earlier(), race.earlierWrites()));
  }

  private static Side side(Event event, boolean write) {
    Site site = event.site;
    StackTraceElement place =
        new StackTraceElement(site.className.replace('/', '.'), site.method, site.file, site.line);
    ThreadInfo thread = event.held.thread;
    Throwable start = thread.startedAt();
    return new Side(
        write,
        site.label,
        place,
        event.stack == null ? null : frames(event.stack, site.hidden ? null : place),
        locks(event.held),
        thread.name().isEmpty() ? "#" + thread.id() : thread.name(),
        start == null ? List.of() : frames(start, null));
  }

  /** The frames outside the agent's, and outside {@code place} if it is given. */
  private static List<StackTraceElement> frames(
      Throwable stack, @Nullable StackTraceElement place) {
    StackTraceElement[] frames = stack.getStackTrace();
    int from = 0;
    while (from < frames.length && frames[from].getClassName().startsWith("dev.racelint.agent.")) {
      from++;
    }
    for (int i = from; place != null && i < frames.length; i++) {
      if (frames[i].getClassName().equals(place.getClassName())
          && frames[i].getMethodName().equals(place.getMethodName())) {
        from = i + 1;
        break;
      }
    }
    return List.of(frames).subList(from, Math.min(frames.length, from + MOST_FRAMES));
  }

  /** Outermost first. The number tells apart two locks of one name, such as two {@code this}. */
  private static List<String> locks(Held innermost) {
    List<String> locks = new ArrayList<>();
    for (Held held = innermost; held != null && held.lock != null; held = held.outer) {
      String number = Integer.toHexString(System.identityHashCode(held.lock) & 0xFFFF);
      locks.add(0, held.name + "@" + number + (held.shared ? " (read)" : ""));
    }
    return locks;
  }

  /** Equal for races between the same two lines on the same field, in either order. */
  String key() {
    String one = later.place().toString();
    String other = earlier.place().toString();
    String places = one.compareTo(other) <= 0 ? one + " " + other : other + " " + one;
    return (field == null ? type : field.qualifiedName()) + " " + places;
  }

  boolean hasBothStacks() {
    return earlier.callers() != null;
  }

  /** What was raced on, as the object of a sentence. */
  String subject() {
    if (type == null) {
      return field == null ? "a field" : field.qualifiedName();
    }
    String what = (type.endsWith("]") ? "an element of the " : "the ") + type;
    return field == null ? what : what + " in " + field.qualifiedName();
  }
}
