package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.Target;
import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.lift.Lifter;
import dev.racelint.analysis.roots.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Resolves calls as receivers appear. */
final class CallGraph {

  private static final String FINALIZER = "finalizer { call this#finalize() }";

  final Threads threads;
  final List<Node> nodes = new ArrayList<>();
  final Set<MethodRef> unliftable = new LinkedHashSet<>();

  private final Solver solver;
  private final Lifter lifter;

  private final Budget budget;
  private final Callbacks callbacks;
  private final Map<Key, Node> known = new HashMap<>();
  private final Contexts contexts;
  private final Map<String, Boolean> initialized = new HashMap<>();

  /** With {@code precise}, call sites are part of contexts. */
  CallGraph(Solver solver, Lifter lifter, boolean precise, Budget budget) {
    this.solver = solver;
    this.lifter = lifter;
    contexts = new Contexts(precise, solver.scope.isWholeProgram(), known::containsKey);
    this.budget = budget;
    callbacks = new Callbacks(solver.program);
    threads = new Threads(precise && solver.scope.isWholeProgram());
  }

  /** Makes a method a start of the thread, called from outside with unknown arguments. */
  @Nullable Node start(
      AbstractThread thread,
      MethodInfo method,
      @Nullable HeapObject receiver,
      @Nullable Entry entry) {
    Body body = lift(method);
    if (body == null) {
      return null;
    }
    Node node = node(new Key(thread, body, receiver, thread), thread, body, method, receiver);
    if (!node.external) {
      node.external = true;
      node.distance = solver.scope.isFamily(method.owner().name()) ? 0 : 1;
      thread.starts.add(new AbstractThread.Start(node, entry));
    }
    return node;
  }

  /** Runs a class's initializer, if the class is near enough to be followed. */
  void initialize(String type, Node user) {
    if (initialized.containsKey(type)) {
      return;
    }
    ClassInfo info = solver.program.find(type);
    MethodInfo initializer = info == null ? null : info.method("<clinit>", "()V");
    int distance = solver.scope.distance(type, user);
    boolean followed =
        info != null
            && info.isApplication()
            && !info.is(Opcodes.ACC_SYNTHETIC)
            && solver.scope.initializes(type, distance);
    initialized.put(type, followed);
    Node node =
        followed && initializer != null
            ? start(threads.classInitialization(), initializer, null, null)
            : null;
    if (node != null) {
      node.distance = distance;
    }
  }

  boolean isInitialized(String type) {
    return initialized.getOrDefault(type, false);
  }

  void resolve(Node caller, Insn.Call call) {
    if (call.kind == Insn.Call.Kind.STATIC) {
      Target target = solver.program.target(call.target);
      int distance = solver.scope.distance(call.target.owner(), caller);
      invoke(caller, call, call.target, target, null, distance);
    } else if (!call.args.isEmpty()) {
      solver.propagator.forEach(
          solver.pointer(caller, call.args.get(0)), object -> dispatch(caller, call, object));
    }
  }

  private void dispatch(Node caller, Insn.Call call, HeapObject receiver) {
    Body lambda = receiver.lambda();
    MethodRef named = call.target;
    if (lambda != null && implementsCall(lambda, call)) {
      Key key = new Key(caller.thread(), lambda, receiver, call.args.size() > 1 ? call : null);
      link(caller, call, node(key, caller.thread(), lambda, null, receiver), receiver.distance);
    } else if (call.kind.isCallback()) {
      for (MethodRef method : callbacks.methods(receiver, named)) {
        invokeOn(caller, call, method, receiver);
      }
    } else if (call.kind == Insn.Call.Kind.SPECIAL) {
      invokeOn(caller, call, named, receiver);
      if (named.isConstructor() && call.args.get(0) instanceof Insn.New && isFinalized(receiver)) {
        model(caller, call, FINALIZER, named, receiver);
      }
    } else {
      MethodRef own = new MethodRef(receiver.type(), named.name(), named.descriptor());
      boolean related =
          receiver.kind() != HeapObject.Kind.VIEW
              && solver.program.isSubtype(receiver.type(), named.owner());
      if (related || solver.mayBeA(receiver, named.owner())) {
        // A type that only the tables know has no supertypes, but may have a row.
        boolean ownRow =
            !related && solver.program.library().methodRow(receiver.type(), own) != null;
        invokeOn(caller, call, related || ownRow ? own : named, receiver);
      }
    }
  }

