package dev.racelint.agent.hooks;

import dev.racelint.agent.shadow.Shadow;
import dev.racelint.agent.shadow.Site;
import jdk.internal.vm.annotation.DontInline;
import jdk.internal.vm.annotation.ForceInline;
import jdk.internal.vm.annotation.Stable;
import org.jspecify.annotations.Nullable;

/** A call on a {@code VarHandle}. Nearly every such call always uses the same handle. */
public final class HandleSite extends Site {
  private record First(Shadow handle, HandleTarget target) {}

  @Stable private @Nullable First first;

  public HandleSite(Site place) {
    super(place.className, place.method, place.file, place.line);
  }

  @ForceInline
  HandleTarget target(Object handle) {
    First known = first;
    return known != null && known.handle().get() == handle ? known.target() : lookUp(handle);
  }

  @DontInline
  private HandleTarget lookUp(Object handle) {
    Shadow shadow = Detector.SHADOWS.of(handle);
    Object known = shadow.detail();
    HandleTarget target =
        (HandleTarget) (known != null ? known : shadow.detailOr(HandleTarget.of(handle)));
    if (first == null) {
      first = new First(shadow, target);
    }
    return target;
  }
}
