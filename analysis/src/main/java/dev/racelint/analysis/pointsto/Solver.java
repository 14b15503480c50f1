package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.index.Hierarchy;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.ir.Block;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.ir.ViewKind;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.lift.Lifter;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns instructions into constraints between pointers. A value gets a pointer only once something
 * depends on what it refers to, which most values never need.
 */
final class Solver {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("EMPTY|^[Ee]mpty|SENTINEL|UNSET|^(NO|NONE|NULL|NIL)(_|$)");

  final ProgramView program;
  final Scope scope;
  final Heap heap;
  final Propagator propagator;
  final CallGraph calls;

  Solver(ProgramView program, Lifter lifter, Scope scope, boolean precise, Budget budget) {
    this.program = program;
    this.scope = scope;
    heap = new Heap(program, scope.isWholeProgram());
    propagator = new Propagator(budget);
    calls = new CallGraph(this, lifter, precise, budget);
  }

  /** Adds the constraints of a node that has become reachable. */
  void process(Node node) {
    MethodInfo method = node.method();
    if (method != null && method.isSynchronized() && !method.isStatic()) {
      pointer(node, node.body().params().get(0));
    }
    for (Block block : node.body().blocks()) {
      for (Insn insn : block.effects()) {
        effect(node, insn);
      }
    }
  }

  private void effect(Node node, Insn insn) {
    if (insn instanceof Insn.Call call) {
      calls.resolve(node, call);
    } else if (insn instanceof Insn.Load load) {
      base(node, load.base, load.field);
    } else if (insn instanceof Insn.Store store) {
      store(node, store);
    } else if (insn instanceof Insn.Sync sync) {
      pointer(node, sync.operand);
    } else if (insn instanceof Insn.Touch touch) {
      pointer(node, touch.operand);
    } else if (insn instanceof Insn.Spawn spawn) {
      pointer(node, spawn.executor);
      pointer(node, spawn.handle);
      if (spawn.each == null) {
        calls.spawn(node, spawn, null);
      } else {
        propagator.forEach(pointer(node, spawn.each), task -> calls.spawn(node, spawn, task));
      }
    } else if (insn instanceof Insn.SetMark mark) {
      Insn condition = mark.condition;
      if (condition == null || Objects.equals(Constants.of(node, condition), mark.expected)) {
        propagator.forEach(pointer(node, mark.operand), object -> object.marks.add(mark.mark));
      }
    }
  }

  private void store(Node node, Insn.Store store) {
    Pointer base = base(node, store.base, store.field);
    Pointer value = pointer(node, store.value);
    if (value != null) {
      propagator.forEach(
          base,
          object -> {
            // One unknown object stands for all of its type, and would mix up what they hold.
            if (!object.isUnknown()) {
              propagator.flow(value, heap.cell(object, store.field, node.thread()));
            }
          });
    }
  }

  private @Nullable Pointer base(Node node, @Nullable Insn base, FieldRef field) {
    if (base != null) {
      return pointer(node, base);
    }
    calls.initialize(heap.canonical(field).owner(), node);
    Pointer statics = new Pointer();
    propagator.add(statics, heap.statics());
    return statics;
  }

  /** Null for a number, a string or null. */
  @Nullable Pointer pointer(Node node, @Nullable Insn value) {
    if (value == null
        || value instanceof Insn.Constant
        || value instanceof Insn.Compute
        || (value instanceof Insn.Typed && value.trackedType() == null)) {
      return null;
    }
    Pointer pointer = node.pointers[value.id()];
    if (pointer == null) {
      Pointer made = new Pointer();
      node.pointers[value.id()] = made;
      if (value instanceof Insn.Param param) {
        // At once, because a caller added before a later task would be connected twice.
        parameter(node, param, made);
      } else {
        propagator.later(() -> define(node, value, made));
      }
      return made;
    }
    return pointer;
  }

  Pointer returned(Node node) {
    if (node.returned == null) {
      Pointer made = new Pointer();
      node.returned = made;
      for (Insn value : node.body().returned()) {
        propagator.flow(pointer(node, value), made);
      }
      return made;
    }
    return node.returned;
  }

  /** Connects an argument to a parameter whose pointer is in use. */
  void pass(Node.Edge edge, Node callee, Insn.Param param, Pointer to) {
    if (param.index == 0 && callee.receiver != null) {
      return;
    }
    if (param.index < edge.args().size()) {
      propagator.later(
          () -> propagator.flow(pointer(edge.caller(), edge.args().get(param.index)), to));
    } else {
      propagator.add(to, heap.unknown(Objects.requireNonNull(param.trackedType())));
    }
  }

  /** Adds an object of the value's declared type from code that is not analyzed. */
  void addForeign(Node node, Insn value, Pointer to) {
    String type = value.trackedType();
    if (type != null) {
      propagator.add(to, heap.foreign(type, node, value));
    }
  }

  private void parameter(Node node, Insn.Param param, Pointer to) {
    if (param.index == 0 && node.receiver != null) {
      propagator.add(to, node.receiver);
      return;
    }
    if (node.external) {
      addForeign(node, param, to);
    }
    for (Node.Edge edge : node.callers) {
      pass(edge, node, param, to);
    }
  }

