package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.ir.Types;
import java.util.HashSet;
import java.util.Set;

/** Decides how far from a root's class calls are followed. */
public final class Scope {
  private static final int LARGEST_HELPER_CLASS = 24;

  private final Set<String> family = new HashSet<>();
  private final String file;
  private final int reach;
  private final boolean wholeProgram;

  Scope(ProgramView program, String rootClass, int reach, boolean wholeProgram) {
    this.wholeProgram = wholeProgram;
    this.reach = reach;
    file = Types.outermost(rootClass);
    for (String type : program.ancestry(rootClass).types()) {
      ClassInfo info = program.find(type);
      if (info != null
          && info.origin() != ClassInfo.Origin.JDK
          && !Types.isPlatformFor(type, rootClass)) {
        family.add(type);
      }
    }
  }

  /** Whether the type is the root's class, a supertype, or declared inside one of them. */
  public boolean isFamily(String type) {
    for (String at = type; ; at = at.substring(0, at.lastIndexOf('$'))) {
      if (family.contains(at)) {
        return true;
      }
      if (at.lastIndexOf('$') <= 0) {
        return false;
      }
    }
  }

  /** Whether it covers a small program from its {@code main} down. */
  public boolean isWholeProgram() {
    return wholeProgram;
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
    return sameFile ? Math.max(caller.distance, 1) : caller.distance + 1;
  }

  /** Whether the class's static fields are looked into. Others' are judged by their own roots. */
  boolean initializes(String type, int distance) {
    return wholeProgram ? distance <= reach : distance == 0 || Types.outermost(type).equals(file);
  }

  /**
   * Whether a call that is within reach is followed whatever it is given. A large class has a life
   * of its own, and a root of its own if it is shared.
   */
  boolean isAlwaysFollowed(MethodInfo method, int distance) {
    boolean besideRoot = method.isStatic() && Types.outermost(method.owner().name()).equals(file);
    return wholeProgram
        || distance == 0
        || besideRoot
        || (!method.isStatic() && method.owner().methods().size() <= LARGEST_HELPER_CLASS);
  }

  boolean follows(MethodInfo method, int distance) {

    if (reach < 0) {
      return family.contains(method.owner().name())
          && (method.isPrivate() || method.isConstructor() || method.isSynthetic());
    }
    return distance <= reach && !Types.isPlatformFor(method.owner().name(), file);
  }
}
