package dev.racelint.agent.shadow;

import dev.racelint.agent.clock.Memory;
import org.jspecify.annotations.Nullable;

/**
 * The shadows of arrays and containers. Weak references are costly for the garbage collector, so a
 * site that keeps meeting new objects, such as argument arrays, gets places in a fixed table only,
 * where newer objects push out older ones. That forgets accesses, which can hide a race but not
 * invent one.
 */
public final class AccessShadows {
  private static final int KEPT_FOR_EACH_SITE = 500;
  private static final int PASSING = 1 << 14;

  private final ShadowTable kept = new ShadowTable();
  private final @Nullable Shadow[] passing = new Shadow[PASSING];

  public @Nullable Shadow find(Object object) {
    int hash = System.identityHashCode(object);
    Shadow shadow = passing[hash & (PASSING - 1)];
    return shadow != null && shadow.hash == hash && shadow.get() == object
        ? shadow
        : kept.find(object);
  }

  public Shadow of(Object object, Site site) {
    Shadow found = find(object);
    if (found != null) {
      return found;
    }
    if (site.shadowsKept < KEPT_FOR_EACH_SITE) {
      site.shadowsKept++;
      return kept.of(object);
    }
    Shadow shadow = new Shadow(object, System.identityHashCode(object));
    if (Memory.exchange(passing, Memory.element(shadow.hash & (PASSING - 1)), shadow)
        instanceof Shadow pushedOut) {
      pushedOut.discard();
    }
    return shadow;
  }
}
