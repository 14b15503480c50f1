package dev.racelint.workspace;

import dev.racelint.api.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finding ready to be shown.
 *
 * @param fingerprint unique in a result; survives moved lines and renumbered lambdas and anonymous
 *     classes
 * @param declaration the field's name where it is declared, if its source was found
 */
public record LocatedFinding(
    Finding finding,
    Level level,
    String fingerprint,
    LocatedAccess primary,
    LocatedAccess other,
    List<LocatedAccess> further,
    @Nullable Place declaration) {
  public LocatedFinding {
    further = List.copyOf(further);
  }
}
