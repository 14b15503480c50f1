package dev.racelint.analysis.rules;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Mark;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.library.TypeRow;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import java.util.List;

/** Tells values that are safe to see through a race, by JLS 17.5, from those that are not. */
final class Immutability {
  private final ProgramView program;

  Immutability(ProgramView program) {
    this.program = program;
  }

  /** Whether a thread that reads the written value sees all of it. */
  boolean isSafeValue(SharedAccess write) {
    String descriptor = write.cell().descriptor();
    String declared = Types.trackedType(descriptor);
    if (declared == null) {
      return !isWide(descriptor);
    }
    List<HeapObject> objects = write.node().objects(((Insn.Store) write.insn()).value);
    return program.typeRow(declared).has(Trait.IMMUTABLE)
        || objects.stream().allMatch(this::isImmutable);
  }

  /**
   * Whether the write publishes an object that its own thread has just built and may be seen
   * half-built.
   */
  boolean publishesMutable(SharedAccess write) {
    return write.insn() instanceof Insn.Store store
        && !store.field.isSlot()
        && write.node().objects(store.value).stream()
            .map(HeapObject::backing)
            .anyMatch(
                object ->
                    object.node() != null
                        && write.thread().equals(object.node().thread())
                        && !isImmutable(object));
  }

  /** A plain long or double may be written in two halves, by JLS 17.7. */
  static boolean isWide(String descriptor) {
    return descriptor.equals("J") || descriptor.equals("D");
  }

  private boolean isImmutable(HeapObject object) {
    String type = object.type();
    TypeRow row = program.typeRow(type);
    if (object.lambda() != null
        || object.kind() == HeapObject.Kind.GLOBAL
        || row.has(Trait.IMMUTABLE)) {
      return true;
    }
    Node made = object.node();
    boolean library =
        made != null
            && made.isModel()
            && !row.has(Trait.UNSAFE)
            && !row.has(Trait.CONCURRENT)
            && !Types.isArray(type)
            && object.has(Mark.POOL) == object.has(Mark.SERIAL);
    // Wrappers and the JDK's unmodifiable collections keep their contents in final fields.
    return object.kind() == HeapObject.Kind.VIEW
        || (library && type.startsWith("java/util/"))
        || hasOnlyFinalFields(type);
  }

  private boolean hasOnlyFinalFields(String type) {
    ClassInfo own = program.find(type);
    if (own == null || own.isInterface() || program.typeRow(type).has(Trait.UNSAFE)) {
      return false;
    }
    for (String name : program.ancestry(type).types()) {
      ClassInfo info = program.find(name);
      if (info != null && program.isAnnotated(info, Trait.IMMUTABLE)) {
        return true;
      }
      // The JDK's abstract classes have only caches of their own.
      boolean counts = info != null && (info == own || info.origin() != ClassInfo.Origin.JDK);
      if (info != null && counts && info.fields().stream().anyMatch(this::isMutable)) {
        return false;
      }
    }
    return true;
  }

  private boolean isMutable(FieldInfo field) {
    return !field.isStatic() && !field.isFinal() && !program.isAnnotated(field, Trait.DELIBERATE);
  }
}
