package dev.racelint.agent.instrument;

import dev.racelint.agent.classes.ClassIndex;
import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.classes.Scope;
import dev.racelint.agent.hooks.Detector;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;

/**
 * The class being rewritten, and how much of it is.
 *
 * @param classes what its loader sees
 * @param inJdk whether it is the JDK's, whose constructors publish nothing by themselves
 * @param watched whether its accesses are checked, besides its synchronization being followed
 * @param usesFences whether it orders plain {@code VarHandle} accesses with fences
 * @param watchesAliases whether arrays and containers of unknown origin are checked
 */
record Target(
    ClassNode node,
    ClassIndex classes,
    Scope scope,
    boolean inJdk,
    boolean watched,
    boolean usesFences,
    boolean watchesAliases) {

  Target unwatched() {
    return new Target(node, classes, scope, inJdk, false, usesFences, false);
  }

  FieldRef field(FieldInsnNode instruction) {
    return classes.field(instruction.owner, instruction.name);
  }

  /** Whether a field, and the array or container in it, is one whose accesses are checked. */
  boolean watches(FieldRef field) {
    return watched
        && (!field.isKnown()
            || (!Detector.jdk().contains(field.owner()) && scope.watches(field.owner())))
        && scope.watches(field);
  }
}
