package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.ir.Insn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides which spawns share an abstract thread. */
final class Threads {
  /** Below this depth even a whole program's threads are told apart only by their place. */
  private static final int DEEPEST_EXACT_THREAD = 3;

  private final List<AbstractThread> all = new ArrayList<>();
  private final Map<Key, AbstractThread> byPlace = new HashMap<>();
  private final boolean exact;

  /** With {@code exact}, each context of a spawn gets its own thread; otherwise each place does. */
  Threads(boolean exact) {
    this.exact = exact;
    add(AbstractThread.Role.CLASS_INIT, null);
  }

  List<AbstractThread> all() {
    return all;
  }

  AbstractThread classInitialization() {
    return all.get(0);
  }

  AbstractThread add(AbstractThread.Role role, @Nullable AbstractThread parent) {
    AbstractThread thread = new AbstractThread(all.size(), role, parent);
    all.add(thread);
    return thread;
  }

  /** Tasks that submit each other would otherwise give a thread for every chain of them. */
  AbstractThread spawnedBy(Node model, Insn.Spawn spawn, @Nullable HeapObject subject) {
    int depth = 0;
    for (AbstractThread at = model.thread(); at != null && at.kind() != null; at = at.parent()) {
      AbstractThread.SpawnSite first = at.spawnSites.get(0);
      if (first.spawn() == spawn && place(first.node()).equals(place(model))) {
        at.recursive = true;
        return at;
      }
      depth++;
    }
    if (exact && depth < DEEPEST_EXACT_THREAD) {
      return add(AbstractThread.Role.SPAWNED, model.thread());
    }
    // Set-up is kept apart, because what it starts is started once for the instance.
    boolean inSetup = model.thread().role() == AbstractThread.Role.SETUP;
    return byPlace.computeIfAbsent(
        new Key(spawn, place(model), subject == null ? null : subject.site, inSetup),
        unused -> add(AbstractThread.Role.SPAWNED, model.thread()));
  }

  /** The call in the source; for a helper that is given what to run, also the helper's call. */
  private static Key place(Node model) {
    Node at = model;
    while (at.callers.get(0).caller().method() == null) {
      at = at.callers.get(0).caller();
    }
    Node.Edge call = at.callers.get(0);
    boolean given = call.caller().body().params().stream().anyMatch(Threads::isTask);
    HeapObject receiver = model.receiver;
    boolean isThread = receiver != null && model.body().method().name().equals("start");
    return new Key(
        call.site(),
        given ? call.caller().site : null,
        isThread && receiver != null ? receiver.site : null,
        null);
  }

  private static boolean isTask(Insn.Param param) {
    return "java/lang/Runnable".equals(param.trackedType())
        || "java/util/concurrent/Callable".equals(param.trackedType());
  }
}
