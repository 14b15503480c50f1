package dev.racelint.analysis.rules;

import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.roots.Entry;

/** What the method that a caller entered is for. */
final class Methods {
  private Methods() {}

  /** Whether the write is part of setting the object up, which callers do before they share it. */
  static boolean configures(SharedAccess write) {
    Entry entry = write.start().entry();
    if (entry == null || entry.role() != Entry.Role.CALLER) {
      return false;
    }
    String name = entry.method().name();
    return entry.onlyWhileBuilding() || name.startsWith("set") || name.startsWith("init");
  }
}
