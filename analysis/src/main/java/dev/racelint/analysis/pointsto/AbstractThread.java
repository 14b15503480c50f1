package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.SpawnKind;
import dev.racelint.analysis.roots.Entry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All the threads or tasks that one spawn makes in one context. They form a tree. */
public final class AbstractThread {
  private static final int MODELS_ABOVE_A_TASK = 2;

  final List<Start> starts = new ArrayList<>();
  final List<Node> nodes = new ArrayList<>();
  final List<SpawnSite> spawnSites = new ArrayList<>(1);

  /** Whether it is spawned again by itself or one of its descendants. */
  boolean recursive;

  private final int id;
  private final Role role;
  private final @Nullable AbstractThread parent;

  /** Where it comes from. */
  public enum Role {
    /** Runs the class initializers, before every use of their classes. */
    CLASS_INIT,
    /** Builds the root's instance. */
    SETUP,
    MAIN,
    CALLERS,
    RUN,
    SCHEDULER,
    EVENT_THREAD,
    /** Started by the analyzed code. */
    SPAWNED
  }

  /** A node that it starts in; {@code entry} is null unless the root lists the method. */
  public record Start(Node node, @Nullable Entry entry) {}

  /** An instruction that spawns it. */
  public record SpawnSite(Node node, Insn.Spawn spawn) {}

  AbstractThread(int id, Role role, @Nullable AbstractThread parent) {
    this.id = id;
    this.role = role;
    this.parent = parent;
  }

  /** Larger than its parent's. */
  public int id() {
    return id;
  }

  public Role role() {
    return role;
  }

  public @Nullable AbstractThread parent() {
    return parent;
  }

  public List<Start> starts() {
    return starts;
  }

  public List<Node> nodes() {
    return nodes;
  }

  /** The first is in its parent. */
  public List<SpawnSite> spawnSites() {
    return spawnSites;
  }

  public @Nullable SpawnKind kind() {
    return spawnSites.isEmpty() ? null : spawnSites.get(0).spawn().kind;
  }

  public boolean isRecursive() {
    return recursive;
  }

  /** The executors that it may run on; empty for a thread of its own or the common pool. */
  public List<HeapObject> executors() {
    return spawnSites.isEmpty()
        ? List.of()
        : spawnSites.get(0).node().objects(spawnSites.get(0).spawn().executor);
  }

  /** Whether the object is the task or Thread whose method it runs. */
  public boolean runs(HeapObject object) {
    return !starts.isEmpty() && calls(starts.get(0).node(), object, MODELS_ABOVE_A_TASK);
  }

  /** Whether the object is its Thread. */
  public boolean isThreadOf(HeapObject object) {
    return kind() == SpawnKind.THREAD
        && spawnSites.stream().anyMatch(site -> object.equals(site.node().receiver()));
  }

  private static boolean calls(Node model, HeapObject object, int levels) {
    for (List<Node> callees : model.callees.values()) {
      for (Node callee : callees) {
        if (object.equals(callee.receiver())
            || (callee.isModel() && levels > 0 && calls(callee, object, levels - 1))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether it is the given thread or one of its descendants. */
  public boolean isWithin(AbstractThread ancestor) {
    AbstractThread at = this;
    while (at != null && !at.equals(ancestor)) {
      at = at.parent;
    }
    return at != null;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }
}
