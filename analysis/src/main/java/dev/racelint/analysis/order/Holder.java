package dev.racelint.analysis.order;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.pointsto.World;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the source code gets at an object.
 *
 * @param field the nearest field on the way to it, looking through containers and getters
 * @param expression how a programmer would name it
 */
public record Holder(@Nullable FieldRef field, String expression) {
  private static final int DEEPEST_SEARCH = 24;

  public static Holder of(World world, Node node, Insn value) {
    Holder found = search(world, node, value, new HashSet<>());
    if (found != null) {
      return found;
    }
    List<HeapObject> objects = node.objects(value);
    String type = objects.isEmpty() ? Types.OBJECT : objects.get(0).backing().type();
    return new Holder(null, "a local " + Types.simpleName(type));
  }

  private static @Nullable Holder search(World world, Node node, Insn value, Set<Key> seen) {
    if (seen.size() > DEEPEST_SEARCH || !seen.add(new Key(node, value))) {
      return null;
    }
    if (value instanceof Insn.Global global) {
      if (global.name.equals(Insn.Global.OWN_CLASS)) {
        return new Holder(null, "getClass()");
      }
      boolean literal = !global.name.startsWith("@");
      return new Holder(
          null, literal ? Types.simpleName(global.name) + ".class" : global.name.substring(1));
    } else if (value instanceof Insn.Load load) {
      return loaded(world, node, load, seen);
    } else if (value instanceof Insn.Cast cast) {
      return search(world, node, cast.value, seen);
    } else if (value instanceof Insn.View view) {
      return search(world, node, view.operand, seen);
    } else if (value instanceof Insn.Param param && isThis(node, param)) {
      return new Holder(null, "this");
    }
    for (Source next : Slicer.oneStepBack(node, value)) {
      Holder found = search(world, next.node(), next.insn(), seen);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private static @Nullable Holder loaded(World world, Node node, Insn.Load load, Set<Key> seen) {
    if (load.field.isCapture()) {
      for (Source captured : Slicer.captured(node, load)) {
        Holder found = search(world, captured.node(), captured.insn(), seen);
        if (found != null) {
          return found;
        }
      }
      return null;
    }
    if (load.field.isSlot()) {
      return load.base == null ? null : search(world, node, load.base, seen);
    }
    if (load.field.name().startsWith("this$")) {
      return new Holder(null, "this");
    }
    return new Holder(world.heap().canonical(load.field), load.field.name());
  }

  private static boolean isThis(Node node, Insn.Param param) {
    MethodInfo method = node.method();
    return param.index == 0 && method != null && !method.isStatic();
  }
}
