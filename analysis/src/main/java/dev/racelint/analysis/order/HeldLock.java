package dev.racelint.analysis.order;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.ViewKind;
import dev.racelint.analysis.pointsto.HeapObject;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A lock in one mode. There is one instance for each, so they are compared by identity. */
public final class HeldLock {
  private final Kind kind;
  private final List<HeapObject> objects;
  private final boolean unknown;
  private final boolean read;
  private final String name;
  private final @Nullable FieldRef source;

  /** Whether its field is assigned while it is held, so that the next thread locks another. */
  boolean replaced;

  /** Whether a condition picks it from several, so that two threads may pick differently. */
  boolean chosen;

  /** How it keeps other threads out. */
  public enum Kind {
    MONITOR,
    EXPLICIT,
    /** An optimistic read that is validated afterwards. */
    OPTIMISTIC,
    /** Not a lock that the user wrote: a won compare-and-set, a library's own lock. */
    IMPLICIT,
    /** The executor runs one task at a time. */
    SERIAL_EXECUTOR,
    /** Some lock that every caller outside the root holds. */
    CALLERS
  }

  HeldLock(
      Kind kind, List<HeapObject> objects, boolean read, String name, @Nullable FieldRef source) {
    this.kind = kind;
    this.objects = objects;
    unknown = isUnknown(objects);
    this.read = read;
    this.name = name;
    this.source = source;
  }

  public Kind kind() {
    return kind;
  }

  /** What may be locked. */
  public List<HeapObject> objects() {
    return objects;
  }

  public boolean isRead() {
    return read;
  }

  /** As an expression where it was first taken. */
  public String name() {
    return name;
  }

  /** The field it was read from. */
  public @Nullable FieldRef source() {
    return source;
  }

  public boolean isReplacedWhileHeld() {
    return replaced;
  }

  /** Whether two threads that both hold it may yet hold different locks. */
  public boolean varies() {
    return replaced || chosen;
  }

  /** Whether the user locks it on purpose. */
  public boolean isDeliberate() {
    return kind == Kind.MONITOR || kind == Kind.EXPLICIT || kind == Kind.OPTIMISTIC;
  }

  /** Whether it comes from code that is not analyzed, and so may be any lock. */
  public boolean isUnknown() {
    return unknown;
  }

  private static boolean isUnknown(List<HeapObject> objects) {
    for (HeapObject object : objects) {
      if (object.isUnknown() || object.backing().kind() == HeapObject.Kind.FOREIGN) {
        return true;
      }
    }
    return objects.isEmpty();
  }

  public boolean overlaps(HeldLock other) {
    return this == other || !Collections.disjoint(objects, other.objects);
  }

  /** Whether a synchronized wrapper holds it for the length of one call. */
  public boolean isWrapper() {
    return kind == Kind.IMPLICIT
        && objects.stream().anyMatch(object -> object.is(ViewKind.SYNCHRONIZED));
  }
}
