package dev.racelint.agent.instrument;

import dev.racelint.agent.hooks.MapHooks;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Hooks the insides of {@code ConcurrentHashMap}; see {@link MapHooks}. */
final class MapRewriter {
  static final String MAP = "java/util/concurrent/ConcurrentHashMap";
  private static final String NODE = MAP + "$Node";
  private static final Set<String> COPYING = Set.of("transfer", "treeifyBin", "untreeify");
  private static final Hook KEY_READ = new Hook(MapHooks.class, "keyRead");
  private static final Hook KEY_WRITTEN = new Hook(MapHooks.class, "keyWritten");

  private MapRewriter() {}

  static void rewrite(MethodEditor method) {
    if (COPYING.contains(method.node.name) || method.node.name.equals("readObject")) {
      return;
    }
    int hash = -1;
    for (AbstractInsnNode instruction : method.original) {
      String called = instruction instanceof MethodInsnNode call ? call.name : "";
      if (readsEntry(instruction)) {
        method.before(instruction, new Code().op(Opcodes.DUP));
        FieldInsnNode loadHash = new FieldInsnNode(Opcodes.GETFIELD, NODE, "hash", "I");
        method.after(instruction, new Code().op(Opcodes.SWAP).add(loadHash).call(KEY_READ));
      } else if (called.equals("spread") && instruction.getNext() instanceof VarInsnNode store) {
        hash = store.var;
      } else if (hash >= 0) {
        rewriteKeyed(method, instruction, called, hash);
      }
    }
  }

  private static boolean readsEntry(AbstractInsnNode instruction) {
    return instruction instanceof FieldInsnNode field
        && field.getOpcode() == Opcodes.GETFIELD
        && (field.name.equals("key") || field.name.equals("val"))
        && (field.owner.equals(NODE) || field.owner.equals(MAP + "$TreeNode"));
  }

  /** In a method about one key, every change follows a locked bin, a swapped bin or a callback. */
  private static void rewriteKeyed(
      MethodEditor method, AbstractInsnNode instruction, String called, int hash) {
    if (instruction.getOpcode() == Opcodes.MONITORENTER) {
      method.afterMonitorEnter(instruction, call(hash, KEY_WRITTEN));
    } else if (called.equals("casTabAt")) {
      method.before(instruction, call(hash, KEY_WRITTEN));
    } else if (called.equals("apply")) {
      method.before(instruction, call(hash, KEY_READ));
      method.after(instruction, call(hash, KEY_WRITTEN));
    } else if (MethodEditor.isReturn(instruction)) {
      method.before(instruction, call(hash, KEY_READ));
    }
  }

  private static Code call(int hash, Hook hook) {
    return new Code().load(Type.INT_TYPE, hash).call(hook);
  }
}
