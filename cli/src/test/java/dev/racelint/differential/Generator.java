package dev.racelint.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Makes a small concurrent program from a seed. Each variable is used under one discipline that
 * rules out races. In half of the programs some variables get a fault that breaks theirs, though
 * other synchronization may happen to cover it.
 */
final class Generator {
  /**
   * A program, whose class is {@code Main}.
   *
   * @param faulty the fields that may race; all others are race-free by construction
   * @param disciplines by field, for messages
   */
  record Program(
      String packageName, String source, Set<String> faulty, Map<String, String> disciplines) {}

  private enum Discipline {
    LOCKED,
    CONFINED,
    READ_ONLY,
    PUBLISHED,
    HANDED_OVER,
    OWN_INSTANCE,
    SERIAL
  }

  private final Draft draft;

  private Generator(long seed) {
    draft = new Draft(seed);
  }

  static Program program(long seed) {
    Generator generator = new Generator(seed);
    Draft draft = generator.draft;
    boolean mayRace = draft.oneIn(2);
    Set<String> faulty = new TreeSet<>();
    Map<String, String> disciplines = new TreeMap<>();
    for (int i = 2 + draft.below(4); i > 0; i--) {
      boolean fault = mayRace && draft.oneIn(2);
      Discipline discipline =
          draft.oneIn(4) ? Discipline.LOCKED : draft.oneOf(List.of(Discipline.values()));
      String field = generator.add(discipline, fault);
      disciplines.put(field, discipline.name());
      if (fault) {
        faulty.add(field);
      }
    }
    return new Program("p" + seed, draft.source("p" + seed), faulty, disciplines);
  }

  private String add(Discipline discipline, boolean fault) {
    return switch (discipline) {
      case LOCKED -> locked(fault);
      case CONFINED -> confined(List.of(draft.oneOf(draft.tasks)), fault);
      case SERIAL -> confined(draft.tasks.stream().filter(Task::isSerial).toList(), fault);
      case READ_ONLY -> readOnly(fault);
      case PUBLISHED -> published(fault);
      case HANDED_OVER -> handedOver(fault);
      case OWN_INSTANCE -> ownInstance(fault);
    };
  }

  private String access(Variable variable, boolean write) {
    return draft.disguise(variable.access(write));
  }

  /**
   * Main may use a variable freely before its users start, and after it has waited for them all.
   */
  private void around(Variable variable, List<Task> users) {
    if (draft.oneIn(2)) {
      draft.before.add(access(variable, true));
    }
    if (users.stream().allMatch(task -> task.awaited) && draft.oneIn(2)) {
      draft.after.add(access(variable, draft.oneIn(2)));
    }
  }

  /** The body of a task, or what main does while they run. */
  private List<String> anyThread() {
    return draft.oneIn(4) ? draft.during : draft.oneOf(draft.tasks).body;
  }

  private String locked(boolean fault) {
    Variable variable = new Variable(draft);
    Guard guard = Guard.any(draft);
    for (Task task : draft.tasks) {
      task.body.add(guarded(variable, guard, task.index == 0 || draft.oneIn(2)));
    }
    if (draft.oneIn(2)) {
      draft.during.add(guarded(variable, guard, draft.oneIn(2)));
    }
    around(variable, draft.tasks);
    if (fault) {
      boolean write = draft.oneIn(2);
      String wrong =
          switch (draft.below(3)) {
            case 0 -> guarded(variable, Guard.any(draft), write);
            case 1 ->
                guard.shared().equals(guard.exclusive())
                    ? guard.exclusive().formatted("use(0);") + " " + access(variable, write)
                    : guard.shared().formatted(access(variable, true));
            default -> access(variable, write);
          };
      anyThread().add(wrong);
    }
    return variable.name;
  }

  private String guarded(Variable variable, Guard guard, boolean write) {
    return draft.disguise(
        (write ? guard.exclusive() : guard.shared()).formatted(access(variable, write)));
  }

  /** The users are one task, or tasks that run one after another. */
  private String confined(List<Task> users, boolean fault) {
    Variable variable = new Variable(draft);
    users.forEach(task -> task.body.add(access(variable, true)));
    around(variable, users);
    if (fault) {
      (draft.oneIn(3) ? draft.after : anyThread()).add(access(variable, draft.oneIn(2)));
    }
    return variable.name;
  }

  private String readOnly(boolean fault) {
    Variable variable = new Variable(draft);
    draft.tasks.forEach(task -> task.body.add(access(variable, false)));
    draft.during.add(access(variable, false));
    around(variable, draft.tasks);
    if (fault) {
      (draft.oneIn(3) ? draft.after : anyThread()).add(access(variable, true));
    }
    return variable.name;
  }

  private List<String> receiverOf(Task sender) {
    int later = draft.tasks.size() - 1 - sender.index;
    return later == 0 || draft.oneIn(3)
        ? draft.during
        : draft.tasks.get(sender.index + 1 + draft.below(later)).body;
  }

  private String published(boolean fault) {
    Variable variable = new Variable(draft);
    Signal signal = Signal.any(draft);
    Task sender = draft.oneOf(draft.tasks);
    boolean writesLate = fault && draft.oneIn(2);
    inOrder(sender.body, !writesLate, access(variable, true), signal.send());
    inOrder(
        receiverOf(sender),
        writesLate || !fault,
        signal.receive(),
        access(variable, draft.oneIn(3)));
    return variable.name;
  }

  private static void inOrder(List<String> body, boolean asGiven, String first, String second) {
    body.addAll(asGiven ? List.of(first, second) : List.of(second, first));
  }

  private String handedOver(boolean fault) {
    String field = draft.name("v");
    String type = draft.name("Parcel");
    String parcel = draft.name("parcel");
    draft.members.add("static class %s { int %s; }".formatted(type, field));
    String queue =
        draft.constant(
            "BlockingQueue<" + type + ">",
            "queue",
            draft.oneOf(
                "new LinkedBlockingQueue<>()",
                "new ArrayBlockingQueue<>(4)",
                "new LinkedTransferQueue<>()"));
    String times = draft.oneIn(2) ? "%s" : "for (int i = 0; i < 3; i++) { %s }";
    List<String> send = new ArrayList<>(List.of("%s %s = new %1$s();".formatted(type, parcel)));
    inOrder(send, !fault, parcel + "." + field + " = 1;", queue + ".add(" + parcel + ");");
    Task sender = draft.oneOf(draft.tasks);
    sender.body.add(times.formatted(String.join(" ", send)));
    receiverOf(sender)
        .add(times.formatted(Draft.interruptible(queue + ".take()." + field + "++;")));
    return field;
  }

  private String ownInstance(boolean fault) {
    String field = draft.name("v");
    String type = draft.name("Scratch");
    String factory = draft.name("scratch");
    draft.members.add("static class %s { int %s; void bump() { %2$s++; } }".formatted(type, field));
    String value =
        fault ? draft.constant(type, "only", "new " + type + "()") : "new " + type + "()";
    draft.members.add("static %s %s(Shared shared) { return %s; }".formatted(type, factory, value));
    draft.tasks.forEach(task -> task.body.add(draft.disguise(factory + "(shared).bump();")));
    return field;
  }
}
