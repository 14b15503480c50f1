package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.ir.Types;
import java.util.HashSet;
import java.util.Set;

/** Decides how far from a root's class calls are followed. */
public final class Scope {
  private final Set<String> family = new HashSet<>();
  private final int reach;

  Scope(ProgramView program, String rootClass, int reach) {
    this.reach = reach;
    for (String type : program.ancestry(rootClass).types()) {
      ClassInfo info = program.find(type);
      if (info != null && info.origin() != ClassInfo.Origin.JDK) {
        family.add(Types.outermost(type));
      }
    }
  }

  /** Whether the type is the root's class, a supertype, or declared in the same file as one. */
  public boolean isFamily(String type) {
    return family.contains(Types.outermost(type));
  }

  /** The distance of a class's code when the caller reaches it. */
  int distance(String type, Node caller) {
    if (isFamily(type)) {
      return 0;
    }
    Node source = caller;
    while (source.method() == null && !source.callers.isEmpty()) {
      source = source.callers.get(0).caller();
    }
    MethodInfo method = source.method();
    boolean sameFile =
        method != null && Types.outermost(method.owner().name()).equals(Types.outermost(type));
    return caller.distance + (sameFile ? 0 : 1);
  }

  boolean follows(MethodInfo method, int distance) {
    // When the JDK itself is checked, its classes are still models to each other.
    return distance <= reach && (distance == 0 || !method.owner().name().startsWith("java/"));
  }
}
