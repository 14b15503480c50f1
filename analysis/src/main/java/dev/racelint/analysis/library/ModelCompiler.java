package dev.racelint.analysis.library;

import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.BodyBuilder;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Mark;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.SpawnKind;
import dev.racelint.analysis.ir.SyncKind;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.ir.ViewKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Turns a row's effects into code, so that later stages treat a library call like any other. The
 * row language is described in docs/model.md.
 */
final class ModelCompiler {
  private static final String CALLBACK_DESCRIPTOR = "()" + Types.OBJECT_DESCRIPTOR;

  private final Tokens tokens;
  private final MethodRef method;
  private final boolean isStatic;
  private final boolean parallel;
  private final BodyBuilder code;
  private final List<Insn> params = new ArrayList<>();
  private final Insn.Phi result;

  private ModelCompiler(Tokens tokens, MethodRef method, boolean isStatic, boolean parallel) {
    this.tokens = tokens;
    this.method = method;
    this.isStatic = isStatic;
    this.parallel = parallel;
    code = new BodyBuilder(Body.Kind.MODEL, method, 1);
    if (!isStatic) {
      params.add(code.param(Types.OBJECT_DESCRIPTOR));
    }
    for (String descriptor : Types.parameters(method.descriptor())) {
      params.add(code.param(descriptor));
    }
    result = code.phi(0);
  }

  /** Throws {@link IllegalArgumentException} with the reason if the effects are malformed. */
  static Body compile(String effects, MethodRef method, boolean isStatic, boolean parallel) {
    ModelCompiler compiler = new ModelCompiler(new Tokens(effects), method, isStatic, parallel);
    compiler.statements();
    if (!compiler.tokens.atEnd()) {
      compiler.tokens.expect(";");
    }
    return compiler.finish();
  }

  private Body finish() {
    code.effect(new Insn.Return(result));
    return code.build();
  }

  private void statements() {
    do {
      if (!tokens.atEnd() && !tokens.peek().equals("}")) {
        statement();
      }
    } while (tokens.skip(";"));
  }

  private void statement() {
    String word = tokens.peek();
    SyncKind sync = Words.find(SyncKind.class, word);
    Insn.Touch.Effect touch = Words.find(Insn.Touch.Effect.class, word);
    SpawnKind spawn = Words.find(SpawnKind.class, word);
    if (sync != null) {
      tokens.next();
      code.effect(new Insn.Sync(sync, read(tokens.next())));
    } else if (touch != null) {
      tokens.next();
      code.effect(new Insn.Touch(read(tokens.next()), touch));
    } else if (spawn != null) {
      tokens.next();
      spawn(spawn);
    } else if (tokens.skip("mark")) {
      mark();
    } else if (parallel && word.equals("each")) {
      ModelCompiler task = task();
      task.flow();
      code.effect(new Insn.Spawn(SpawnKind.PARALLEL, task.finish(), taskArgs(), null, null, null));
    } else {
      flow();
    }
  }

  private void mark() {
    Insn operand = read(tokens.next());
    Mark mark = Words.require(Mark.class, tokens.next());
    Insn condition = null;
    int expected = 0;
    if (tokens.skip("if")) {
      condition = read(tokens.next());
      tokens.expect("=");
      expected = number(tokens.next());
    }
    code.effect(new Insn.SetMark(operand, mark, condition, expected));
  }

  private void spawn(SpawnKind kind) {
    Insn executor = tokens.skip("on") ? read(tokens.next()) : null;
    Insn handle = tokens.skip("as") ? read(tokens.next()) : null;
    Insn each = tokens.skip("for") ? read(tokens.next()) : null;
    tokens.expect("{");
    ModelCompiler task = task();
    task.statements();
    tokens.expect("}");
    // A constant stands for an executor argument that this overload lacks.
    Insn given = executor instanceof Insn.Constant ? null : executor;
    code.effect(new Insn.Spawn(kind, task.finish(), taskArgs(), given, handle, each));
  }

  /** A compiler for code on another thread, which sees the same arguments and result. */
  private ModelCompiler task() {
    ModelCompiler task = new ModelCompiler(tokens, method, isStatic, false);
    task.result.inputs.add(task.code.param(Types.OBJECT_DESCRIPTOR));
    return task;
  }

  private List<Insn> taskArgs() {
    List<Insn> args = new ArrayList<>(params);
    args.add(result);
    return args;
  }

