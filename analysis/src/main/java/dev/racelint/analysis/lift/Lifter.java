package dev.racelint.analysis.lift;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Body;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lifts methods when first asked for, and keeps the result. Safe for use by many threads. */
public final class Lifter {
  private final ConcurrentMap<MethodInfo, Optional<Body>> bodies = new ConcurrentHashMap<>();
  private volatile @Nullable JimpleReader reader;

  /** The method's code, or null if it cannot be translated. */
  public @Nullable Body lift(MethodInfo method) {
    Optional<Body> body = bodies.get(method);
    if (body == null) {
      // Two threads may both translate it; that is cheaper than making one of them wait.
      Optional<Body> translated = translate(method);
      body = Objects.requireNonNullElse(bodies.putIfAbsent(method, translated), translated);
    }
    return body.orElse(null);
  }

  /** Forgets the methods of classes that are no longer in use. */
  public void retain(Predicate<ClassInfo> inUse) {
    bodies.keySet().removeIf(method -> !inUse.test(method.owner()));
  }

  private Optional<Body> translate(MethodInfo method) {
    JimpleReader jimple = reader();
    try {
      return Optional.of(new BodyTranslator(method, jimple.read(method)).translate());
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      return Optional.empty();
    }
  }

  /** Made on first use, because a run that the cache answers never needs SootUp. */
  private JimpleReader reader() {
    JimpleReader known = reader;
    if (known == null) {
      known = new JimpleReader();
      reader = known;
    }
    return known;
  }
}
