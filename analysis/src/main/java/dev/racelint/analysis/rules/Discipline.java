package dev.racelint.analysis.rules;

import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.order.SharedAccess;
import java.util.HashSet;
import java.util.Set;

/** How much of the root class's mutable state its authors protect. */
final class Discipline {
  private final Set<FieldInfo> mutable = new HashSet<>();
  private final Set<FieldInfo> racy = new HashSet<>();

  void note(Location location, boolean races) {
    FieldInfo field = location.field();
    if (field != null && location.inUse().anyMatch(SharedAccess::isWrite)) {
      mutable.add(field);
      if (races) {
        racy.add(field);
      }
    }
  }

  double share() {
    return mutable.isEmpty() ? 0 : 1 - (double) racy.size() / mutable.size();
  }
}
