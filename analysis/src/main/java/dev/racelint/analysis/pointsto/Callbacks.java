package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.library.Library;
import dev.racelint.analysis.library.MethodRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which of an object's methods library code calls back. */
final class Callbacks {
  private static final Set<String> OBJECT_METHODS =
      Set.of("toString", "equals", "hashCode", "clone", "finalize");

  /** The usual names, for a callback whose interface is not known. */
  private static final List<String> FUNCTION_NAMES =
      List.of("call", "run", "get", "apply", "accept", "test");

  private final ProgramView program;

  Callbacks(ProgramView program) {
    this.program = program;
  }

  /** The methods of the receiver that a model's callback means. */
  List<MethodRef> methods(HeapObject receiver, MethodRef callback) {
    if (receiver.kind() != HeapObject.Kind.ALLOCATED && receiver.kind() != HeapObject.Kind.ROOT) {
      return List.of();
    }
    if (!callback.name().equals(Insn.Call.ANY_METHOD)) {
      return named(receiver.type(), callback.name());
    }
    ClassInfo declared = program.find(callback.owner());
    List<MethodRef> found = new ArrayList<>();
    if (declared == null) {
      publicMethods(receiver.type())
          .forEach(method -> found.add(on(receiver.type(), method.ref())));
    } else if (declared.isAbstract() && program.isSubtype(receiver.type(), declared.name())) {
      toImplement(declared).forEach(method -> found.add(on(receiver.type(), method.ref())));
    } else if (declared.name().equals(Types.OBJECT)) {
      FUNCTION_NAMES.stream()
          .map(name -> named(receiver.type(), name))
          .filter(methods -> !methods.isEmpty())
          .findFirst()
          .ifPresent(found::addAll);
    }
    return found;
  }

  /** Whether the object could be a callback at all. */
  boolean hasOwnCode(HeapObject object) {
    ClassInfo info = program.find(object.type());
    return object.lambda() != null
        || (object.kind() != HeapObject.Kind.UNKNOWN && info != null && info.isApplication());
  }

  /** What a method whose code is not analyzed probably does with its arguments, if anything. */
  @Nullable String guess(Insn.Call call) {
    if (call.target.isConstructor() || !call.target.descriptor().contains(";")) {
      return null;
    }
    int first = call.kind == Insn.Call.Kind.STATIC ? 0 : 1;
    List<Insn> args = call.args.subList(first, call.args.size());
    MethodRow row =
        args.isEmpty() ? null : program.library().methodRow(Library.ANY_OWNER, call.target);
    if (row != null) {
      return row.effects();
    }
    // A lambda written in the call is most often run before the call returns.
    StringBuilder effects = new StringBuilder();
    for (int i = 0; i < args.size(); i++) {
      if (args.get(i) instanceof Insn.New made && made.lambda != null) {
        effects.append("each ").append(i).append("();");
      }
    }
    return effects.isEmpty() ? null : effects.toString();
  }

  /** The methods of an object's own class that code anywhere can call. */
  List<MethodInfo> publicMethods(String type) {
    ClassInfo info = program.find(type);
    return info == null || !info.isApplication()
        ? List.of()
        : info.methods().stream()
            .filter(method -> method.isPublic() && method.hasCode() && !method.isStatic())
            .filter(method -> !method.isConstructor() && !method.isSynthetic())
            .filter(method -> !OBJECT_METHODS.contains(method.name()))
            .toList();
  }

  private List<MethodInfo> toImplement(ClassInfo declared) {
    List<MethodInfo> methods = new ArrayList<>();
    for (String type : program.ancestry(declared.name()).types()) {
      ClassInfo info = program.find(type);
      for (MethodInfo method : info == null ? List.<MethodInfo>of() : info.methods()) {
        if (method.isAbstract() && !OBJECT_METHODS.contains(method.name())) {
          methods.add(method);
        }
      }
    }
    return methods;
  }

  private List<MethodRef> named(String type, String name) {
    for (String ancestor : program.ancestry(type).types()) {
      ClassInfo info = program.find(ancestor);
      for (MethodInfo method : info == null ? List.<MethodInfo>of() : info.methods(name)) {
        if (!method.isSynthetic() && !method.isStatic() && !method.isPrivate()) {
          return List.of(on(type, method.ref()));
        }
      }
    }
    return List.of();
  }

  private static MethodRef on(String type, MethodRef method) {
    return new MethodRef(type, method.name(), method.descriptor());
  }
}
