package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.Insn;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which calls of a method share a node. */
final class Contexts {
  private static final int LARGEST_FACTORY = 60;
  private static final int MOST_CONTEXTS = 8;
  private static final int MOST_CONTEXTS_FOR_CONTAINERS = 24;
  private static final int MOST_CONTEXTS_IN_PROGRAM = 64;

  private final boolean precise;
  private final boolean wholeProgram;
  private final Predicate<Key> exists;
  private final Map<Key, Integer> contexts = new HashMap<>();

  /** With {@code precise}, call sites are part of contexts; {@code exists} tells those in use. */
  Contexts(boolean precise, boolean wholeProgram, Predicate<Key> exists) {
    this.precise = precise;
    this.wholeProgram = wholeProgram;
    this.exists = exists;
  }

  /**
   * Every callee is kept apart by thread and receiver. Call sites are added where merging would mix
   * up objects: when they are passed in, or made for the caller.
   */
  Key of(Node caller, Insn.Call call, Body body, MethodInfo code, @Nullable HeapObject receiver) {
    boolean passes = false;
    boolean passesOn = false;
    for (int i = receiver == null ? 0 : 1; i < call.args.size(); i++) {
      Insn arg = call.args.get(i);
      passes |= i < body.params().size() && body.params().get(i).trackedType() != null;
      passesOn |= arg instanceof Insn.Param param && param.trackedType() != null;
    }
    if (caller.body().kind() == Body.Kind.LAMBDA) {
      return new Key(caller.thread(), body, receiver, caller.receiver);
    }
    Object owner =
        receiver != null ? receiver : passes || isFactory(body) ? caller.contextObject : null;
    if (!precise || !(passes || code.isSynthetic() || isFactory(body))) {
      return new Key(caller.thread(), body, receiver, null);
    }
    boolean deeper = passesOn || (passes && wholeProgram);
    Object site = deeper && caller.site != null ? new Key(call, caller.site) : call;
    Key exact = new Key(caller.thread(), body, owner, site);
    // A helper that is given one container after another, each under its own lock, must not mix
    // them.
    boolean takesContainer = code.ref().descriptor().contains("Ljava/util/");
    int most =
        wholeProgram
            ? MOST_CONTEXTS_IN_PROGRAM
            : takesContainer ? MOST_CONTEXTS_FOR_CONTAINERS : MOST_CONTEXTS;
    boolean affordable =
        exists.test(exact)
            || code.isSynthetic()
            || contexts.merge(new Key(caller.thread(), body), 1, Integer::sum) <= most;
    return affordable ? exact : new Key(caller.thread(), body, receiver, null);
  }

  private static boolean isFactory(Body body) {
    return body.values().size() <= LARGEST_FACTORY
        && (body.allocates()
            || body.returned().stream()
                .anyMatch(
                    result ->
                        result instanceof Insn.Call call
                            && call.kind == Insn.Call.Kind.STATIC
                            && call.trackedType() != null));
  }
}
