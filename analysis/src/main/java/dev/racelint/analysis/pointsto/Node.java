package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.Insn;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A body in one context: one thread, one receiver, and sometimes one call site. */
public final class Node {
  final @Nullable Pointer[] pointers;
  final List<Edge> callers = new ArrayList<>(1);
  final Map<Insn, List<Node>> callees = new HashMap<>(2);
  final Map<Insn, List<AbstractThread>> spawned = new HashMap<>(0);

  /** Calls that may also run code that is not analyzed. */
  final BitSet openCalls = new BitSet(0);

  @Nullable Pointer returned;
  @Nullable HeapObject receiver;
  @Nullable Insn site;

  /** The receiver, or for code without one, the nearest caller's. */
  @Nullable HeapObject contextObject;

  int distance;

  /** Whether code outside the root calls it, with unknown arguments. */
  boolean external;

  private final int id;
  private final AbstractThread thread;
  private final Body body;
  private final @Nullable MethodInfo method;

  /** A call or spawn of this node; {@code args} are values of the caller. */
  public record Edge(Node caller, Insn site, List<Insn> args) {}

  Node(int id, AbstractThread thread, Body body, @Nullable MethodInfo method) {
    this.id = id;
    this.thread = thread;
    this.body = body;
    this.method = method;
    pointers = new Pointer[body.values().size()];
  }

  public int id() {
    return id;
  }

  public AbstractThread thread() {
    return thread;
  }

  public Body body() {
    return body;
  }

  /** Null for a model or a lambda's call. */
  public @Nullable MethodInfo method() {
    return method;
  }

  public @Nullable HeapObject receiver() {
    return receiver;
  }

  public List<Edge> callers() {
    return callers;
  }

  public List<Node> callees(Insn call) {
    return callees.getOrDefault(call, List.of());
  }

  public boolean mayCallUnknownCode(Insn call) {
    return openCalls.get(call.id());
  }

  public List<AbstractThread> spawned(Insn.Spawn spawn) {
    return spawned.getOrDefault(spawn, List.of());
  }

  /** Empty also where nothing depends on what the value refers to. */
  public List<HeapObject> objects(@Nullable Insn value) {
    Pointer pointer = value == null ? null : pointers[value.id()];
    return pointer == null ? List.of() : pointer.objects;
  }

  public boolean isModel() {
    return body.kind() == Body.Kind.MODEL;
  }

  /** Whether it has no counterpart in the user's source, so that reports name its caller. */
  public boolean isPlumbing() {
    return method == null || (method.isSynthetic() && !method.name().contains("lambda"));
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
