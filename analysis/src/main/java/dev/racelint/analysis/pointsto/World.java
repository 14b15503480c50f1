package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.MethodRef;
import dev.racelint.analysis.roots.Root;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What points-to found in one root.
 *
 * @param threads parents before their children
 * @param instance the object that a class root is about
 * @param unliftable methods that were reached and could not be translated
 */
public record World(
    Root root,
    ProgramView program,
    Scope scope,
    Heap heap,
    List<AbstractThread> threads,
    List<Node> nodes,
    HeapObject instance,
    Set<MethodRef> unliftable) {

  /** The objects whose field an instruction reads or writes. */
  public List<HeapObject> bases(Node node, @Nullable Insn base) {
    return base == null ? List.of(heap.statics()) : node.objects(base);
  }

  /** The objects in a slot or a declared field. */
  public static List<HeapObject> contents(HeapObject object, FieldRef cell) {
    Pointer pointer = object.backing.cells.get(cell);
    return pointer == null ? List.of() : pointer.objects;
  }

  /** The thread that builds the root's instance. */
  public AbstractThread setup() {
    return threads.get(1);
  }
}
