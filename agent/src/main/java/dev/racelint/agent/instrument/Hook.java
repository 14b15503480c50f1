package dev.racelint.agent.instrument;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** A static method that rewritten code calls. */
final class Hook {
  private final String owner;
  private final String name;
  final String descriptor;

  Hook(Class<?> type, String name) {
    this.owner = Type.getInternalName(type);
    this.name = name;
    this.descriptor = descriptorOf(type, name);
  }

  private static String descriptorOf(Class<?> type, String name) {
    for (Method method : type.getDeclaredMethods()) {
      if (method.getName().equals(name) && Modifier.isPublic(method.getModifiers())) {
        return Type.getMethodDescriptor(method);
      }
    }
    throw new IllegalArgumentException(type.getName() + " has no hook " + name);
  }

  MethodInsnNode call() {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }
}
