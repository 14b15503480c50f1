package dev.racelint.analysis.index;

import dev.racelint.analysis.ir.Types;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodNode;

/** Looks up the names of local variables, for objects that no field holds. */
public final class LocalNames {
  private LocalNames() {}

  /** The first reference variable that is declared on this line or later in the method. */
  public static @Nullable String declaredAt(MethodInfo method, int line) {
    ClassNode tree = new ClassNode();
    method.owner().reader().accept(tree, ClassReader.SKIP_FRAMES);
    String name = null;
    int nearest = Integer.MAX_VALUE;
    for (MethodNode code : tree.methods) {
      if (!code.name.equals(method.name())
          || !code.desc.equals(method.ref().descriptor())
          || code.localVariables == null) {
        continue;
      }
      for (LocalVariableNode local : code.localVariables) {
        int declared = lineBefore(local.start);
        if (declared >= line && declared < nearest && Types.trackedType(local.desc) != null) {
          name = local.name;
          nearest = declared;
        }
      }
    }
    return name;
  }

  private static int lineBefore(AbstractInsnNode insn) {
    for (AbstractInsnNode at = insn; at != null; at = at.getPrevious()) {
      if (at instanceof LineNumberNode number) {
        return number.line;
      }
    }
    return -1;
  }
}
