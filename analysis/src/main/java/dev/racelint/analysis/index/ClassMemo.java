package dev.racelint.analysis.index;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;

/**
 * Keeps an answer about each class from run to run, so that an edit does not cost a pass over all
 * code. The answer may depend on the tables, the class, and the ancestry of the types that it
 * names, and must not hold on to any class.
 */
public final class ClassMemo<T> {
  private record Known<T>(long surroundings, T answer) {}

  private final Map<ClassInfo, Known<T>> known = Collections.synchronizedMap(new WeakHashMap<>());

  public T get(Program program, ClassInfo info, Function<ClassInfo, T> compute) {
    long surroundings = program.surroundings(info);
    Known<T> last = known.get(info);
    if (last == null || last.surroundings != surroundings) {
      last = new Known<>(surroundings, compute.apply(info));
      known.put(info, last);
    }
    return last.answer;
  }
}
