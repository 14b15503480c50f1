package dev.racelint.analysis.lift;

import dev.racelint.analysis.ir.BodyBuilder;
import dev.racelint.analysis.ir.Insn;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import sootup.core.jimple.common.Local;
import sootup.core.jimple.common.stmt.AbstractDefinitionStmt;
import sootup.core.jimple.common.stmt.Stmt;

/**
 * Tells which value a Jimple local has at each point, making a phi where definitions merge. Blocks
 * must be translated in order, so that a definition is seen before its uses.
 */
final class Definitions {
  private static final int NONE = Integer.MIN_VALUE;

  private final BodyBuilder code;
  private final BlockOrder order;
  private final Map<Local, Variable> variables = new HashMap<>();
  private final IdentityHashMap<Stmt, Definition> byStatement = new IdentityHashMap<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final Deque<Runnable> unfilledPhis = new ArrayDeque<>();

  private static final class Definition {
    final int number;
    final int block;
    @Nullable Insn value;

    Definition(int number, int block) {
      this.number = number;
      this.block = block;
    }
  }

  /** In its tables a source is a definition's number, or {@code ~block} for that block's phi. */
  private static final class Variable {
    final List<Definition> definitions = new ArrayList<>(1);
    final Map<Integer, Insn.Phi> phis = new HashMap<>(0);
    int[] atEntry = {};
    int[] lastInBlock = {};
    @Nullable Definition latest;
  }

  Definitions(BodyBuilder code, BlockOrder order) {
    this.code = code;
    this.order = order;
    for (int block = 0; block < order.size(); block++) {
      for (Stmt stmt : order.statements(block)) {
        if (stmt instanceof AbstractDefinitionStmt assignment
            && assignment.getLeftOp() instanceof Local local) {
          Definition definition = new Definition(definitions.size(), block);
          definitions.add(definition);
          byStatement.put(stmt, definition);
          variables.computeIfAbsent(local, unused -> new Variable()).definitions.add(definition);
        }
      }
    }
  }

  void define(Stmt stmt, Local local, Insn value) {
    Definition definition = Objects.requireNonNull(byStatement.get(stmt));
    definition.value = value;
    Objects.requireNonNull(variables.get(local)).latest = definition;
  }

  Insn read(Local local, int block) {
    Variable variable = variables.get(local);
    if (variable == null) {
      return code.unknown();
    }
    Definition latest = variable.latest;
    if (latest != null && (latest.block == block || variable.definitions.size() == 1)) {
      return value(variable, latest.number);
    }
    if (variable.atEntry.length == 0) {
      solve(variable);
    }
    return value(variable, variable.atEntry[block]);
  }

  /** Fills in the phis, once every definition has its value. */
  void finish() {
    while (!unfilledPhis.isEmpty()) {
      unfilledPhis.remove().run();
    }
  }

  private Insn value(Variable variable, int source) {
    if (source >= 0 || source == NONE) {
      Insn value = source == NONE ? null : definitions.get(source).value;
      return value != null ? value : code.unknown();
    }
    Insn.Phi phi = variable.phis.get(source);
    if (phi == null) {
      Insn.Phi made = code.phi(~source);
      variable.phis.put(source, made);
      unfilledPhis.add(() -> fill(variable, made));
      return made;
    }
    return phi;
  }

  private void fill(Variable variable, Insn.Phi phi) {
    Set<Integer> sources = new LinkedHashSet<>();
    for (BlockOrder.Edge edge : order.edges()) {
      if (edge.to() == phi.block()) {
        sources.add(atExit(variable, edge.from()));
        sources.add(edge.exceptional() ? variable.atEntry[edge.from()] : NONE);
      }
    }
    for (int source : sources) {
      if (source != NONE && source != ~phi.block()) {
        phi.inputs.add(value(variable, source));
      }
    }
  }

  /** Reaching definitions; a block where two sources ever meet keeps its phi. */
  private void solve(Variable variable) {
    variable.atEntry = new int[order.size()];
    variable.lastInBlock = new int[order.size()];
    Arrays.fill(variable.lastInBlock, NONE);
    for (Definition definition : variable.definitions) {
      variable.lastInBlock[definition.block] = definition.number;
    }
    BitSet merges = new BitSet();
    boolean newMerge = true;
    while (newMerge) {
      newMerge = false;
      for (int block = 0; block < order.size(); block++) {
        variable.atEntry[block] = merges.get(block) ? ~block : NONE;
      }
      for (BlockOrder.Edge edge : order.edges()) {
        boolean backward = edge.to() <= edge.from();
        boolean merged = flow(variable, atExit(variable, edge.from()), edge.to());
        if (edge.exceptional()) {
          merged |= flow(variable, variable.atEntry[edge.from()], edge.to());
        }
        if (merged) {
          merges.set(edge.to());
          // Blocks after a loop header have already been given the old source.
          newMerge |= backward;
        }
      }
    }
  }

  /** Returns whether the block needs a phi that it did not have. */
  private static boolean flow(Variable variable, int source, int block) {
    int known = variable.atEntry[block];
    if (source == NONE || source == known || known == ~block) {
      return false;
    }
    variable.atEntry[block] = known == NONE ? source : ~block;
    return known != NONE;
  }

  private static int atExit(Variable variable, int block) {
    int last = variable.lastInBlock[block];
    return last != NONE ? last : variable.atEntry[block];
  }
}
