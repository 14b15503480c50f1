package dev.racelint.lsp.fix;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.racelint.api.Fix;
import dev.racelint.api.Rule;
import dev.racelint.workspace.LocatedAccess;
import dev.racelint.workspace.LocatedFinding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Proposes to hold one lock at every access of the finding that lacks it. */
final class GuardWithLock {
  private GuardWithLock() {}

  /** A section, and the lock as it is spelled there. */
  private record Site(CriticalSection section, String lock) {
    Syntax syntax() {
      return section.parts().get(0).syntax();
    }

    boolean encloses(Site other) {
      return !equals(other)
          && syntax().equals(other.syntax())
          && section.start() <= other.section.start()
          && other.section.end() <= section.end();
    }
  }

  static List<Repair> propose(LocatedFinding located, Sources sources) {
    Node field = sources.field(located).orElse(null);
    if (field == null || located.finding().rule() == Rule.BUSY_WAIT) {
      return List.of();
    }
    Guard guard = Guard.choose(located.finding(), field);
    List<Site> sites = sites(located, guard, sources);
    if (sites.isEmpty()) {
      return List.of();
    }
    Fix.Kind kind = located.finding().fix().kind();
    boolean advised = kind == Fix.Kind.SYNCHRONIZE || kind == Fix.Kind.HOLD_LOCK;
    String title =
        (guard.monitor() ? "Synchronize on '" : "Hold '")
            + guard.expression()
            + (sites.size() == 1 ? "'" : "' in " + sites.size() + " places");
    // Only the compiler knows whether a lambda returns its expression, so both forms are tried.
    return Stream.of("return ", "")
        .map(result -> sites.stream().map(site -> edit(site, guard, result)).toList())
        .distinct()
        .map(edits -> new Repair(title, advised, edits))
        .toList();
  }

  /** Empty unless every unguarded access can be given the lock safely. */
  private static List<Site> sites(LocatedFinding located, Guard guard, Sources sources) {
    Map<Tree, List<Node>> byBody = new LinkedHashMap<>();
    Set<Node> writes = new HashSet<>();
    for (LocatedAccess access : Sources.accesses(located)) {
      if (guard.isHeldBy(access.access())) {
        continue;
      }
      Optional<Node> node = sources.at(access.place());
      Optional<Node> body = node.flatMap(CriticalSection::bodyOf);
      if (body.isEmpty() || guard.wouldUpgrade(access.access())) {
        return List.of();
      }
      byBody.computeIfAbsent(body.get().tree(), key -> new ArrayList<>()).add(node.orElseThrow());
      if (access.access().write()) {
        writes.add(node.get());
      }
    }
    List<Site> sites = new ArrayList<>();
    for (List<Node> accesses : byBody.values()) {
      Node first = accesses.get(0);
      Optional<String> lock =
          (accesses.stream().anyMatch(writes::contains) ? guard.forWriting() : guard)
              .at(first, located.finding().field().name());
      Optional<CriticalSection> section =
          CriticalSection.around(CriticalSection.bodyOf(first).orElseThrow(), accesses);
      if (lock.isEmpty() || section.isEmpty() || section.get().mayWait()) {
        return List.of();
      }
      sites.add(new Site(section.get(), lock.get()));
    }
    // A lambda inside a section is covered if it runs in place; if not, the trial will tell.
    return sites.stream().filter(site -> sites.stream().noneMatch(s -> s.encloses(site))).toList();
  }

  private static SourceEdit edit(Site site, Guard guard, String result) {
    CriticalSection section = site.section();
    Node method = section.wholeMethod().orElse(null);
    if (method != null
        && method.tree() instanceof MethodTree tree
        && tree.getReturnType() != null) {
      var flags = tree.getModifiers().getFlags();
      if (!flags.contains(Modifier.DEFAULT)
          && guard.isMonitorOf(method, flags.contains(Modifier.STATIC), site.lock())) {
        return Modifiers.add(method, "synchronized");
      }
    }
    Syntax syntax = site.syntax();
    String code = syntax.file().text().substring(section.start(), section.end());
    Block block = new Block(syntax, syntax.indentAt(section.start()));
    String guarded =
        lock(block, section.isExpression() ? result + code + ";" : code, site.lock(), guard);
    Tree around = section.parts().get(0).parent().tree();
    boolean amongStatements =
        around instanceof BlockTree
            || (around instanceof CaseTree c && c.getCaseKind() == CaseTree.CaseKind.STATEMENT);
    boolean oneStatement =
        guard.monitor() && !section.isExpression() && !(around instanceof CaseTree);
    String text = amongStatements || oneStatement ? guarded : block.of(guarded);
    return new SourceEdit(syntax.file(), section.start(), section.end(), text);
  }

  private static String lock(Block block, String code, String lock, Guard guard) {
    if (guard.monitor()) {
      return "synchronized (" + lock + ") " + block.of(code);
    }
    return (lock + ".lock();" + block.newLine())
        + ("try " + block.of(code) + " finally " + block.of(lock + ".unlock();"));
  }

  /** Lays out code in braces, at the indentation of the line where they open. */
  private record Block(Syntax syntax, String indent) {
    String of(String code) {
      String deeper = syntax.indentUnit();
      // Lines of a text block all move together, which leaves its value as it is.
      return "{"
          + newLine()
          + deeper
          + code.replaceAll("\n(?![\r\n])", "\n" + deeper)
          + newLine()
          + "}";
    }

    String newLine() {
      return syntax.lineEnd() + indent;
    }
  }
}