  private static boolean implementsCall(Body lambda, Insn.Call call) {
    return call.kind.isCallback()
        || (call.target.name().equals(lambda.method().name())
            && call.args.size() == lambda.params().size());
  }

  private boolean isFinalized(HeapObject object) {
    MethodInfo finalizer =
        solver.program.target(new MethodRef(object.type(), "finalize", "()V")).method();
    return finalizer != null && solver.scope.follows(finalizer, object.distance);
  }

  private void invokeOn(Node caller, Insn.Call call, MethodRef method, HeapObject receiver) {
    Target target = solver.program.target(method);
    boolean seen =
        receiver.kind() == HeapObject.Kind.ALLOCATED || receiver.kind() == HeapObject.Kind.ROOT;
    MethodInfo code = target.method();
    int distance = seen ? receiver.distance : Integer.MAX_VALUE;
    // The real class of an unknown object may override anything that can be overridden.
    if (!seen && receiver.kind() != HeapObject.Kind.VIEW && code != null && isOwnHelper(code)) {
      distance = 0;
    }
    invoke(caller, call, method, target, receiver, distance);
  }

  private boolean isOwnHelper(MethodInfo code) {
    return solver.scope.isFamily(code.owner().name())
        && (!code.isPublic() || code.owner().isNested());
  }

  private void invoke(
      Node caller,
      Insn.Call call,
      MethodRef method,
      Target target,
      @Nullable HeapObject receiver,
      int distance) {
    MethodInfo code = target.method();
    if (code != null && solver.scope.follows(code, distance)) {
      boolean wanted =
          solver.scope.isAlwaysFollowed(code, distance) || isWorthFollowing(caller, call, code);
      if (wanted && follow(caller, call, code, receiver, distance)) {
        return;
      }
    }
    if (target.effects() != null) {
      model(caller, call, target.effects(), method, receiver);
    } else {
      unknown(caller, call, receiver);
    }
  }

  private boolean follow(
      Node caller, Insn.Call call, MethodInfo code, @Nullable HeapObject receiver, int distance) {
    Body body = lift(code);
    if (body != null) {
      Key key = contexts.of(caller, call, body, code, receiver);
      link(caller, call, node(key, caller.thread(), body, code, receiver), distance);
    }
    return body != null;
  }

  /** Another class's static method matters if it deals in containers, locks or callbacks. */
  private static boolean isWorthFollowing(Node caller, Insn.Call call, MethodInfo code) {
    if (!code.isStatic()) {
      return false;
    }
    String descriptor = code.ref().descriptor();
    boolean makesState =
        caller.thread().role().compareTo(AbstractThread.Role.SETUP) <= 0
            && Types.result(descriptor).startsWith("Ljava/");
    boolean passesState =
        call.args.stream()
            .anyMatch(
                arg ->
                    (arg instanceof Insn.New made && made.lambda != null)
                        || (arg instanceof Insn.Load load
                            && load.field.descriptor().startsWith("Ljava/util/")));
    return passesState
        || (makesState && Types.trackedType(Types.result(descriptor)) != null)
        || descriptor.contains("Ljava/lang/Runnable;")
        || descriptor.contains("Ljava/lang/Thread;")
        || descriptor.contains("Ljava/util/concurrent/");
  }

  private void unknown(Node caller, Insn.Call call, @Nullable HeapObject receiver) {
    if (!caller.openCalls.get(call.id())) {
      caller.openCalls.set(call.id());
      Pointer result = caller.pointers[call.id()];
      if (result != null) {
        solver.addForeign(caller, call, result);
      }
    }
    String guess = call.kind.isCallback() ? null : callbacks.guess(call);
    for (int i = receiver == null ? 0 : 1; guess != null && i < call.args.size(); i++) {
      solver.propagator.forEach(
          solver.pointer(caller, call.args.get(i)),
          argument -> {
            if (callbacks.hasOwnCode(argument)) {
              model(caller, call, guess, call.target, receiver);
            }
          });
    }
  }

