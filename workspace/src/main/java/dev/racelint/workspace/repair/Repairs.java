package dev.racelint.workspace.repair;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Answers the errors of one file in one round with edits. */
public final class Repairs {
  private static final String CODE_PREFIX = "compiler.err.";

  private final Attributed file;
  private final List<Diagnostic<?>> errors;
  private final Blame blame;
  private final Conversions conversions;
  private final UnknownMembers members;
  private final Mismatches mismatches;
  private final Obligations obligations;

  /** How hard to try. */
  public enum Effort {
    /** Other files are about to get stubs, which may cure errors here: give nothing up yet. */
    WAIT,
    REPAIR,
    /** Repairs have not converged: leave out whatever fails. */
    OMIT
  }

  public Repairs(
      Draft draft,
      CompilationUnitTree unit,
      List<Diagnostic<?>> errors,
      JavacTask task,
      Surroundings around,
      Placeholders placeholders) {
    this.file = new Attributed(draft, unit, task, around, placeholders);
    this.errors = errors;
    this.blame = new Blame(file);
    this.conversions = new Conversions(file);
    this.members = new UnknownMembers(file);
    this.mismatches = new Mismatches(file, members);
    this.obligations = new Obligations(file);
  }

  /** Stubs newly found missing types, if there are any. Then nothing else is due this round. */
  public boolean repairTypes() {
    return new UnknownTypes(file).repair(errors);
  }

  public void repairUses(Effort effort) {
    Draft draft = file.draft;
    Map<Diagnostic<?>, TreePath> left = new LinkedHashMap<>();
    Set<Diagnostic<?>> faults = new HashSet<>();
    for (Diagnostic<?> error : errors) {
      TreePath path = file.pathOf(error);
      if (!isExplained(error, path)) {
        faults.add(error);
        left.put(error, path);
      } else if (effort == Effort.OMIT || !draft.mayRetry(error) || !repair(error, path)) {
        left.put(error, path);
      }
    }
    if (effort != Effort.OMIT) {
      members.rewrite();
    }
    // An error may only follow from another, so nothing is given up while repairs still come.
    if (draft.applyEdits() || effort == Effort.WAIT) {
      return;
    }
    boolean aftermath = !draft.errors().isEmpty() || !draft.skipped().isEmpty();
    left.forEach(
        (error, path) -> {
          boolean completed =
              obligations.lacksValue(error, path)
                  || (codeOf(error).equals("does.not.override.abstract")
                      && obligations.inheritMethods(path));
          String omitted = completed ? "" : new Omissions(file).omit(path);
          if (faults.contains(error) && !aftermath) {
            draft.addError(error);
          } else if (!completed && draft.errors().isEmpty()) {
            draft.skip(omitted, error);
          }
        });
    draft.applyEdits();
  }

  static boolean isUnresolved(Diagnostic<?> error) {
    return codeOf(error).startsWith("cant.resolve") || codeOf(error).equals("doesnt.exist");
  }

  private boolean isExplained(Diagnostic<?> error, TreePath path) {
    if (switchAround(path) != null && isUnresolved(error)) {
      return file.around.hasStubs();
    }
    boolean name =
        path.getLeaf() instanceof IdentifierTree || path.getLeaf() instanceof MemberSelectTree;
    return (isUnresolved(error) && name)
        ? blame.explainsUnresolved(unresolvedName(error, path))
        : blame.explains(codeOf(error), path);
  }

  /** In {@code a.b.c()} with an unknown {@code a}, the compiler looks for a package. */
  private static TreePath unresolvedName(Diagnostic<?> error, TreePath path) {
    TreePath name = path;
    while (codeOf(error).equals("doesnt.exist")
        && name.getLeaf() instanceof MemberSelectTree select) {
      name = new TreePath(name, select.getExpression());
    }
    return name;
  }

  private boolean repair(Diagnostic<?> error, TreePath path) {
    Tree tree = path.getLeaf();
    for (Tree outer : path) {
      if (outer instanceof ImportTree
          || (outer instanceof AnnotationTree && file.end(outer) >= 0)) {
        file.replace(outer, "");
        return true;
      }
    }
    Tree choice = switchAround(path);
    if (choice != null
        && (!isUnresolved(error)
            || path.getParentPath().getLeaf() instanceof CaseTree
            || isLabel(path))) {
      conversions.numberCases(choice);
      return true;
    }
    if (tree instanceof MemberReferenceTree && !codeOf(error).equals("prob.found.req")) {
      conversions.dropReference(path);
      return true;
    }
    if (isUnresolved(error)) {
      TreePath name = unresolvedName(error, path);
      members.add(name.getLeaf());
      return !TypeUses.isTypePosition(name);
    }
    return switch (codeOf(error)) {
      case "prob.found.req" -> mismatches.mismatch(error, path);
      case "foreach.not.applicable.to.type", "unexpected.lambda", "array.req.but.found" ->
          mismatches.loosenOperand(path);
      case "operator.cant.be.applied", "operator.cant.be.applied.1", "incomparable.types" ->
          mismatches.loosenOperands(path);
      case "cant.apply.symbol", "cant.apply.symbols", "ref.ambiguous" -> mismatches.call(path);
      case "cant.apply.diamond",
          "cant.apply.diamond.1",
          "not.within.bounds",
          "type.doesnt.take.params" ->
          mismatches.makeRaw(path);
      case "no.intf.expected.here" ->
          obligations.amendStub(file.foundType(path), Stub.of(Stub.Kind.CLASS));
      case "non-static.cant.be.ref", "report.access" -> mismatches.unknownName(path);
      case "except.never.thrown.in.try" -> obligations.mayThrow(path);
      case "except.already.caught", "multicatch.types.must.be.disjoint", "except.types.disjoint" ->
          obligations.separateException(path);
      case "unreported.exception.need.to.catch.or.throw" -> obligations.catchAll(path);
      case "does.not.override.abstract" -> obligations.inheritMethods(path);
      default -> obligations.lacksValue(error, path);
    };
  }

  /** The switch whose selector or label is at a path. */
  private static @Nullable Tree switchAround(TreePath path) {
    TreePath at = path.getParentPath();
    if (isLabel(path)) {
      return Objects.requireNonNull(Attributed.enclosing(path, CaseTree.class))
          .getParentPath()
          .getLeaf();
    }
    while (at != null && at.getLeaf() instanceof ParenthesizedTree) {
      at = at.getParentPath();
    }
    boolean selector =
        at != null
            && !(path.getLeaf() instanceof CaseTree)
            && (at.getLeaf() instanceof SwitchTree || at.getLeaf() instanceof SwitchExpressionTree);
    return at != null && selector ? at.getLeaf() : null;
  }

  private static boolean isLabel(TreePath path) {
    TreePath branch = Attributed.enclosing(path, CaseTree.class);
    if (branch != null) {
      for (Tree outer : path) {
        if (((CaseTree) branch.getLeaf()).getExpressions().contains(outer)) {
          return true;
        }
      }
    }
    return false;
  }

  static String codeOf(Diagnostic<?> error) {
    String code = Objects.toString(error.getCode(), "");
    return code.startsWith(CODE_PREFIX) ? code.substring(CODE_PREFIX.length()) : code;
  }
}
