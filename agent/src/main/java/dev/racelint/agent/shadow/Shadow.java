package dev.racelint.agent.shadow;

import dev.racelint.agent.classes.FieldRef;
import dev.racelint.agent.clock.Memory;
import java.lang.ref.WeakReference;
import jdk.internal.vm.annotation.DontInline;
import org.jspecify.annotations.Nullable;

/** What the detector keeps about one object. It never refers to the object strongly. */
public final class Shadow extends WeakReference<Object> {
  private static final long CELLS = Memory.offset(Shadow.class, "cells");
  private static final long DETAIL = Memory.offset(Shadow.class, "detail");

  final int hash;

  /** Null, one {@link Cell}, or a {@link CellTable}. */
  private volatile @Nullable Object cells;

  /** By the object's type: an array's elements, a class's layout, a thread's record and so on. */
  private volatile @Nullable Object detail;

  /** The first field that the object was stored in. */
  public @Nullable FieldRef holder;

  /** Marks the JDK's private bookkeeping, whose synchronization promises a program nothing. */
  public boolean silent;

  /** Tells threads that still have this shadow at hand to look for the object's new one. */
  boolean discarded;

  Shadow(Object object, int hash) {
    super(object);
    this.hash = hash;
  }

  public @Nullable Cell find(long key) {
    Object all = cells;
    if (all instanceof Cell only) {
      return only.key == key ? only : null;
    }
    return all == null ? null : ((CellTable) all).find(key);
  }

  public Cell cell(long key) {
    Cell found = find(key);
    return found != null ? found : add(key);
  }

  @DontInline
  private Cell add(long key) {
    while (true) {
      Object all = cells;
      if (all instanceof CellTable table) {
        return table.cell(key);
      } else if (all instanceof Cell only) {
        if (only.key == key) {
          return only;
        }
        Memory.swap(this, CELLS, only, new CellTable(only));
      } else {
        Memory.swap(this, CELLS, null, new Cell(key));
      }
    }
  }

  public @Nullable Object detail() {
    return detail;
  }

  /** Sets the detail unless there is one, and returns the one that counts. */
  public Object detailOr(Object proposed) {
    while (true) {
      Object present = detail;
      if (present != null) {
        return present;
      }
      if (Memory.swap(this, DETAIL, null, proposed)) {
        return proposed;
      }
    }
  }

  public void dropDetail() {
    if (detail != null) {
      detail = null;
    }
  }

  /** Lets go of everything, since threads' caches may hold on to the shadow of a dead object. */
  void discard() {
    discarded = true;
    Memory.put(this, CELLS, null);
    Memory.put(this, DETAIL, null);
  }
}
