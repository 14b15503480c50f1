package dev.racelint.analysis.lift;

import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.BodyBuilder;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;

/** Lowers a lambda to an object with one field per capture and a body that passes them on. */
final class Lambdas {
  private Lambdas() {}

  static Insn create(BodyBuilder code, Symbols.LambdaUse use, List<Insn> captures) {
    String type = Objects.requireNonNull(Types.referenceType(Types.result(use.descriptor())));
    List<FieldRef> fields = new ArrayList<>();
    for (String descriptor : Types.parameters(use.descriptor())) {
      fields.add(FieldRef.capture(fields.size(), descriptor));
    }
    Insn lambda = code.effect(new Insn.New(type, body(type, use, fields)));
    for (int i = 0; i < fields.size(); i++) {
      code.effect(new Insn.Store(lambda, fields.get(i), null, captures.get(i)));
    }
    return lambda;
  }

  private static Body body(String type, Symbols.LambdaUse use, List<FieldRef> captures) {
    MethodRef implemented = new MethodRef(type, use.name(), use.samDescriptor());
    BodyBuilder code = new BodyBuilder(Body.Kind.LAMBDA, implemented, 1);
    Insn self = code.param(Types.OBJECT_DESCRIPTOR);
    Handle handle = use.body();
    boolean constructs = handle.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    List<Insn> args = new ArrayList<>();
    if (constructs) {
      args.add(code.effect(new Insn.New(handle.getOwner(), null)));
    }
    for (FieldRef capture : captures) {
      args.add(code.effect(new Insn.Load(self, capture, null, false)));
    }
    for (String descriptor : Types.parameters(use.samDescriptor())) {
      args.add(code.param(descriptor));
    }
    Insn.Call.Kind kind =
        switch (handle.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Insn.Call.Kind.STATIC;
          case Opcodes.H_INVOKESPECIAL, Opcodes.H_NEWINVOKESPECIAL -> Insn.Call.Kind.SPECIAL;
          default -> Insn.Call.Kind.VIRTUAL;
        };
    MethodRef target = new MethodRef(handle.getOwner(), handle.getName(), handle.getDesc());
    Insn result = code.effect(new Insn.Call(kind, target, args));
    code.effect(new Insn.Return(constructs ? args.get(0) : result));
    return code.build();
  }
}