  private void model(
      Node caller,
      Insn.Call call,
      String effects,
      MethodRef method,
      @Nullable HeapObject receiver) {
    if (effects.isEmpty()) {
      caller.openCalls.set(call.id());
      return;
    }
    boolean parallel = receiver != null && isParallelStream(receiver, caller, call);
    Body body = solver.program.library().model(effects, method, receiver == null, parallel);
    // Models call each other, as a thread's run does its task's; this bounds the chain.
    boolean nested = caller.isModel() && caller.callers.get(0).site() instanceof Insn.Call;
    Key key = new Key(nested ? caller.thread() : caller, body, receiver, call);
    link(caller, call, node(key, caller.thread(), body, null, receiver), caller.distance);
  }

  private Node node(
      Key key,
      AbstractThread thread,
      Body body,
      @Nullable MethodInfo method,
      @Nullable HeapObject receiver) {
    Node node = known.get(key);
    if (node == null) {
      budget.step();
      Node made = new Node(nodes.size(), thread, body, method);
      made.receiver = receiver;
      made.contextObject = receiver;
      made.distance = -1;
      nodes.add(made);
      thread.nodes.add(made);
      known.put(key, made);
      solver.propagator.later(() -> solver.process(made));
      return made;
    }
    return node;
  }

  private void link(Node caller, Insn.Call call, Node callee, int distance) {
    List<Node> callees = caller.callees.computeIfAbsent(call, unused -> new ArrayList<>(1));
    budget.step();
    if (callees.contains(callee)) {
      return;
    }
    callees.add(callee);
    connect(new Node.Edge(caller, call, call.args), callee, distance);
    Pointer result = caller.pointers[call.id()];
    if (result != null) {
      solver.propagator.flow(solver.returned(callee), result);
    }
  }

  private void connect(Node.Edge edge, Node callee, int distance) {
    if (callee.distance < 0) {
      callee.distance = distance;
      callee.site = edge.site();
      boolean inherits = callee.receiver == null || callee.isModel();
      callee.contextObject = inherits ? edge.caller().contextObject : callee.receiver;
    }
    callee.callers.add(edge);
    for (Insn.Param param : callee.body().params()) {
      Pointer pointer = callee.pointers[param.id()];
      if (pointer != null) {
        solver.pass(edge, callee, param, pointer);
      }
    }
  }

  void spawn(Node node, Insn.Spawn spawn, @Nullable HeapObject subject) {
    AbstractThread thread = threads.spawnedBy(node, spawn, subject);
    thread.spawnSites.add(new AbstractThread.SpawnSite(node, spawn));
    node.spawned.computeIfAbsent(spawn, unused -> new ArrayList<>(1)).add(thread);
    Node task = node(new Key(thread, spawn.task, subject, null), thread, spawn.task, null, subject);
    if (task.callers.isEmpty()) {
      thread.starts.add(new AbstractThread.Start(task, null));
    }
    connect(new Node.Edge(node, spawn, spawn.args), task, node.distance);
  }

  private @Nullable Body lift(MethodInfo method) {
    solver.program.find(method.owner().name());
    Body body = lifter.lift(method);
    if (body == null && method.owner().isApplication()) {
      unliftable.add(method.ref());
    }
    return body;
  }

  /** A pipeline is parallel as a whole, also in the stages before {@code parallel()}. */
  private static boolean isParallelStream(HeapObject stream, Node caller, Insn.Call call) {
    if (!stream.type().startsWith("java/util/stream/")) {
      return false;
    }
    boolean parallel = stream.type().endsWith("/ParallelStream");
    Insn stage = call;
    for (Insn insn : caller.body().values()) {
      if (insn instanceof Insn.Call next && !next.args.isEmpty() && next.args.get(0) == stage) {
        stage = next;
        String name = next.target.name();
        parallel = name.equals("parallel") || (parallel && !name.equals("sequential"));
      }
    }
    return parallel;
  }
}
