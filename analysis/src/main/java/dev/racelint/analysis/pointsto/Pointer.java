package dev.racelint.analysis.pointsto;

import com.ibm.wala.util.intset.MutableSparseIntSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The objects that a value or a field may refer to. */
public final class Pointer {
  /** In order of arrival; the first {@link #announced} have been passed to the listeners. */
  final List<HeapObject> objects = new ArrayList<>(2);

  final List<Consumer<HeapObject>> listeners = new ArrayList<>(2);
  int announced;

  private static final int LARGEST_LINEAR_SEARCH = 8;

  private @Nullable MutableSparseIntSet ids;

  public List<HeapObject> objects() {
    return objects;
  }

  /** Returns whether the object is new. */
  boolean add(HeapObject object) {
    if (ids == null && objects.size() >= LARGEST_LINEAR_SEARCH) {
      MutableSparseIntSet known = MutableSparseIntSet.makeEmpty();
      objects.forEach(each -> known.add(each.id()));
      ids = known;
    }
    boolean added = ids == null ? !objects.contains(object) : ids.add(object.id());
    if (added) {
      objects.add(object);
    }
    return added;
  }
}
