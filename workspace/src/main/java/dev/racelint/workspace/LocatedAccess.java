package dev.racelint.workspace;

import dev.racelint.api.Access;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An access with its places in the source.
 *
 * @param callPath one place for each step of {@link Access#callPath()}
 */
public record LocatedAccess(
    Access access, Place place, List<Place> callPath, @Nullable Place threadStart) {
  public LocatedAccess {
    callPath = List.copyOf(callPath);
  }
}
