package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.lift.Lifter;
import dev.racelint.analysis.roots.Entry;
import dev.racelint.analysis.roots.Root;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Sets up the threads that a root stands for, and solves it. */
public final class PointsTo {
  private final Root root;
  private final ProgramView program;
  private final Solver solver;
  private final HeapObject instance;
  private final AbstractThread setup;
  private final Map<Entry.Role, AbstractThread> threads = new EnumMap<>(Entry.Role.class);

  private PointsTo(Root root, ProgramView program, Solver solver) {
    this.root = root;
    this.program = program;
    this.solver = solver;
    instance = solver.heap.create(HeapObject.Kind.ROOT, root.className());
    setup =
        solver.calls.threads.add(
            AbstractThread.Role.SETUP, solver.calls.threads.classInitialization());
  }

  /**
   * Solves a root.
   *
   * @param reach how many classes deep calls are followed; below 0, only into private methods
   * @param precise whether call sites are part of contexts
   */
  public static World solve(
      Root root, ProgramView program, Lifter lifter, int reach, boolean precise, Budget budget) {
    Scope scope = new Scope(program, root.className(), reach, root.isProgram() && reach > 1);
    return new PointsTo(root, program, new Solver(program, lifter, scope, precise, budget)).solve();
  }

  private World solve() {
    List<Node> entries = new ArrayList<>();
    for (Entry entry : root.entries()) {
      Node node = entry.role() == Entry.Role.RUN ? null : start(entry);
      if (node != null) {
        entries.add(node);
      }
    }
    if (!entries.isEmpty()) {
      solver.calls.initialize(root.className(), entries.get(0));
    }
    if (!root.isProgram()) {
      entries.forEach(this::exposeInnerObjects);
    }
    solver.propagator.run();
    for (Entry entry : root.entries()) {
      if (entry.role() == Entry.Role.RUN && !startsItself(entry)) {
        start(entry);
        solver.propagator.run();
      }
    }
    CallGraph calls = solver.calls;
    return new World(
        root,
        program,
        solver.scope,
        solver.heap,
        calls.threads.all(),
        calls.nodes,
        instance,
        calls.unliftable);
  }

  private @Nullable Node start(Entry entry) {
    MethodRef ref = entry.method();
    ClassInfo owner = program.find(ref.owner());
    MethodInfo method = owner == null ? null : owner.method(ref.name(), ref.descriptor());
    if (method == null) {
      return null;
    }
    HeapObject receiver =
        method.isStatic()
            ? null
            : program.isSubtype(root.className(), ref.owner())
                ? instance
                : solver.heap.unknown(ref.owner());
    return solver.calls.start(thread(entry.role()), method, receiver, entry);
  }

  private AbstractThread thread(Entry.Role role) {
    AbstractThread.Role kind =
        switch (role) {
          case SETUP -> AbstractThread.Role.SETUP;
          case MAIN -> AbstractThread.Role.MAIN;
          case CALLER -> AbstractThread.Role.CALLERS;
          case RUN -> AbstractThread.Role.RUN;
          case SCHEDULED -> AbstractThread.Role.SCHEDULER;
          case EVENT_THREAD -> AbstractThread.Role.EVENT_THREAD;
        };
    return role == Entry.Role.SETUP
        ? setup
        : threads.computeIfAbsent(role, unused -> solver.calls.threads.add(kind, setup));
  }

  /** A second thread for {@code run} would race with the one that the class starts. */
  private boolean startsItself(Entry run) {
    return solver.calls.nodes.stream()
        .anyMatch(
            node ->
                instance.equals(node.receiver)
                    && node.thread().role() == AbstractThread.Role.SPAWNED
                    && node.body().method().equals(run.method()));
  }

  /** Callers also reach the instance through the inner objects that it hands out. */
  private void exposeInnerObjects(Node entry) {
    MethodInfo method = Objects.requireNonNull(entry.method());
    String type = Types.trackedType(Types.result(method.ref().descriptor()));
    if (type == null
        || !method.isPublic()
        || entry.thread().role() != AbstractThread.Role.CALLERS) {
      return;
    }
    solver.propagator.forEach(
        solver.returned(entry),
        object -> {
          Body lambda = object.lambda();
          if (lambda != null && !object.type().equals("java/lang/Iterable")) {
            exposeLambda(entry.thread(), lambda);
          } else if (isHandle(object)) {
            for (MethodInfo exposed : new Callbacks(program).publicMethods(object.type())) {
              solver.calls.start(entry.thread(), exposed, object, null);
            }
          }
        });
  }

  /** Iterators and collection views leave synchronization to their callers, by convention. */
  private boolean isHandle(HeapObject object) {
    return object.kind() == HeapObject.Kind.ALLOCATED
        && object.lambda() == null
        && object.type().startsWith(root.className() + "$")
        && !program.typeRow(object.type()).has(Trait.CONFINED)
        && !program.isSubtype(object.type(), "java/lang/Iterable")
        && !program.isSubtype(object.type(), "java/lang/Runnable");
  }

  /** A lambda of the instance, such as the action that cancels a subscription. */
  private void exposeLambda(AbstractThread callers, Body lambda) {
    for (Insn insn : lambda.values()) {
      MethodInfo code =
          insn instanceof Insn.Call call ? program.target(call.target).method() : null;
      if (code != null
          && code.isSynthetic()
          && !code.isStatic()
          && code.owner().name().equals(root.className())) {
        solver.calls.start(callers, code, instance, null);
      }
    }
  }
}