  private void define(Node node, Insn value, Pointer to) {
    if (value instanceof Insn.New site) {
      propagator.add(to, allocate(node, site));
    } else if (value instanceof Insn.Load load) {
      if (isPlaceholder(load)) {
        propagator.add(to, heap.unknown(Objects.requireNonNull(load.trackedType())));
        return;
      }
      propagator.forEach(base(node, load.base, load.field), object -> load(node, load, object, to));
    } else if (value instanceof Insn.Call call) {
      for (Node callee : List.copyOf(node.callees(call))) {
        propagator.flow(returned(callee), to);
      }
      if (node.mayCallUnknownCode(call)) {
        addForeign(node, call, to);
      }
    } else if (value instanceof Insn.Phi phi) {
      phi.inputs.forEach(input -> propagator.flow(pointer(node, input), to));
    } else if (value instanceof Insn.Cast cast) {
      propagator.forEach(pointer(node, cast.value), object -> cast(object, cast.type, to));
    } else if (value instanceof Insn.View view) {
      propagator.forEach(
          pointer(node, view.operand), object -> propagator.add(to, heap.view(object, view.kind)));
    } else if (value instanceof Insn.Global global) {
      HeapObject receiver = node.receiver;
      if (!global.name.equals(Insn.Global.OWN_CLASS)) {
        propagator.add(to, heap.global(global.name));
      } else if (receiver != null) {
        propagator.add(
            to,
            receiver.isUnknown() ? heap.unknown("java/lang/Class") : heap.global(receiver.type()));
      }
    }
  }

  private HeapObject allocate(Node node, Insn.New site) {
    String type = site.type;
    if (type.equals(Insn.New.SAME_TYPE)) {
      type = node.receiver != null ? node.receiver.type() : node.body().method().owner();
    }
    int distance = site.lambda != null ? node.distance : scope.distance(type, node);
    return heap.allocate(node, site, type, distance);
  }

  private void load(Node node, Insn.Load load, HeapObject object, Pointer to) {
    boolean element = load.field.equals(FieldRef.ELEMENT);
    if (element && object.is(ViewKind.ENTRIES)) {
      propagator.add(to, heap.entry(object));
      return;
    }
    if (!object.isUnknown()) {
      propagator.flow(heap.cell(object, load.field, node.thread()), to);
    }
    if (mayHoldUnknown(load, object.backing)) {
      String component =
          element && Types.isArray(object.type())
              ? Types.trackedType(object.type().substring(1))
              : load.trackedType();
      if (component != null) {
        propagator.add(to, heap.unknown(component));
      }
    }
  }

  /** Whether code that is not analyzed may have filled the field. */
  private boolean mayHoldUnknown(Insn.Load load, HeapObject object) {
    return switch (object.kind()) {
      case UNKNOWN, FOREIGN -> !load.field.isSlot() || load.field.equals(FieldRef.ELEMENT);
      case STATICS -> !calls.isInitialized(heap.canonical(load.field).owner());
      case ROOT -> isInjected(load.field);
      default -> false;
    };
  }

  private boolean isInjected(FieldRef ref) {
    FieldInfo field = program.field(ref);
    return !ref.isSlot() && (field == null || program.isAnnotated(field, Trait.SETUP));
  }

  private void cast(HeapObject object, String type, Pointer to) {
    if (object.kind() == HeapObject.Kind.UNKNOWN && !program.isSubtype(object.type(), type)) {
      propagator.add(to, heap.unknown(type));
    } else if (mayBeA(object, type)) {
      propagator.add(to, object);
    }
  }

  boolean mayBeA(HeapObject object, String type) {
    if (Types.isArray(type) || Types.isArray(object.type())) {
      return Types.isArray(object.type()) && (Types.isArray(type) || type.equals(Types.OBJECT));
    }
    Hierarchy.Ancestry ancestry = program.ancestry(object.type());
    if (ancestry.types().contains(type)) {
      return true;
    }
    ClassInfo wanted = program.find(type);
    boolean ownType = wanted != null && wanted.isApplication();
    // Models, views and foreign objects know only a declared type, which may be too general.
    boolean exact =
        object.kind() == HeapObject.Kind.ALLOCATED
            && !Objects.requireNonNull(object.node).isModel()
            && object.lambda() == null;
    return switch (object.kind()) {
      case UNKNOWN -> true;
      case ROOT -> !ancestry.complete() && !ownType;
      default -> !ownType && (!exact || !ancestry.complete());
    };
  }

  /**
   * A constant like {@code EMPTY} stands in a field until code swaps it for a real object before
   * the first write. Points-to cannot see that test, and would find every instance writing to it.
   */
  private boolean isPlaceholder(Insn.Load load) {
    FieldInfo field =
        load.base == null && !scope.isWholeProgram() ? program.field(load.field) : null;
    return field != null && field.isFinal() && PLACEHOLDER.matcher(field.name()).find();
  }
}
