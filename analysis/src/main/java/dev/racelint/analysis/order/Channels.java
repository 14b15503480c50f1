package dev.racelint.analysis.order;

import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Key;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the ways in which one thread signals another. What a thread did before it released a
 * channel happens before what another does after acquiring it.
 */
final class Channels {
  private final Map<Key, Integer> numbers = new HashMap<>();
  private final Map<FieldRef, Ids> byField = new HashMap<>();

  int start(AbstractThread thread) {
    return number(new Key(thread, "start"));
  }

  int end(AbstractThread thread) {
    return number(new Key(thread, "end"));
  }

  /**
   * The channels of a field or synchronizer. Seeing a flag set says nothing about the thread that
   * cleared it, so zero and other values are separate channels.
   */
  Ids of(List<HeapObject> objects, FieldRef field, boolean zero, boolean nonZero) {
    Ids channels = Ids.NONE;
    for (HeapObject object : objects) {
      if (zero) {
        channels = channels.with(number(new Key(object.backing(), field, false, null)));
      }
      if (nonZero) {
        channels = channels.with(number(new Key(object.backing(), field, true, null)));
      }
    }
    byField.merge(field, channels, Ids::union);
    return channels;
  }

  /** Every channel that the field is, on any object. */
  Ids about(FieldRef field) {
    return byField.getOrDefault(field, Ids.NONE);
  }

  private int number(Key key) {
    Integer known = numbers.get(key);
    if (known == null) {
      known = numbers.size();
      numbers.put(key, known);
    }
    return known;
  }
}
