package dev.racelint.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A small project with choices, written {@code «one¦other»}. It compiles whichever are made. */
final class RandomProject {
  private static final Pattern CHOICE = Pattern.compile("«([^»]*)»");

  private static final Map<String, String> TEMPLATES =
      new TreeMap<>(
          Map.of(
              "Flags.java",
              """
              «¦\n\n»class Flags {
                // The compiler copies a constant into its users, so they must be compiled again.
                static final boolean LOCKED = «true¦false»;
                static final Object LOCK = new Object();
                static «¦volatile» boolean done;
              }
              """,
              "Base.java",
              """
              class Base {«¦\n  // moved»
                «¦volatile» «int¦long» total;
                «¦synchronized» void touch() { total«++¦ = 1»; }
                «void add(int n) { total += n; }¦synchronized void add(long n) { total += n; }»
              }
              """,
              "Store.java",
              """
              import java.util.*;
              class Store extends Base {«¦\n  int total;»
                final Map<String, Integer> stock = new «HashMap¦TreeMap¦java.util.concurrent.ConcurrentHashMap»<>();
                «¦synchronized» void put(String key) { stock.put(key, 1); add(1); }«¦\n»
                «¦synchronized» long size() { return stock.size() + total; }
                «¦@Override void touch() {}»
              }
              """,
              "Worker.java",
              """
              class Worker implements Runnable {
                final Store store;
                Worker(Store store) { this.store = «store¦store¦store¦new Store()»; }
                public void run() {«¦\n\n»
                  if (Flags.LOCKED) {
                    synchronized («store¦Flags.LOCK») { store.put("a"); }
                  } else {
                    «store.put("b");¦new Runnable() { public void run() { store.touch(); } }.run();»
                  }
                  «Flags.done = true;¦»
                }
              }
              """,
              "App.java",
              """
              class App {
                public static void main(String[] args) throws Exception {
                  Store store = new Store();
                  Thread worker = new Thread(«new Worker(store)¦() -> store.touch()»);
                  worker.start();
                  «¦¦¦worker.join();¦while (!Flags.done) {}»
                  «store.size();¦synchronized (store) { store.size(); }¦store.touch();»
                }
              }
              """,
              "Ids.java",
              """
              public class Ids {
                «¦@SuppressWarnings("racelint")» private static int last;
                public static «¦synchronized» int next() { return ++last; }
              }
              """));

  /** Nothing depends on these, so they come and go. */
  private static final List<String> OPTIONAL = List.of("App.java", "Ids.java");

  private final Random random;
  private final Map<String, Integer> picks = new HashMap<>();
  private final Set<String> absent = new TreeSet<>();

  RandomProject(Random random) {
    this.random = random;
    files();
  }

  /** Makes one choice anew, or adds or removes a file. */
  void mutate() {
    if (random.nextInt(absent.isEmpty() ? 10 : 3) == 0) {
      if (absent.isEmpty()) {
        absent.add(OPTIONAL.get(random.nextInt(OPTIONAL.size())));
      } else {
        absent.clear();
      }
      return;
    }
    List<String> choices = picks.keySet().stream().sorted().toList();
    picks.merge(choices.get(random.nextInt(choices.size())), 1, Integer::sum);
  }

  Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    TEMPLATES.forEach(
        (name, template) ->
            files.put(
                name,
                CHOICE
                    .matcher(template)
                    .replaceAll(choice -> pick(name + choice.start(), choice.group(1)))));
    files.keySet().removeAll(absent);
    return files;
  }

  private String pick(String choice, String alternatives) {
    String[] all = alternatives.split("¦", -1);
    int pick = picks.computeIfAbsent(choice, key -> random.nextInt(all.length));
    return Matcher.quoteReplacement(all[pick % all.length]);
  }
}
