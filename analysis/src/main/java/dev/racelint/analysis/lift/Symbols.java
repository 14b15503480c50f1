package dev.racelint.analysis.lift;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.ir.Types;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;

/**
 * The members and types that one method names. SootUp is shown numbers in their place: parsing and
 * interning names is much of its cost, and they would only have to be turned back.
 */
final class Symbols {
  /** The one class name that SootUp sees. */
  static final String OWNER = "T";

  private final List<Object> symbols = new ArrayList<>();

  /** An allocation or cast; the array length or the value is the argument. */
  record TypeUse(boolean allocates, String type) {}

  /** A lambda or method reference; its captures are the arguments. */
  record LambdaUse(String descriptor, String name, String samDescriptor, Handle body) {}

  /** A class literal. */
  record ClassLiteral(String type) {}

  /** A call. */
  record CallUse(Insn.Call.Kind kind, MethodRef target) {}

  /** A field access; the base and the value, where there are any, are the arguments. */
  record FieldUse(FieldRef field, boolean isStatic, boolean write) {}

  /** A calculation that has no other effect. */
  record Calculation(boolean keepsValue) {}

  String add(Object symbol) {
    symbols.add(symbol);
    return Integer.toString(symbols.size() - 1);
  }

  Object get(String number) {
    return symbols.get(Integer.parseInt(number));
  }

  /** Only the sizes of values matter to SootUp, and primitives are the cheapest way to say them. */
  static String erase(String methodDescriptor) {
    StringBuilder erased = new StringBuilder("(");
    for (String parameter : Types.parameters(methodDescriptor)) {
      erased.append(size(parameter));
    }
    return erased.append(')').append(size(Types.result(methodDescriptor))).toString();
  }

  static char size(String descriptor) {
    return switch (descriptor.charAt(0)) {
      case 'V' -> 'V';
      case 'J', 'D' -> 'J';
      default -> 'I';
    };
  }
}
