package dev.racelint.workspace.observed;

import dev.racelint.api.Access;
import dev.racelint.api.CodeLocation;
import dev.racelint.api.FieldName;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A race between two places, seen at run time.
 *
 * @param field the field raced on, or the one that holds the array or object. If none does, it is
 *     the class of the later access and the type's name in parentheses.
 * @param type the class of the array or object; null for a race on the field itself
 * @param hasBothPaths false if the callers of the earlier access were not recorded
 * @param time in milliseconds since 1970
 */
record Observation(
    FieldName field,
    @Nullable String type,
    Access later,
    Access earlier,
    boolean hasBothPaths,
    long time) {

  /** Equal for races on one field between the same two lines, in either order. */
  Object key() {
    return List.of(
        field, Stream.of(later.location(), earlier.location()).collect(Collectors.toSet()));
  }

  boolean isAt(CodeLocation place) {
    return sameLine(later.location(), place) || sameLine(earlier.location(), place);
  }

  private static boolean sameLine(CodeLocation one, CodeLocation other) {
    return one.line() > 0
        && one.line() == other.line()
        && one.className().equals(other.className());
  }

  boolean isOnArray() {
    return type != null && type.endsWith("]");
  }

  /** The access to change: the one with fewer locks, or else a write. */
  Access primary() {
    int moreLocks = later.locks().size() - earlier.locks().size();
    return moreLocks < 0 || (moreLocks == 0 && later.write()) ? later : earlier;
  }

  Access other() {
    return primary().equals(later) ? earlier : later;
  }
}
