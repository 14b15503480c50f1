package dev.racelint.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One side of a race.
 *
 * @param operation the method called when the access is a call on a container, such as {@code put};
 *     null for a field or array element. The field's name need not appear on the line of a
 *     container or array access, which may go through a local variable.
 * @param callPath the calls that lead from the thread's first method to {@code location}, outermost
 *     first, without {@code location} itself
 * @param locks the locks held, as a programmer would name them: {@code this}, {@code Cache.class},
 *     {@code lock (read)}
 */
public record Access(
    boolean write,
    @Nullable String operation,
    CodeLocation location,
    ThreadOrigin thread,
    List<CodeLocation> callPath,
    List<String> locks) {
  public Access {
    callPath = List.copyOf(callPath);
    locks = List.copyOf(locks);
  }
}
