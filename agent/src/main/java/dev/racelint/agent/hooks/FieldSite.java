package dev.racelint.agent.hooks;

import dev.racelint.agent.classes.ClassIndex;
import dev.racelint.agent.classes.ClassInfo;
import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.classes.Scope;
import dev.racelint.agent.classes.ShadowFields;
import dev.racelint.agent.clock.Memory;
import dev.racelint.agent.shadow.Cell;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.Site;
import dev.racelint.agent.shadow.ThreadState;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import org.jspecify.annotations.Nullable;

/** An instruction that uses a field. The field's shadow state is located when it first runs. */
public final class FieldSite extends Site {
  static final int UNLINKED = 0;
  static final int IGNORED = 1;
  static final int PLAIN = 2;
  static final int VOLATILE = 3;

  /** Sets the key of a static's accesses apart from that of its stamp. */
  private static final long ACCESSES = 1L << 40;

  private final ClassIndex classes;
  private final FieldRef named;
  private final boolean watched;

  @Stable private @Nullable Link link;

  /**
   * Where a field's state is. A record, because the JIT compiler folds a record's fields.
   *
   * @param first the offset of a plain field's last write, or of a volatile field's stamp
   * @param second the offset of a plain field's reads, or of a volatile field itself
   * @param cell the state of a static field
   * @param initialized the stamp of the initializer of a static field's class
   */
  record Link(int kind, long first, long second, @Nullable Cell cell, @Nullable Cell initialized) {
    static final Link NOTHING = new Link(IGNORED, 0, 0, null, null);
    static final Link NOT_YET = new Link(UNLINKED, 0, 0, null, null);
  }

  /** If not {@code watched}, the site matters only for the order it makes. */
  public FieldSite(Site place, FieldRef field, ClassIndex classes, boolean watched) {
    super(place.className, place.method, place.file, place.line);
    this.field = field;
    this.named = field;
    this.classes = classes;
    this.watched = watched;
  }

  @ForceInline
  Link link(ThreadState thread, @Nullable Object receiver) {
    Link known = link;
    return known != null ? known : resolve(thread, receiver);
  }

  /** Whether the site is known to need neither a check nor an edge. */
  @ForceInline
  boolean isIgnored() {
    Link known = link;
    return known != null && known.kind() == IGNORED && known.initialized() == null;
  }

  @DontInline
  private Link resolve(ThreadState thread, @Nullable Object receiver) {
    if (thread.busy > 0) {
      return Link.NOT_YET;
    }
    thread.busy++;
    try {
      Link made = search(receiver == null ? owner() : ownerOf(receiver));
      link = made != null ? made : Link.NOTHING;
      return link;
    } finally {
      thread.busy--;
    }
  }

  /** The class that the site names. The JVM has loaded it by now. */
  @Nullable Class<?> owner() {
    try {
      return Class.forName(named.className(), false, classes.loader());
    } catch (ClassNotFoundException | LinkageError e) {
      return null;
    }
  }

  private @Nullable Class<?> ownerOf(Object receiver) {
    Class<?> type = receiver.getClass();
    while (type != null && !type.getName().equals(named.className())) {
      type = type.getSuperclass();
    }
    return type;
  }

  private @Nullable Link search(@Nullable Class<?> type) {
    if (type == null) {
      return null;
    }
    ClassInfo info = Detector.classes(type.getClassLoader()).find(Detector.internalName(type));
    FieldRef declared = info == null ? null : info.field(named.name());
    if (declared != null) {
      field = declared;
      return declared.isStatic() ? linkStatic(type, declared) : linkInstance(type, declared);
    }
    for (Class<?> implemented : type.getInterfaces()) {
      Link inherited = search(implemented);
      if (inherited != null) {
        return inherited;
      }
    }
    return search(type.getSuperclass());
  }

  private Link linkInstance(Class<?> type, FieldRef declared) {
    String name = declared.name();
    if (declared.isVolatile()) {
      long stamp = Memory.offset(type, ShadowFields.stamp(name));
      return new Link(VOLATILE, stamp, Memory.offset(type, name), null, null);
    }
    long write = watched ? Memory.offset(type, ShadowFields.lastWrite(name)) : Memory.ABSENT;
    return write == Memory.ABSENT
        ? Link.NOTHING
        : new Link(PLAIN, write, Memory.offset(type, ShadowFields.reads(name)), null, null);
  }

  private Link linkStatic(Class<?> type, FieldRef declared) {
    Shadow shadow = Detector.SHADOWS.of(type);
    Cell stamp = shadow.cell(Cell.INITIALIZED);
    Cell initialized = Memory.getLatest(stamp, Cell.SECOND) == null ? stamp : null;
    long offset = Memory.staticOffset(type, declared.name());
    if (declared.isVolatile()) {
      return new Link(VOLATILE, 0, 0, shadow.cell(offset), initialized);
    }
    Scope scope = Detector.parts().scope();
    boolean checked =
        watched
            && offset != Memory.ABSENT
            && declared.isPlain()
            && !Detector.JDK.contains(declared.owner())
            && scope.watches(declared.owner())
            && scope.watches(declared);
    return checked
        ? new Link(PLAIN, 0, 0, shadow.cell(offset | ACCESSES), initialized)
        : new Link(IGNORED, 0, 0, null, initialized);
  }
}
