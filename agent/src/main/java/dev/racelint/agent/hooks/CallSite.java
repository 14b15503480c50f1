package dev.racelint.agent.hooks;

import dev.racelint.agent.classes.UnsafeTypes;
import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.Site;
import jdk.internal.vm.annotation.Stable;
import org.jspecify.annotations.Nullable;

/** A call that may reach an object that is not thread-safe. */
public final class CallSite extends Site {
  final String operation;
  final boolean writes;
  final boolean traverses;

  /** Whether the call is {@code super.method()}, which passes over any override. */
  final boolean direct;

  /** Whether a {@code LinkedHashMap} in access order moves the entry that this call finds. */
  final boolean touches;

  /** Whether the call changes nothing when its key is present. */
  final boolean onlyIfAbsent;

  /** Whether the call replaces the value, and nothing else, when its key or index is present. */
  final boolean replaces;

  private record First(Shadow type, Layout layout) {}

  /** The first receiver's class, which most sites keep to. */
  @Stable private @Nullable First first;

  public CallSite(Site place, String operation, boolean direct) {
    super(place.className, place.method, place.file, place.line);
    this.operation = operation;
    this.direct = direct;
    label = operation;
    hidden = place.hidden;
    writes = UnsafeTypes.writes(operation);
    traverses = UnsafeTypes.isTraversal(operation);
    touches = operation.equals("get") || operation.equals("getOrDefault");
    onlyIfAbsent = operation.equals("putIfAbsent") || operation.equals("computeIfAbsent");
    replaces =
        switch (operation) {
          case "put", "replace", "merge", "compute", "computeIfPresent", "set" -> true;
          default -> false;
        };
  }

  Layout layout(Class<?> type) {
    First known = first;
    if (known == null) {
      first = new First(Detector.SHADOWS.of(type), Layout.of(type));
    }
    return known != null && known.type().get() == type ? known.layout() : Layout.of(type);
  }

  /** Whether the call's first argument picks one entry. */
  public boolean isKeyed() {
    return touches || onlyIfAbsent || replaces;
  }
}
