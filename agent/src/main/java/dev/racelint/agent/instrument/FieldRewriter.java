package dev.racelint.agent.instrument;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.DUP2_X1;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.racelint.agent.classes.ClassInfo;
import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.classes.UnsafeTypes;
import dev.racelint.agent.hooks.Detector;
import dev.racelint.agent.hooks.FieldHooks;
import dev.racelint.agent.hooks.FieldSite;
import dev.racelint.agent.shadow.Site;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;

/** Hooks the four field instructions. */
final class FieldRewriter {
  private static final Hook READ = new Hook(FieldHooks.class, "read");
  private static final Hook WRITE = new Hook(FieldHooks.class, "write");
  private static final Hook READ_STATIC = new Hook(FieldHooks.class, "readStatic");
  private static final Hook WRITE_STATIC = new Hook(FieldHooks.class, "writeStatic");
  private static final Hook STORED = new Hook(FieldHooks.class, "stored");

  private FieldRewriter() {}

  static void rewrite(Step step, FieldInsnNode access) {
    if (access.name.startsWith("$jacoco")) {
      return;
    }
    Target target = step.target();
    FieldRef field = target.field(access);
    int opcode = access.getOpcode();
    if ((opcode == PUTFIELD || opcode == PUTSTATIC) && givesName(target, field, access)) {
      Site site = step.place();
      site.field = field;
      step.before(new Code().op(DUP).site(site).call(STORED));
    }
    boolean checked = target.watches(field) && (field.isPlain() || !field.isKnown());
    boolean orders = field.isVolatile() || !field.isKnown();
    if (opcode == GETSTATIC || opcode == PUTSTATIC) {
      if (checked
          || orders
          || (opcode == GETSTATIC && leadsToInitializedData(target, field, access))) {
        rewriteStatic(step, access, site(step, access, checked));
      }
    } else if ((checked || orders) && !isUnpublished(step, access)) {
      rewriteInstance(step, access, site(step, access, checked), orders);
    }
  }

  private static FieldSite site(Step step, FieldInsnNode access, boolean checked) {
    FieldRef named = new FieldRef(access.owner, access.name, FieldRef.UNKNOWN);
    return new FieldSite(step.place(), named, step.target().classes(), checked);
  }

  private static boolean givesName(Target target, FieldRef field, FieldInsnNode access) {
    if (!target.watched() || access.name.startsWith("$") || access.name.startsWith("val$")) {
      return false;
    }
    if (access.desc.startsWith("Ljava/util/concurrent/locks/")) {
      return !access.desc.endsWith("/Condition;");
    }
    return target.watches(field) && holdsContents(access);
  }

  /** Whether the field's type is that of an array or a container. */
  static boolean holdsContents(FieldInsnNode access) {
    return access.desc.startsWith("[")
        || UnsafeTypes.mayBeUnsafe(Type.getType(access.desc).getInternalName());
  }

  /** Whether reading the static can reach objects that its class's initializer got hold of. */
  private static boolean leadsToInitializedData(
      Target target, FieldRef field, FieldInsnNode access) {
    if (access.desc.length() == 1
        || access.desc.equals("Ljava/lang/String;")
        || access.name.startsWith("$")
        || Detector.jdk().contains(field.owner())) {
      return false;
    }
    ClassInfo owner = target.classes().find(field.owner());
    return owner == null || owner.declares("<clinit>");
  }

  private static boolean isUnpublished(Step step, FieldInsnNode access) {
    if (step.origins() == null) {
      return step.method().isConstructor() && access.owner.equals(step.target().node().name);
    }
    return Origin.isFresh(step.operand(access.getOpcode() == GETFIELD ? 0 : 1));
  }

  private static void rewriteStatic(Step step, FieldInsnNode access, FieldSite site) {
    if (access.getOpcode() == GETSTATIC) {
      step.after(new Code().site(site).call(READ_STATIC));
      return;
    }
    // The read waits for the class's initializer, as the write would, before the hook runs.
    Code code =
        new Code().add(new FieldInsnNode(GETSTATIC, access.owner, access.name, access.desc));
    code.op(Type.getType(access.desc).getSize() == 2 ? POP2 : POP);
    step.before(code.site(site).call(WRITE_STATIC));
  }

  private static void rewriteInstance(
      Step step, FieldInsnNode access, FieldSite site, boolean orders) {
    Type type = Type.getType(access.desc);
    if (access.getOpcode() == PUTFIELD) {
      Spill value = new Spill(step.method(), type);
      step.before(value.restore(value.save().op(DUP).site(site).call(WRITE)));
    } else if (orders) {
      step.before(new Code().op(DUP));
      Code swap = type.getSize() == 2 ? new Code().op(DUP2_X1, POP2) : new Code().op(SWAP);
      step.after(swap.site(site).call(READ));
    } else {
      step.before(new Code().op(DUP).site(site).call(READ));
    }
  }
}
