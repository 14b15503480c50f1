package dev.racelint.agent.instrument;

import dev.racelint.agent.classes.ClassIndex;
import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.classes.Scope;
import dev.racelint.agent.classes.ShadowFields;
import dev.racelint.agent.classes.UnsafeTypes;
import dev.racelint.agent.shadow.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** Rewrites the methods of one class, and gives it its shadow fields. */
final class ClassRewriter {
  private static final int HIDDEN_FIELD =
      Opcodes.ACC_PRIVATE | Opcodes.ACC_TRANSIENT | Opcodes.ACC_SYNTHETIC;

  private final ClassReader reader;
  private final Target target;
  private boolean changed;

  ClassRewriter(
      ClassReader reader, ClassIndex classes, Scope scope, boolean inJdk, boolean watched) {
    this.reader = reader;
    ClassNode node = new ClassNode();
    reader.accept(node, ClassReader.EXPAND_FRAMES);
    boolean usesFences = false;
    // The class of a method reference has nothing but an alias.
    boolean aliases = scope.watchesAllFields() || node.name.contains("$$Lambda");
    for (MethodNode method : node.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        usesFences |= instruction instanceof MethodInsnNode call && AtomicRewriter.isFence(call);
        if (watched && !aliases && instruction instanceof FieldInsnNode access) {
          aliases =
              FieldRewriter.holdsContents(access)
                  && scope.watches(classes.field(access.owner, access.name));
        }
      }
    }
    target = new Target(node, classes, scope, inJdk, watched, usesFences, watched && aliases);
  }

  /** Whether the bytes come from an earlier rewrite, handed back by another tool. */
  boolean isRewritten() {
    for (FieldNode field : target.node().fields) {
      if (field.name.startsWith(ShadowFields.PREFIX)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a method reference in the class needs hooks in the class that the JDK makes of it. */
  boolean hasReferencesToHook() {
    for (MethodNode method : target.node().methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode call
            && call.bsmArgs.length > 1
            && call.bsmArgs[1] instanceof Handle referred
            && (MonitorRewriter.isWait(referred.getName(), referred.getDesc())
                || (target.watched()
                    && UnsafeTypes.mayBeUnsafe(referred.getOwner())
                    && UnsafeTypes.isOperation(referred.getName())))) {
          changed = true;
          return true;
        }
      }
    }
    return false;
  }

  List<String> shadowFieldsNeeded() {
    ClassNode node = target.node();
    List<String> names = new ArrayList<>();
    if ((node.access & Opcodes.ACC_INTERFACE) != 0) {
      return names;
    }
    Set<String> seen = new HashSet<>();
    boolean hasVolatiles = false;
    for (FieldNode declared : node.fields) {
      FieldRef field = target.classes().field(node.name, declared.name);
      // Obfuscators give fields of different types one name, which no longer tells them apart.
      if (!seen.add(declared.name)) {
        names.remove(ShadowFields.lastWrite(field.name()));
        names.remove(ShadowFields.stamp(field.name()));
      } else if (field.isVolatile() && !field.isStatic()) {
        names.add(ShadowFields.stamp(field.name()));
        hasVolatiles = true;
      } else if (field.isPlain() && !field.isStatic() && target.watches(field)) {
        names.add(ShadowFields.lastWrite(field.name()));
        names.add(ShadowFields.reads(field.name()));
      }
    }
    // Objects with volatile fields are often locked by other classes.
    if ((hasVolatiles || locksAnything()) && !"java/lang/Record".equals(node.superName)) {
      names.add(ShadowFields.MONITOR);
    }
    return names;
  }

  private boolean locksAnything() {
    for (MethodNode method : target.node().methods) {
      if ((method.access & Opcodes.ACC_STATIC) != 0) {
        continue;
      }
      if ((method.access & Opcodes.ACC_SYNCHRONIZED) != 0) {
        return true;
      }
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction.getOpcode() == Opcodes.MONITORENTER) {
          return true;
        }
      }
    }
    return false;
  }

  void addFields(List<String> names) {
    for (String name : names) {
      target.node().fields.add(new FieldNode(HIDDEN_FIELD, name, "Ljava/lang/Object;", null, null));
      changed = true;
    }
  }

  /**
   * Rewrites a class outside the JDK.
   *
   * @param unwatched names with descriptors of methods that have room only for synchronization
   * @param fixedPlace where the method reference was written, if this is the class of one
   */
  void rewriteProgram(Set<String> unwatched, @Nullable Site fixedPlace) throws AnalyzerException {
    for (MethodNode node : target.node().methods) {
      if (node.instructions.size() > 0 && !node.name.startsWith("$jacoco")) {
        MethodEditor method = new MethodEditor(target.node(), node);
        boolean watched = unwatched.isEmpty() || !unwatched.contains(node.name + node.desc);
        MethodRewriter.rewrite(watched ? target : target.unwatched(), method, fixedPlace);
        changed |= method.changed;
      }
    }
  }

  void rewriteJdk(JdkModel model) throws AnalyzerException {
    String name = target.node().name;
    boolean followed = model.follows(name);
    for (MethodNode node : target.node().methods) {
      if (node.instructions.size() == 0) {
        continue;
      }
      MethodEditor method = new MethodEditor(target.node(), node);
      if (followed) {
        MethodRewriter.rewrite(target, method, null);
      } else if (name.startsWith(MapRewriter.MAP)) {
        MapRewriter.rewrite(method);
      }
      for (Row row : model.rows(name)) {
        row.apply(method);
      }
      changed |= method.changed;
    }
  }

  int methods() {
    int withCode = 0;
    for (MethodNode method : target.node().methods) {
      withCode += method.instructions.size() > 0 ? 1 : 0;
    }
    return withCode;
  }

  /** Null if nothing changed. */
  byte @Nullable [] bytes() {
    if (!changed) {
      return null;
    }
    ClassWriter writer = new ClassWriter(reader, 0);
    target.node().accept(writer);
    return writer.toByteArray();
  }
}
