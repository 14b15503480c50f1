package dev.racelint.analysis.roots;

import dev.racelint.analysis.index.ClassScanner;
import dev.racelint.analysis.ir.Types;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;

/**
 * A world that is analyzed by itself. It holds every fact from the rest of the program that its
 * analysis uses, so equal roots over equal classes give equal results.
 *
 * @param evidence each with a clause that tells it to the user
 * @param oneInstance whether the class is instantiated at most once
 * @param usedByProgram whether other classes in the input use it
 * @param reach how many classes deep calls are followed
 */
public record Root(
    String className,
    List<Entry> entries,
    SortedMap<Evidence, String> evidence,
    boolean oneInstance,
    boolean usedByProgram,
    int reach) {

  public boolean has(Evidence kind) {
    return evidence.containsKey(kind);
  }

  public boolean isProgram() {
    return has(Evidence.PROGRAM);
  }

  /** Whether callers on several threads are believed to use one instance. */
  public boolean sharesInstance() {
    return evidence.firstKey().sharesInstance();
  }

  public String name() {
    return Types.binaryName(className) + (isProgram() ? ".main" : "");
  }

  /** Differs, but for chance, between any two roots that differ. */
  public long digest() {
    StringBuilder text =
        new StringBuilder(className).append(oneInstance).append(usedByProgram).append(reach);
    for (Entry entry : entries) {
      text.append(entry.method().owner()).append(entry.method().name());
      text.append(entry.method().descriptor()).append(entry.role());
      text.append(entry.lockedByCallers()).append(entry.use());
    }
    evidence.forEach((kind, clause) -> text.append(kind).append(clause));
    return ClassScanner.hash(text.toString().getBytes(StandardCharsets.UTF_8));
  }
}
