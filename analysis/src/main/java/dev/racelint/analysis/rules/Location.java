package dev.racelint.analysis.rules;

import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.order.HeldLock;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.order.Source;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A field of one abstract object, an array, or a library object, with its accesses. */
final class Location {
  private final List<SharedAccess> accesses;
  private final @Nullable FieldInfo field;
  private final Map<Key, List<SharedAccess>> reads = new HashMap<>();

  Location(List<SharedAccess> accesses, @Nullable FieldInfo field) {
    this.accesses = accesses;
    this.field = field;
  }

  List<SharedAccess> accesses() {
    return accesses;
  }

  /** The declared field, or the field that holds the object; null if only local variables do. */
  @Nullable FieldInfo field() {
    return field;
  }

  HeapObject object() {
    return accesses.get(0).object();
  }

  SharedAccess.Kind kind() {
    return accesses.get(0).kind();
  }

  /** Whether the accesses are to the field itself rather than to what it holds. */
  boolean isField() {
    return kind() == SharedAccess.Kind.PLAIN_FIELD || kind() == SharedAccess.Kind.VOLATILE_FIELD;
  }

  /** The accesses that happen once the root's instance is in use. */
  Stream<SharedAccess> inUse() {
    return accesses.stream().filter(access -> access.thread().role() != AbstractThread.Role.SETUP);
  }

  /** The reads that a load makes, or that a call of a library method does. */
  List<SharedAccess> readsAt(Source source) {
    if (reads.isEmpty()) {
      accesses.stream().filter(access -> !access.isWrite()).forEach(this::indexRead);
    }
    return reads.getOrDefault(new Key(source.node(), source.insn()), List.of());
  }

  private void indexRead(SharedAccess read) {
    SharedAccess.Frame caller = read.frame().caller();
    SharedAccess.Frame at = read.node().isModel() && caller != null ? caller : read.frame();
    reads.computeIfAbsent(new Key(at.node(), at.insn()), unused -> new ArrayList<>(2)).add(read);
  }

  static boolean isLocked(SharedAccess access) {
    for (HeldLock lock : access.locks()) {
      if (lock.isDeliberate()) {
        return true;
      }
    }
    return false;
  }
}
