package dev.racelint.analysis.engine;

import dev.racelint.analysis.index.ClassInfo;
import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.roots.Root;
import dev.racelint.api.FieldName;
import dev.racelint.api.FieldUsage;
import dev.racelint.api.Finding;
import dev.racelint.api.Report;
import dev.racelint.api.Rule;
import dev.racelint.api.Skipped;
import dev.racelint.api.ThreadOrigin;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Merges the results of all roots into one report, in an order that depends only on the input. */
final class ReportBuilder {
  private final Map<FieldName, Finding> findings = new TreeMap<>();
  private final Map<FieldName, FieldUsage> usages = new TreeMap<>();
  private final Set<Skipped> skipped =
      new TreeSet<>(Comparator.comparing(Skipped::kind).thenComparing(Skipped::subject));

  void skip(Skipped item) {
    skipped.add(item);
  }

  void add(Root root, RootResult result) {
    String rootClass = Types.binaryName(root.className());
    for (Finding finding : result.findings()) {
      boolean ownField = finding.field().className().equals(rootClass) && !root.isProgram();
      findings.merge(finding.field(), finding, (kept, next) -> better(kept, next, ownField));
    }
    result.usages().forEach(usage -> usages.merge(usage.field(), usage, ReportBuilder::combine));
    skipped.addAll(result.skipped());
  }

  Report build(Collection<ClassInfo> classes, int roots, Collection<String> missing) {
    int methods = 0;
    for (ClassInfo info : classes) {
      for (MethodInfo method : info.methods()) {
        methods += method.hasCode() ? 1 : 0;
      }
    }
    return new Report(
        List.copyOf(findings.values()),
        List.copyOf(usages.values()),
        classes.size(),
        methods,
        roots,
        List.copyOf(skipped),
        List.copyOf(missing));
  }

  /** Of equally sure findings, the one from the field's own class is the easiest to follow. */
  private static Finding better(Finding kept, Finding next, boolean nextIsFromOwnClass) {
    int order = next.confidence().compareTo(kept.confidence());
    boolean vaguer = next.rule() == Rule.DATA_RACE && kept.rule() != Rule.DATA_RACE;
    boolean sharper = kept.rule() == Rule.DATA_RACE && next.rule() != Rule.DATA_RACE;
    return order > 0 || (order == 0 && (sharper || (nextIsFromOwnClass && !vaguer))) ? next : kept;
  }

  private static FieldUsage combine(FieldUsage a, FieldUsage b) {
    List<ThreadOrigin> threads =
        a.threads().equals(b.threads())
            ? a.threads()
            : Stream.concat(a.threads().stream(), b.threads().stream()).distinct().toList();
    return new FieldUsage(
        a.field(), threads, a.guards().stream().filter(b.guards()::contains).toList());
  }
}