  private void flow() {
    Insn value = expression();
    if (!(value instanceof Insn.Call)) {
      tokens.expect("->");
    } else if (!tokens.skip("->")) {
      return;
    }
    do {
      write(tokens.next(), value);
    } while (tokens.skip(","));
  }

  private Insn expression() {
    String word = tokens.next();
    ViewKind view = Words.find(ViewKind.class, word);
    if (view != null) {
      return code.value(new Insn.View(expression(), view));
    }
    return switch (word) {
      case "new" -> code.effect(new Insn.New(newType(), null));
      case "same" -> code.effect(new Insn.New(Insn.New.SAME_TYPE, null));
      case "take" -> code.effect(new Insn.Load(read(tokens.next()), FieldRef.ELEMENT, null, true));
      case "call" -> callback(Insn.Call.Kind.CALLBACK);
      case "each" -> callback(Insn.Call.Kind.REPEATED_CALLBACK);
      default -> read(word);
    };
  }

  private String newType() {
    if (!tokens.peek().equals("->")) {
      return Types.internalName(tokens.next());
    }
    String declared = Types.referenceType(Types.result(method.descriptor()));
    return declared == null ? Types.OBJECT : declared;
  }

  private Insn callback(Insn.Call.Kind kind) {
    String target = tokens.next();
    int hash = target.indexOf('#');
    String place = hash < 0 ? target : target.substring(0, hash);
    String name = hash < 0 ? Insn.Call.ANY_METHOD : target.substring(hash + 1);
    List<Insn> args = new ArrayList<>();
    tokens.expect("(");
    while (!tokens.skip(")")) {
      args.add(read(tokens.next()));
      tokens.skip(",");
    }
    // Each argument has its own declared type, which tells the methods to call.
    List<Insn> receivers = place.equals("args") ? arguments() : List.of(read(place));
    Insn call = null;
    for (Insn receiver : receivers.isEmpty() ? List.of(absent()) : receivers) {
      String owner = Objects.requireNonNullElse(receiver.trackedType(), Types.OBJECT);
      List<Insn> all = new ArrayList<>(List.of(receiver));
      all.addAll(args);
      call = code.effect(new Insn.Call(kind, new MethodRef(owner, name, CALLBACK_DESCRIPTOR), all));
    }
    return Objects.requireNonNull(call);
  }

  private void write(String place, Insn value) {
    int step = lastStep(place);
    if (step > 0) {
      code.effect(new Insn.Store(read(place.substring(0, step)), slot(place, step), null, value));
    } else if (place.equals("result")) {
      result.inputs.add(value);
    } else {
      throw new IllegalArgumentException(
          "a value can flow to result, x[] or x.name, but not to '" + place + "'");
    }
  }

  private Insn read(String place) {
    if (place.startsWith("@")) {
      return code.value(new Insn.Global(place));
    }
    int step = lastStep(place);
    if (step > 0) {
      Insn base = read(place.substring(0, step));
      return code.effect(new Insn.Load(base, slot(place, step), null, false));
    }
    return switch (place) {
      case "this" -> isStatic ? absent() : params.get(0);
      case "it" -> params.isEmpty() ? absent() : params.get(0);
      case "result" -> result;
      case "last" -> argument(params.size() - (isStatic ? 1 : 2));
      case "args" -> {
        Insn.Phi all = code.phi(0);
        all.inputs.addAll(arguments());
        yield all;
      }
      default -> argument(number(place));
    };
  }

  private List<Insn> arguments() {
    List<Insn> tracked = new ArrayList<>();
    for (Insn param : params.subList(isStatic ? 0 : 1, params.size())) {
      if (param.trackedType() != null) {
        tracked.add(param);
      }
    }
    return tracked;
  }

  private Insn argument(int index) {
    int position = index + (isStatic ? 0 : 1);
    return index >= 0 && position < params.size() ? params.get(position) : absent();
  }

  /** One row serves all overloads, so it may name an argument that this one lacks. */
  private Insn absent() {
    return code.value(new Insn.Constant(null));
  }

  private static int lastStep(String place) {
    return place.endsWith("[]") ? place.length() - 2 : place.lastIndexOf('.');
  }

  private static FieldRef slot(String place, int step) {
    return place.endsWith("[]") ? FieldRef.ELEMENT : FieldRef.slot(place.substring(step + 1));
  }

  private static int number(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "'" + word + "' is not an effect, this, result or the number of an argument", e);
    }
  }
}
