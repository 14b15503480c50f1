package dev.racelint.agent.instrument;

import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.shadow.Site;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.analysis.BasicValue;

/**
 * One instruction of a method being rewritten.
 *
 * @param origins null where nothing depends on them
 * @param fixedPlace where a method reference was written, for the class made from it
 */
record Step(
    Target target,
    MethodEditor method,
    @Nullable Origins origins,
    int index,
    int line,
    @Nullable Site fixedPlace) {

  AbstractInsnNode instruction() {
    return method.original[index];
  }

  @Nullable BasicValue operand(int depth) {
    return origins == null ? null : origins.operand(index, depth);
  }

  Site place() {
    return fixedPlace != null
        ? fixedPlace
        : new Site(target.node().name, method.node.name, target.node().sourceFile, line);
  }

  /** Whether accesses to the array or container at a depth of the stack are checked. */
  boolean watchesContents(int depth) {
    if (!target.watched() || Origin.cannotRace(operand(depth))) {
      return false;
    }
    FieldRef holder = holder(depth);
    if (holder == null || holder.name().startsWith("val$")) {
      return target.watchesAliases();
    }
    return target.watches(holder);
  }

  private @Nullable FieldRef holder(int depth) {
    FieldInsnNode load = Origin.field(operand(depth));
    return load == null ? null : target.field(load);
  }

  /** Tells a site which field the operand at a depth came from. */
  Site withHolder(Site site, int depth) {
    FieldRef holder = holder(depth);
    site.field = holder != null && target.watches(holder) ? holder : null;
    return site;
  }

  void before(Code code) {
    method.before(instruction(), code);
  }

  void after(Code code) {
    method.after(instruction(), code);
  }
}
