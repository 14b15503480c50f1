package dev.racelint.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program being generated: its declarations, its tasks, and the three stretches of main. */
final class Draft {
  private final Random random;
  private int names;

  final List<String> members = new ArrayList<>();

  /** Members of the class {@code Shared}, of which main makes one instance, {@code shared}. */
  final List<String> sharedMembers = new ArrayList<>();

  /** Before any task starts, while they run, and after main has waited for those it waits for. */
  final List<String> before = new ArrayList<>();

  final List<String> during = new ArrayList<>();
  final List<String> after = new ArrayList<>();
  final List<Task> tasks = new ArrayList<>();

  Draft(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    for (int i = 2 + below(3); i > 0; i--) {
      tasks.add(new Task(this, tasks.size()));
    }
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int chances) {
    return below(chances) == 0;
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  String oneOf(String... choices) {
    return oneOf(List.of(choices));
  }

  String name(String stem) {
    return stem + names++;
  }

  /** Declares a constant of the program or of the shared object, and returns how to reach it. */
  String constant(String type, String stem, String value) {
    String name = name(stem);
    if (oneIn(2)) {
      members.add("static final %s %s = %s;".formatted(type, name, value));
      return name;
    }
    sharedMembers.add("final %s %s = %s;".formatted(type, name, value));
    return "shared." + name;
  }

  /** The same statements, perhaps moved into a helper, a lambda, a loop or a branch. */
  String disguise(String code) {
    String name = name("step");
    return switch (below(10)) {
      case 0, 1 -> {
        members.add("static void %s(Shared shared) { %s }".formatted(name, code));
        yield disguise(name + "(shared);");
      }
      case 2 -> {
        sharedMembers.add("void %s() { Shared shared = this; %s }".formatted(name, code));
        yield "shared." + name + "();";
      }
      case 3 -> "Runnable %s = () -> { %s }; %1$s.run();".formatted(name, code);
      case 4 -> "for (int %s = 0; %1$s < 2; %1$s++) { %s }".formatted(name, code);
      case 5 -> "if (System.nanoTime() != 0) { %s }".formatted(code);
      default -> code;
    };
  }

  static String interruptible(String code) {
    return "try { "
        + code
        + " } catch (InterruptedException e) { throw new IllegalStateException(e); }";
  }

  String source(String packageName) {
    List<String> starts = tasks.stream().map(Task::start).toList();
    List<String> waits = tasks.stream().map(Task::await).filter(code -> !code.isEmpty()).toList();
    return """
        package %s;

        import java.util.*;
        import java.util.concurrent.*;
        import java.util.concurrent.atomic.*;
        import java.util.concurrent.locks.*;

        public class Main {
          static class Shared {%s
          }
        %s

          static void use(int value) {}

          public static void main(String[] args) throws Exception {
            Shared shared = new Shared();
            ExecutorService pool = Executors.newFixedThreadPool(4);
            ExecutorService serial = Executors.newSingleThreadExecutor();%s
            pool.shutdown();
            serial.shutdown();
          }
        }
        """
        .formatted(
            packageName,
            lines(4, sharedMembers),
            lines(2, members),
            lines(
                4, Stream.of(before, starts, during, waits, after).flatMap(List::stream).toList()));
  }

  static String lines(int indent, List<String> lines) {
    return lines.stream()
        .map(line -> "\n" + " ".repeat(indent) + line)
        .collect(Collectors.joining());
  }
}
